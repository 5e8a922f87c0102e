namespace Keelson.Infrastructure;

/// <summary>Hand-written SQL with its holes.</summary>
internal sealed record RawNode(IReadOnlyList<RawPart> Parts) : StatementNode
{
    public override void Describe(Shape shape)
    {
        shape.Add(NodeKind.Raw, Parts.Count);
        for (var i = 0; i < Parts.Count; i++)
        {
            var (kind, text, node) = Parts[i];
            shape.Add(kind);
            shape.Add(text);
            shape.Add(node);
        }
    }
}

/// <summary>Hand-written SQL as a value in a typed query.</summary>
internal sealed class RawValueNode(RawNode sql, StoreType type, bool isNullable)
    : SqlNode(type, isNullable, sql.Parts.Any(part => part.Node is { HasWindow: true }))
{
    public RawNode Sql { get; } = sql;

    internal override void Describe(Shape shape)
    {
        shape.Add(NodeKind.Raw, this, 0);
        Sql.Describe(shape);
    }
}

/// <summary>A piece of hand-written SQL.</summary>
/// <param name="Kind">
/// <see cref="NodeKind.Text"/>, <see cref="NodeKind.Identifier"/>, <see cref="NodeKind.Value"/>, or <see cref="NodeKind.InList"/> for a
/// list that stands for a subquery.
/// </param>
/// <param name="Text">The text or the identifier.</param>
/// <param name="Node">The value or the list.</param>
internal readonly record struct RawPart(NodeKind Kind, string? Text, SqlNode? Node = null);
