namespace Keelson;

/// <summary>Turns the columns of one table into those of a join's outer side.</summary>
internal static class OuterColumns
{
    /// <summary>An expression that is only ever tested for null, so that its C# type does not matter.</summary>
    public static Expr Presence(ColumnNode required) => Codecs.Bytes.Wrap(required.AsNullable());

    public static Selection<TNullable> Of<TColumns, TNullable>(IOuterColumns<TColumns, TNullable> columns, Expr presence)
    {
        var members = ImmutableArray.CreateRange(columns.Members, member => member.Storage.Wrap(((ColumnNode)member.Node).AsNullable()));
        var nullable = columns.ToNullable(members, presence);

        // The nullable form of a nullable form is that same form, over the members that it is given.
        var same = (IOuterColumns<TNullable, TNullable>)nullable!;
        return new(nullable, same.Members, moved => same.ToNullable(moved, moved[^1]));
    }
}
