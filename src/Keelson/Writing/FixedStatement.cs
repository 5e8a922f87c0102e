namespace Keelson;

/// <summary>A statement whose values all come in slots, so that running it again needs no walk of its tree.</summary>
internal sealed class FixedStatement(StatementNode node)
{
    private Rendered? _last;

    public Statement For(Dialect dialect) =>
        (_last is { } last && last.Dialect == dialect ? last : _last = new(dialect, dialect.Compile(node).Statement)).Statement;

    private sealed record Rendered(Dialect Dialect, Statement Statement);
}
