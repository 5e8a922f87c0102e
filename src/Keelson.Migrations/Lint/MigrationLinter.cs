namespace Keelson.Infrastructure;

/// <summary>Finds what migrations do that loses data, breaks running code or locks a big table. It needs no database.</summary>
/// <param name="engine">The engine that they run on.</param>
public sealed class MigrationLinter(Engine engine)
{
    /// <summary>The rules that hold on the engine.</summary>
    public IReadOnlyList<LintRule> Rules { get; } = [.. RulesOf(engine)];

    /// <summary>Checks the way up of some migrations.</summary>
    /// <param name="migrations">All of them in their order, since the earlier ones tell what the tables hold.</param>
    /// <param name="after">The last one not to report on, as <c>10</c>, <c>10_add_bio</c> or <c>billing/10</c>.</param>
    public IReadOnlyList<LintFinding> Check(IReadOnlyList<MigrationDefinition> migrations, string? after = null)
    {
        var first = after is null ? 0 : migrations.ToList().FindLastIndex(one => MigrationKey.Parse(after, one.Key.Model) == one.Key) + 1;
        if (after is not null && first == 0)
        {
            throw MigrationErrors.Create($"There is no migration '{after}'. Name one by its version.");
        }

        var scope = new LintScope();
        List<LintFinding> findings = [];
        foreach (var (at, migration) in migrations.Index())
        {
            scope.StartMigration();
            foreach (var part in migration.Up?.Parts ?? [])
            {
                var found = Check(migration.Up!.Path, part, scope);
                findings.AddRange(at < first ? [] : found.OrderBy(finding => finding.Line));
            }
        }

        return findings;
    }

    /// <summary>Whether a name is a rule's or a group's. One of another engine counts, since a file may serve several.</summary>
    public bool Knows(string name) => Rules.Concat(Registry.Engines.SelectMany(RulesOf))
        .Any(rule => LintScope.Names.Equals(name, rule.Name) || LintScope.Names.Equals(name, rule.Group));

    private static IEnumerable<LintRule> RulesOf(Engine engine) => CommonRules.All.Concat((engine as ILintEngine)?.LintRules ?? []);

    private List<LintFinding> Check(string path, ScriptPart part, LintScope scope)
    {
        var text = MigrationSupport.Of(engine)
            .Translate(part.Text, (line, problem) => MigrationErrors.At(path, part.Line + line - 1, problem));
        var statements = Statements(text, engine.Dialect.Words(text));
        var allowances = new Allowances(SqlLexer.Tokenize(text, engine.Dialect.Syntax), statements);
        var findings = allowances.All.Where(allowed => !Knows(allowed.Name))
            .Select(allowed => At(allowed.Start, CommonRules.UnknownRule, $"'{allowed.Name}'")).ToList();

        scope.StartScript([.. statements.SelectMany(ClauseReader.Read)], part.InTransaction);
        foreach (var clause in scope.Script)
        {
            findings.AddRange(
                from rule in scope.IsNew(clause.Table) ? [] : Rules
                where rule.IsBrokenBy(clause, scope) && !allowances.Cover(rule, clause)
                select At(clause.Start, rule, clause.Subject));
            scope.Follow(clause);
        }

        return findings;

        LintFinding At(int start, LintRule rule, string subject) => new(rule, path, part.Line + text.AsSpan(..start).Count('\n'), subject);
    }

    // The dialect says where statements end; their words are taken from the whole script, so that each keeps its place in it.
    private List<SqlPhrase> Statements(string text, ArraySegment<SqlToken> words)
    {
        List<SqlPhrase> statements = [];
        foreach (var statement in engine.Dialect.Split(text))
        {
            words = words[words.TakeWhile(word => word.Is(";")).Count()..];
            var end = words[0].Start + statement.Sql.Length;
            var count = words.TakeWhile(word => word.End <= end).Count();
            statements.Add(new(words[..count]));
            words = words[count..];
        }

        return statements;
    }
}
