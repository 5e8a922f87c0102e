using System.ComponentModel.DataAnnotations.Schema;

namespace Keelson.Benchmarks;

/// <summary>The parent of the workload on relations. Each shop has 100, with 10 lines each.</summary>
[Entity("baskets"), Table("baskets")]
internal sealed partial record Basket
{
    public const int Shops = 10;

    /// <summary>A shop's baskets with their lines, less the parameter and the order.</summary>
    public const string Join = "select b.id, b.shop, b.customer, b.created_at, l.id, l.basket_id, l.product, l.quantity, l.price "
        + "from baskets b left join basket_lines l on l.basket_id = b.id where b.shop =";

    public long Id { get; set; }
    [Indexed] public int Shop { get; set; }
    public required string Customer { get; set; }
    public DateTime CreatedAt { get; set; }
    [HasMany] public List<BasketLine>? Lines { get; set; }

    /// <summary>New baskets, always the same.</summary>
    public static IEnumerable<Basket> All() => Item.Many(Item.Seeded).Chunk(10).Select((items, number) => new Basket
    {
        Shop = number % Shops,
        Customer = $"Customer number {number}",
        CreatedAt = items[0].CreatedAt,
        Lines = [.. items.Select(item => new BasketLine { Product = item.Name, Quantity = item.Category, Price = item.Price })],
    });
}

[Entity("basket_lines"), Table("basket_lines")]
internal sealed partial record BasketLine
{
    public long Id { get; set; }
    public long BasketId { get; set; }
    public required string Product { get; set; }
    public int Quantity { get; set; }
    public decimal Price { get; set; }
}
