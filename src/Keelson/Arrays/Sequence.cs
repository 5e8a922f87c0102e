using System.Text.Json.Serialization.Metadata;

namespace Keelson;

/// <summary>A list in a query, which is either an array column or an array in JSON.</summary>
/// <param name="Whole">The list.</param>
/// <param name="Item">The codec of its items.</param>
internal sealed record Sequence<T>(Expr Whole, Codec<T> Item)
{
    private SqlNode Node => Whole.Node;

    private bool IsJson => Node.Type == StoreType.Json;

    public static Sequence<T> Of(IExpr<IReadOnlyCollection<T>?> list) => list.Expr.Storage switch
    {
        { Item: Codec<T> item } => new(list.Expr, item),
        { Json: { } form, Type: StoreType.Json } => new(list.Expr, form.Item<T>(JsonTypeInfoKind.Enumerable)),
        _ => throw new KeelsonException(
            ErrorCode.NotSupported, $"Cannot query the items of {Comparing.Describe(list.Expr)}: it is neither an array nor JSON."),
    };

    public Expr<int> Count() => new(CallNode.Of(SqlFunction.ItemCount, StoreType.Int32, Node), Codecs.Int32);

    public Expr<T> At(int index) => IsJson
        ? JsonPaths.Value(JsonPaths.At(Node, JsonPaths.Index(index)), Item)
        : new(JsonPaths.Call(SqlFunction.ItemAt, Item.Type, Node, JsonPaths.Index(index)), Item);

    public Expr<bool> Any(Func<Expr<T>, Expr<bool>> predicate)
    {
        ArgumentNullException.ThrowIfNull(predicate);
        var type = IsJson ? StoreType.Json : Item.Type;
        var source = new ItemSource(new('i'), CallNode.Of(SqlFunction.Items, type, Node));
        var column = new ColumnNode(source.Alias, Source.ColumnName(0), type, isNullable: IsJson, origin: null);
        var condition = predicate(IsJson ? JsonPaths.Value(column, Item) : new(column, Item));
        return Comparing.Condition(new ExistsNode(new(source, [LiteralNode.One]) { Where = condition.Node }));
    }

    public Expr<bool> ContainsAll(IEnumerable<T> values) => IsJson
        ? values.Aggregate(Exists(), (all, value) => all & Any(item => item == value))
        : Test(SqlFunction.ItemsContain, Node, Constant(values.ToList(), out var hadNull)) & !hadNull;

    public Expr<bool> IsContainedBy(IEnumerable<T> values) => IsJson
        ? Exists() & !Any(item => !item.In(values))
        : Test(SqlFunction.ItemsContain, Constant(values.ToList(), out _), Node);

    public Expr<bool> Overlaps(IEnumerable<T> values) => IsJson
        ? Any(item => item.In(values))
        : Test(SqlFunction.ItemsOverlap, Node, Constant(values.ToList(), out _));

    public Expr<bool> ContainsAll(Sequence<T> other) => IsAlike(other)
        ? Test(SqlFunction.ItemsContain, Node, other.Node)
        : Exists() & other.Exists() & !other.Any(theirs => !Any(ours => ours == (IExpr<T?>)theirs));

    public Expr<bool> Overlaps(Sequence<T> other) => IsAlike(other)
        ? Test(SqlFunction.ItemsOverlap, Node, other.Node)
        : other.Any(theirs => Any(ours => ours == (IExpr<T?>)theirs));

    public Expr<TList> Append<TList>(IEnumerable<T> values) =>
        Same<TList>(CallNode.Of(SqlFunction.ItemsAppend, Node.Type, Arithmetic.Coalesce(Node, Stored([])), Stored(values)));

    public Expr<TList> Remove<TList>(IEnumerable<T> values) =>
        Same<TList>(CallNode.Of(SqlFunction.ItemsRemove, Node.Type, Node, IsJson ? Stored(values) : Constant(values.ToList(), out _)));

    private static Expr<bool> Test(SqlFunction function, SqlNode left, SqlNode right) =>
        Comparing.Condition(new TestNode(function, left, right));

    private Expr<bool> Exists() => Comparing.Condition(Node.IsNullable ? NotNode.Of(new IsNullNode(Node)) : TruthNode.Of(true));

    private bool IsAlike(Sequence<T> other) => !IsJson && Node.Type == other.Node.Type && Item.Encoding == other.Item.Encoding;

    private Expr<TList> Same<TList>(SqlNode node) => (Expr<TList>)Whole.Storage.Wrap(node);

    /// <summary>The values to look for in an array column, which never holds null.</summary>
    private ValueNode Constant(List<T> values, out bool hadNull)
    {
        hadNull = values.RemoveAll(value => value is null) > 0;
        return Stored(values);
    }

    private ValueNode Stored(IEnumerable<T> values) => new(IsJson
        ? SqlValue.Json($"[{string.Join(',', values.Select(value => Item.Json!.Write(value).Text))}]")
        : ArrayCodecs.Encode(Item, values));
}
