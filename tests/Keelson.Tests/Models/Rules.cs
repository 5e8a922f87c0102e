using System.ComponentModel.DataAnnotations;

namespace Keelson.Tests;

[Entity("yards"), Model("rules")]
public partial class Yard
{
    public long Id { get; set; }

    [Unique(Name = "yards_name")]
    public required string Name { get; set; }

    [Check("size >= 0", Name = "yards_size")]
    public int Size { get; set; }

    [Computed("size * 2")]
    public int Twice { get; private set; }

    [Default("open"), Omit(Writes.Insert | Writes.Update, WhenNull = true)]
    public string? State { get; set; }

    [Default(Sql = "(1 = 1)")]
    public bool Fenced { get; set; }

    [Default(7), Omit(Writes.Insert)]
    public int Gates { get; set; }

    [Omit(Writes.Update)]
    public string? Founder { get; set; }
}

[Entity("sheds"), Model("rules")]
public partial class Shed
{
    public long Id { get; set; }

    [References<Yard>]
    public long YardId { get; set; }

    [ConcurrencyCheck]
    public string? Stamp { get; set; }

    public int Tools { get; set; }
}
