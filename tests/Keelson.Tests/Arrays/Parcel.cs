namespace Keelson.Tests.Arrays;

[Entity("parcels"), Model("arrays")]
public partial record Parcel
{
    public long Id { get; set; }

    [Default("[\"new\"]")]
    public string[] Tags { get; set; } = [];

    public List<string>? Wanted { get; set; }

    public List<int>? Sizes { get; set; }

    public List<Guid> Stops { get; set; } = [];

    public int Size { get; set; }

    public long[]? Longs { get; set; }

    public List<byte>? Octets { get; set; }

    public bool[]? Flags { get; set; }

    public decimal[]? Prices { get; set; }

    public double[]? Weights { get; set; }

    public float[]? Ratios { get; set; }

    public Guid[]? Tokens { get; set; }

    public byte[][]? Blobs { get; set; }

    public DateTime[]? Times { get; set; }

    public DateTimeOffset[]? Instants { get; set; }

    public DateOnly[]? Days { get; set; }

    public TimeOnly[]? Hours { get; set; }

    public TimeSpan[]? Spans { get; set; }

    public DayOfWeek[]? Rounds { get; set; }

    [StoredAs(Storage.Text)]
    public List<DayOfWeek>? Closed { get; set; }
}
