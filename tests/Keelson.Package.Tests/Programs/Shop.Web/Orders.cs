using System.Text.Json.Serialization;
using Keelson;

namespace Shop.Web;

[JsonConverter(typeof(JsonStringEnumConverter<Stage>))]
internal enum Stage
{
    Open,
    Shipped,
}

[Entity("orders")]
internal sealed partial record Order
{
    public long Id { get; init; }

    public required string Item { get; init; }

    [Default(1)]
    public int Quantity { get; init; }

    [Default(Stage.Open)]
    public Stage Stage { get; init; }

    [Default("none")]
    public string? Note { get; init; }
}

[Filter<Order>]
internal sealed partial record OrderFilter
{
    public Stage? Stage { get; init; }

    [Where(nameof(Order.Item), FilterOperator.Contains, IgnoreCase = true)]
    public string? Search { get; init; }

    [Where(nameof(Order.Quantity), FilterOperator.GreaterOrEqual)]
    public int? AtLeast { get; init; }

    [Where(SkipEmpty = true)]
    public long[]? Id { get; init; }

    [Sort(nameof(Order.Item), nameof(Order.Quantity))]
    public string? Sort { get; init; }

    [Limit(Max = 10)]
    public int? Limit { get; init; }

    [Offset]
    public int? Offset { get; init; }
}

[Insert<Order>]
internal sealed partial record NewOrder(string Item, Optional<int> Quantity, Optional<string?> Note);

[Patch<Order>]
internal sealed partial record OrderPatch
{
    public Optional<string> Item { get; init; }

    public Optional<int> Quantity { get; init; }

    public Optional<Stage> Stage { get; init; }

    public Optional<string?> Note { get; init; }
}

// Nothing here mentions Optional, or the types inside one.
[JsonSerializable(typeof(List<Order>))]
[JsonSerializable(typeof(NewOrder))]
[JsonSerializable(typeof(OrderPatch))]
internal sealed partial class OrderJson : JsonSerializerContext;
