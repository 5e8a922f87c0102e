namespace Keelson.Infrastructure;

/// <summary>What the statements so far have said of a table. One that was made elsewhere has no columns here.</summary>
public sealed class KnownTable
{
    internal KnownTable()
    {
    }

    /// <summary>Each column's definition, from its type on.</summary>
    public IReadOnlyDictionary<string, SqlPhrase> Columns => Definitions;

    /// <summary>The clauses that added its constraints.</summary>
    public IReadOnlyList<LintClause> Constraints => Added;

    internal Dictionary<string, SqlPhrase> Definitions { get; } = new(LintScope.Names);

    internal List<LintClause> Added { get; } = [];

    internal HashSet<string> Indexes { get; } = new(LintScope.Names);

    /// <summary>Whether a column is known to be computed, and so to hold nothing of its own.</summary>
    internal bool Computes(string column) => Definitions.GetValueOrDefault(column)?.Has("AS (") == true;

    internal void Follow(LintClause clause)
    {
        switch (clause.Kind)
        {
            case ClauseKind.CreateTable:
                ClauseReader.Columns(clause).ToList().ForEach(column => Definitions[column.Name] = column.AfterName);
                break;
            case ClauseKind.AddColumn:
                Definitions.TryAdd(clause.Name, clause.Rest);
                break;
            case ClauseKind.AlterColumn when clause.Rest.Starts("TYPE", "SET DATA TYPE"):
                Definitions[clause.Name] = clause.Rest.After("TYPE");
                break;
            case ClauseKind.AlterColumn when clause.Rest.Starts("DROP EXPRESSION") && Computes(clause.Name):
                Definitions[clause.Name] = Definitions[clause.Name].Before("GENERATED");
                break;
            case ClauseKind.DropColumn:
                Definitions.Remove(clause.Name);
                break;
            case ClauseKind.RenameColumn when Definitions.Remove(clause.Name, out var definition):
                Definitions[clause.Rest.Name] = definition;
                break;
            case ClauseKind.AddConstraint:
                Added.Add(clause);
                break;
            case ClauseKind.CreateIndex:
                Indexes.Add(clause.Name);
                break;
            case ClauseKind.Other when clause.Rest.Starts("VALIDATE CONSTRAINT") && Added.FindIndex(IsNamed) is >= 0 and var at:
                Added[at] = Added[at] with { Rest = Added[at].Rest.Before("NOT VALID") };
                break;
            case ClauseKind.Other when clause.Rest.Starts("DROP CONSTRAINT"):
                Added.RemoveAll(IsNamed);
                break;
        }

        bool IsNamed(LintClause constraint) => LintScope.Names.Equals(constraint.Name, clause.Name);
    }
}
