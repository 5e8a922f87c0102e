using System.ComponentModel.DataAnnotations;

namespace Keelson.Tests;

[Entity("crates")]
public partial record Crate
{
    public long Id { get; set; }

    [MaxLength(40)]
    public required string Label { get; set; }

    [Unique]
    public string? Code { get; set; }

    public string? Owner { get; set; }

    [Indexed]
    public int? Bay { get; set; }

    [Default(6)]
    public int Weight { get; set; }

    [Indexed]
    public decimal Fee { get; set; }

    [Default(true)]
    public bool Sealed { get; set; }

    [Indexed]
    public DateTime? PackedAt { get; set; }

    public static Crate Of(string label, int? bay = null, int weight = 0, decimal fee = 0, string? owner = null) =>
        new() { Label = label, Bay = bay, Weight = weight, Fee = fee, Owner = owner };
}

[Projection]
public partial record Load(string Label, int? Bay, int Weight);
