using static Keelson.Infrastructure.SqlFunction;

namespace Keelson;

/// <summary>A place inside a JSON column, as the target of an update.</summary>
/// <param name="Target">The expression that names it.</param>
/// <param name="Column">The column.</param>
/// <param name="Path">The steps from the column to it.</param>
internal sealed record JsonPlace(Expr Target, ColumnNode Column, ImmutableArray<SqlNode> Path)
{
    private static readonly ValueNode Null = new(SqlValue.Json("null"));

    /// <summary>Gives null for an expression that is no such place.</summary>
    public static JsonPlace? Of(Expr target)
    {
        var (node, path) = (target.Node, ImmutableArray<SqlNode>.Empty);
        while (node is CallNode { Function: JsonAt or JsonScalar or JsonScalarOrNull or JsonArrayOrNull } call)
        {
            (node, path) = (call.Arguments[0], call.Arguments[1..].AddRange(path));
        }

        return node is ColumnNode column && !path.IsEmpty ? new(target, column, path) : null;
    }

    /// <summary>Writes a value just as the serializer would have written it with its owner.</summary>
    public Assignment Set<T>(Expr<T> target, T value) =>
        target.Codec.Json is { } form ? Write(new ValueNode(form.Write(value))) : Set(target.Like(value));

    public Assignment Set(Expr value)
    {
        if (value.Node.Type is StoreType.TimeSpan or StoreType.Bytes or > StoreType.Json)
        {
            throw new KeelsonException(
                ErrorCode.NotSupported, $"Cannot have the database turn {Comparing.Describe(value)} into JSON. Set a plain value.");
        }

        Comparing.RequireSameEncoding(Target, value);
        var node = Target.Storage.Range is (var least, var greatest and (int.MaxValue or long.MaxValue))
            ? CallNode.Of(FitRange, value.Node.Type, value.Node, new LiteralNode(least), new LiteralNode(greatest))
            : value.Node;
        var json = node.Type == StoreType.Json ? node : CallNode.Of(ToJson, StoreType.Json, node);

        // JSON's null in a member that cannot hold null would make the whole column unreadable.
        return Write(Target.Storage.AcceptsNull ? Arithmetic.Coalesce(json, Null) : json);
    }

    public Assignment Unset() => new(Column, whole => new CallNode(JsonUnset, StoreType.Json, whole.IsNullable, [whole, .. Path]));

    private Assignment Write(SqlNode json) =>
        new(Column, whole => new CallNode(JsonSet, StoreType.Json, whole.IsNullable, [whole, json, .. Path]));
}
