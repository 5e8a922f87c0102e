namespace Keelson.Infrastructure;

/// <summary>What surrounds the clause that is being checked: its script, and what all earlier statements have made.</summary>
public sealed class LintScope
{
    private readonly Dictionary<string, KnownTable> _tables = new(Names);
    private readonly HashSet<KnownTable> _newTables = [];
    private readonly HashSet<KnownTable> _copies = [];
    private readonly HashSet<string> _newColumns = new(Names);
    private readonly List<LintClause> _transaction = [];
    private bool _inTransaction;

    internal LintScope()
    {
    }

    /// <summary>Compares names.</summary>
    public static StringComparer Names => StringComparer.OrdinalIgnoreCase;

    /// <summary>The clauses of the script, before and after this one.</summary>
    public IReadOnlyList<LintClause> Script { get; private set; } = [];

    /// <summary>The earlier clauses of this transaction, whose locks are still held.</summary>
    public IReadOnlyList<LintClause> Transaction => _transaction;

    /// <summary>What is known of a table.</summary>
    public KnownTable Table(string name) => _tables.GetValueOrDefault(name) ?? new();

    /// <summary>The name of an index's table, if it is known.</summary>
    public string? TableOfIndex(string index) => _tables.FirstOrDefault(table => table.Value.Indexes.Contains(index.Split('.')[^1])).Key;

    /// <summary>Whether this migration created a table.</summary>
    public bool IsNew(string? table) => table is not null && _newTables.Contains(Table(table));

    /// <summary>Whether this migration added a column.</summary>
    public bool IsNew(string table, string column) => _newColumns.Contains($"{table}.{column}");

    /// <summary>Whether a column may have values of its own from before this migration.</summary>
    public bool HoldsValues(string table, string column) => !IsNew(table, column) && !Table(table).Computes(column);

    /// <summary>For the DROP TABLE of a rebuild, the INSERT that copied its rows to the table which takes its name.</summary>
    public LintClause? CopyBefore(LintClause drop) => drop.Kind != ClauseKind.DropTable ? null : Script.FirstOrDefault(copy =>
        copy.Kind == ClauseKind.Insert && copy.Start < drop.Start && Names.Equals(copy.Rest.After("FROM").Name, drop.Table)
        && Script.Any(rename => rename.Kind == ClauseKind.RenameTable && rename.Start > drop.Start
            && Names.Equals(rename.Table, copy.Table) && Names.Equals(rename.Rest.Name, drop.Table.Split('.')[^1])));

    internal void StartMigration()
    {
        _newTables.Clear();
        _newColumns.Clear();
    }

    internal void StartScript(IReadOnlyList<LintClause> clauses, bool inTransaction)
    {
        // As the runner has it, a script that begins transactions itself is otherwise outside any.
        (Script, _inTransaction) = (clauses, inTransaction && !clauses.Any(Begins));
        _transaction.Clear();
    }

    internal void Follow(LintClause clause)
    {
        _inTransaction = Begins(clause) || (_inTransaction && !clause.Statement.Starts("COMMIT", "END"));
        _transaction.Add(clause);
        if (!_inTransaction)
        {
            _transaction.Clear();
        }

        if (clause.Table is not "")
        {
            FollowTable(clause);
        }
    }

    private static bool Begins(LintClause clause) => clause.Statement.Starts("BEGIN", "START TRANSACTION");

    private void FollowTable(LintClause clause)
    {
        var isKnown = _tables.ContainsKey(clause.Table);
        var table = _tables[clause.Table] = Table(clause.Table);
        switch (clause.Kind)
        {
            case ClauseKind.CreateTable when isKnown && clause.Statement.Has("IF NOT EXISTS"):
                return;
            case ClauseKind.CreateTable:
                _newTables.Add(table = _tables[clause.Table] = new());
                break;
            case ClauseKind.DropTable:
                _copies.UnionWith(CopyBefore(clause) is { } copy && !_newTables.Contains(table) ? [Table(copy.Table)] : []);
                _tables.Remove(clause.Table);
                break;
            case ClauseKind.RenameTable:
                // Once a copy takes its original's name, it holds the only rows there are.
                _newTables.ExceptWith(_copies.Remove(table) ? [table] : []);
                _tables.Remove(clause.Table);
                _tables[clause.Table[..(clause.Table.LastIndexOf('.') + 1)] + clause.Rest.Name] = table;
                break;
            case ClauseKind.Other when clause.Rest.Starts("SET SCHEMA"):
                _tables.Remove(clause.Table);
                _tables[SqlPhrase.Join([clause.Rest.After("SCHEMA").Name, clause.Table.Split('.')[^1]])] = table;
                break;
            case ClauseKind.AddColumn when !table.Columns.ContainsKey(clause.Name):
                _newColumns.Add($"{clause.Table}.{clause.Name}");
                break;
        }

        table.Follow(clause);
    }
}
