namespace Keelson;

/// <summary>A statement whose changing values all come in slots, so that running it again needs no walk of its tree.</summary>
internal sealed class FixedStatement(StatementNode node)
{
    private Rendered? _last;

    /// <summary>The statement, for a tree that holds no values of its own.</summary>
    public Statement For(Dialect dialect) => Render(dialect).Statement;

    /// <summary>The statement with the tree's own values, and after them those of its slots.</summary>
    public Command With(Dialect dialect, ReadOnlyMemory<SqlValue> slots)
    {
        var (statement, constants) = Render(dialect);
        return new(statement, constants.IsEmpty ? slots : (SqlValue[])[.. constants.Span, .. slots.Span]);
    }

    private Command Render(Dialect dialect) =>
        (_last is { } last && last.Dialect == dialect ? last : _last = new(dialect, dialect.Compile(node))).Command;

    private sealed record Rendered(Dialect Dialect, Command Command);
}
