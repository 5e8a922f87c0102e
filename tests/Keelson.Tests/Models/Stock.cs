using System.ComponentModel.DataAnnotations;

namespace Keelson.Tests;

[Entity("tallies"), Model("stock")]
public partial record Counter([property: Key] string Name, int Hits);

[Entity("lots"), Model("stock")]
[Unique(nameof(Depot), nameof(Price))]
[Unique(nameof(Depot), Name = "lots_current", Where = "current AND price > 0")]
public partial record Lot
{
    public long Id { get; set; }

    public required string Depot { get; set; }

    public decimal Price { get; set; }

    public bool Current { get; set; }

    public int Units { get; set; }
}

[Entity("badges"), Model("stock")]
public partial record Badge
{
    public Guid Id { get; set; }

    [Unique, MaxLength(8)]
    public required string Name { get; set; }

    [SqlType("jsonb", "postgres")]
    public string? Details { get; set; }
}

/// <summary>A column of every stored type, each of which can travel as a list.</summary>
[Entity("readings"), Model("stock")]
public partial record Reading
{
    public int Id { get; set; }

    public short? Small { get; init; }

    public long? Big { get; init; }

    public decimal? Amount { get; init; }

    public float? Ratio { get; init; }

    public double? Measure { get; init; }

    public bool? Flag { get; init; }

    public string? Text { get; init; }

    public byte[]? Bytes { get; init; }

    public Guid? Token { get; init; }

    public DateTimeOffset? Instant { get; init; }

    [StoredAs(Storage.Zoneless)]
    public DateTime? Wall { get; init; }

    public DateOnly? Day { get; init; }

    public TimeOnly? Clock { get; init; }

    public TimeSpan? Span { get; init; }
}

[Entity("hosts"), Model("stock")]
public partial record Machine
{
    public long Id { get; set; }

    [Unique, SqlType("character(17)", "postgres"), Collation("RTRIM", Engine = "sqlite")]
    public required string Address { get; set; }

    [SqlType("smallint", "postgres")]
    public long Slots { get; set; }
}
