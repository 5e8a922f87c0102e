using System.ComponentModel.DataAnnotations;
using System.ComponentModel.DataAnnotations.Schema;

namespace Keelson.Tests;

public readonly record struct ParcelId(long Value);

[Entity("parcels"), Model("keys")]
public partial record Parcel(ParcelId Id, string Name);

[Entity("tickets"), Model("keys")]
public partial class Ticket
{
    public Guid Id { get; init; }

    public string? Note { get; set; }
}

[Entity("ports"), Model("keys")]
public partial class Harbour(string code, string name)
{
    [Key]
    public string Code { get; } = code;

    public string Name { get; set; } = name;
}

[Entity("berths"), Model("keys")]
public partial record Berth([property: Key] string Port, [property: Key] int Number, string? Ship);

[Entity("markers"), Model("keys")]
public partial class Marker
{
    public long Id { get; set; }
}

[Entity("snowflakes"), Model("keys")]
public partial record Snowflake(ulong Id, string Name);

[Entity("port_names", Keyless = true), Model("keys")]
public partial record PortName(string Name);

[Entity("voyages", Schema = "north"), Model("keys")]
public partial class Voyage
{
    public int Id { get; set; }

    [Column("order")]
    public int Position { get; set; }

    [Column("say \"hi\"")]
    public string? Greeting { get; set; }

    [NotMapped]
    public Uri? Link { get; set; }
}
