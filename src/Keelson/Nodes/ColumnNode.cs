namespace Keelson.Infrastructure;

/// <summary>A column of a table or subquery.</summary>
public sealed class ColumnNode : SqlNode
{
    private readonly int _hash;

    internal ColumnNode(Alias alias, string name, StoreType type, bool isNullable, ColumnOrigin? origin)
        : base(type, isNullable)
    {
        (Alias, Name, Origin) = (alias, name, origin);
        _hash = name.GetHashCode();
    }

    /// <summary>Whether it is a table's key, or part of it.</summary>
    public bool IsKey => Origin?.Column.Has(ColumnTraits.Key) ?? false;

    internal Alias Alias { get; }

    internal string Name { get; }

    /// <summary>The table's column that it is, or passes on from a subquery.</summary>
    internal ColumnOrigin? Origin { get; }

    /// <summary>The same column in another use of its table.</summary>
    internal ColumnNode Of(Alias alias) => new(alias, Name, Type, IsNullable, Origin);

    /// <summary>The same column on the outer side of a join.</summary>
    internal ColumnNode AsNullable() => IsNullable ? this : new(Alias, Name, Type, isNullable: true, Origin);

    internal override void Describe(Shape shape)
    {
        if (Alias.Related is { } row && shape.IsNew(Alias))
        {
            row.Describe(shape);
        }

        shape.Add(NodeKind.Column, this, (shape.Number(Alias) << 1) | (IsKey ? 1 : 0));
        shape.Add(Name, _hash);
    }
}

/// <summary>A column of a table.</summary>
internal sealed record ColumnOrigin(TableName Table, ColumnModel Column)
{
    /// <summary>Whether some of its rows come from a table in another schema, by a union.</summary>
    public bool MixesSchemas { get; init; }
}

/// <summary>One use of a table or subquery in a statement. Its identity is what counts; it gets a name when it is rendered.</summary>
/// <param name="letter">What its name starts with.</param>
internal sealed class Alias(char letter)
{
    public char Letter { get; } = letter;

    /// <summary>Whether it names a subquery that uses the sources before it.</summary>
    public bool IsLateral { get; init; }

    /// <summary>
    /// The row that it stands for, if a relation leads there. That row refers to this, and so can only be set afterwards.
    /// </summary>
    public RelatedRow? Related { get; set; }

    public static Alias For(TableName table) =>
        new(table.Name is [var first, ..] && char.IsAsciiLetter(first) ? char.ToLowerInvariant(first) : 't');
}
