namespace Keelson;

/// <summary>Puts nulls at one end of a sort, whatever its direction.</summary>
public static class NullPlacement
{
    /// <summary>The same sort key, with nulls before all values.</summary>
    public static Expr NullsFirst(this Expr key) => new Placed(key, nullsFirst: true);

    /// <summary>The same sort key, with nulls after all values.</summary>
    public static Expr NullsLast(this Expr key) => new Placed(key, nullsFirst: false);

    private sealed class Placed(Expr key, bool nullsFirst) : Expr(key.Node)
    {
        internal override Codec Storage => key.Storage;

        internal override SqlNode Rank => key.Rank;

        internal override Ordering Sorted(bool descending) => new(Rank, descending, nullsFirst);
    }
}
