using System.ComponentModel.DataAnnotations;

namespace Keelson.Schema.Tests;

[Entity("depots")]
public partial class Depot
{
    public long Id { get; set; }

    [Unique, MaxLength(40)]
    public required string Code { get; set; }

    [HasMany]
    public List<Bin>? Bins { get; set; }
}

[Entity("bins")]
[Check("fee >= 0")]
public partial class Bin
{
    public long Id { get; set; }

    public long DepotId { get; set; }

    [Indexed(Name = "by_label")]
    public string? Label { get; set; }

    [Unique]
    public decimal? Fee { get; set; }
}

[Entity("invoices"), Model("billing")]
public partial class Invoice
{
    public long Id { get; set; }

    [References<Depot>]
    public long DepotId { get; set; }
}
