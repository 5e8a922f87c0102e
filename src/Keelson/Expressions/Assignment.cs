namespace Keelson;

/// <summary>A column and its new value, as <see cref="Expr{T}.Set(T)"/> gives them to an update.</summary>
public sealed class Assignment
{
    private readonly Func<SqlNode, SqlNode>? _change;

    /// <summary>Makes one that changes a part of a column, and so can follow another on the same column.</summary>
    internal Assignment(ColumnNode column, Func<SqlNode, SqlNode> change) => (Column, Value, _change) = (column, change(column), change);

    private Assignment(ColumnNode column, SqlNode value) => (Column, Value) = (column, value);

    internal ColumnNode Column { get; }

    internal SqlNode Value { get; }

    internal static Assignment Of(Expr target, Expr value)
    {
        if (JsonPlace.Of(target) is { } place)
        {
            return place.Set(value);
        }

        Comparing.RequireSameEncoding(target, value);
        return target.Node is ColumnNode column
            ? new(column, value.Node)
            : throw new ArgumentException("Only a column can be set, not something computed from one.");
    }

    /// <summary>Folds each change to a part of a column into the assignment to that column before it.</summary>
    internal static List<Assignment> Fold(IEnumerable<Assignment> assignments)
    {
        List<Assignment> folded = [];
        foreach (var next in assignments)
        {
            if (next._change is not null && folded.FindIndex(next.SharesColumnWith) is >= 0 and var at)
            {
                folded[at] = new(next.Column, next._change(folded[at].Value));
            }
            else
            {
                folded.Add(next);
            }
        }

        return folded;
    }

    private bool SharesColumnWith(Assignment other) => other.Column == Column;
}
