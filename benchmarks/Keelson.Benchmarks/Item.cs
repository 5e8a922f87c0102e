using System.ComponentModel.DataAnnotations.Schema;

namespace Keelson.Benchmarks;

/// <summary>The row of every workload. All contenders use this class, and the table that Keelson makes of it.</summary>
[Entity("items"), Table("items")]
internal sealed partial record Item
{
    public const int Seeded = 10_000;
    public const int Categories = Seeded / 20;
    public const string Select = "select id, name, note, category, price, weight, active, created_at from items";
    public const string Insert = "insert into items (name, note, category, price, weight, active, created_at)";

    public long Id { get; set; }
    public required string Name { get; set; }
    public string? Note { get; set; }
    [Indexed] public int Category { get; set; }
    public decimal Price { get; set; }
    public double Weight { get; set; }
    public bool Active { get; set; }
    public DateTime CreatedAt { get; set; }

    /// <summary>A new item, always the same for a number.</summary>
    public static Item Numbered(int number) => new()
    {
        Name = $"Item number {number}",
        Note = number % 3 == 0 ? null : $"A note of ordinary length about item {number}",
        Category = number % Categories,
        Price = (number % 10_000 / 100m) + 0.01m,
        Weight = number * 0.25,
        Active = number % 2 == 0,
        CreatedAt = new DateTime(2020, 1, 1, 0, 0, 0, DateTimeKind.Utc).AddMilliseconds(number * 61_001L),
    };

    public static List<Item> Many(int count) => [.. Enumerable.Range(0, count).Select(Numbered)];
}
