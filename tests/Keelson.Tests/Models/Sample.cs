namespace Keelson.Tests;

public enum Grade
{
    Poor = 1,
    Fair = 2,
    Best = 3,
}

[Flags]
public enum Handling : byte
{
    None = 0,
    Fragile = 1,
    Cold = 2,
}

public readonly record struct Colour(byte Red, byte Green, byte Blue);

public sealed class ColourConverter : IColumnConverter<Colour, string>
{
    public static string ToStored(Colour value) => Convert.ToHexString([value.Red, value.Green, value.Blue]);

    public static Colour FromStored(string stored) =>
        Convert.FromHexString(stored) is [var red, var green, var blue]
            ? new(red, green, blue)
            : throw new ArgumentException("Not a colour.");
}

/// <summary>A column of every type.</summary>
[Entity("samples"), Model("types")]
public partial record Sample
{
    public int Id { get; init; }

    public sbyte Tiny { get; init; }

    public byte Octet { get; init; }

    public short Small { get; init; }

    public ushort Port { get; init; }

    public int Whole { get; init; }

    public uint Count { get; init; }

    public long Big { get; init; }

    public ulong Huge { get; init; }

    public bool Flag { get; init; }

    public float Ratio { get; init; }

    public double Measure { get; init; }

    public decimal Amount { get; init; }

    [Digits(6, 2)]
    public decimal Price { get; init; }

    public string Text { get; init; } = "";

    public char Letter { get; init; } = 'a';

    public byte[]? Bytes { get; init; }

    public Guid Token { get; init; }

    public DateTime Moment { get; init; } = DateTime.UnixEpoch;

    public DateTimeOffset Instant { get; init; }

    [StoredAs(Storage.Zoneless)]
    public DateTime Wall { get; init; }

    public DateOnly Day { get; init; }

    public TimeOnly Clock { get; init; }

    public TimeSpan Span { get; init; }

    public Grade Number { get; init; } = Grade.Poor;

    [StoredAs(Storage.Text)]
    public Grade Named { get; init; } = Grade.Poor;

    [StoredAs(Storage.Text)]
    public Grade? MaybeNamed { get; init; }

    public Handling Handling { get; init; }

    [StoredAs(Storage.UnixSeconds)]
    public DateTime Seconds { get; init; } = DateTime.UnixEpoch;

    [StoredAs(Storage.UnixMilliseconds)]
    public DateTimeOffset? Milliseconds { get; init; }

    [StoredAs(Storage.UnixMicroseconds)]
    public DateTime? Microseconds { get; init; }

    [ConvertWith<ColourConverter>]
    public Colour? Colour { get; init; }

    [SqlType("jsonb", "postgres")]
    public string? Document { get; init; }
}
