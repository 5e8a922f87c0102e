namespace Keelson.Tests.Ranges;

[Entity("bookings"), Model("ranges")]
public partial record Booking
{
    public long Id { get; set; }

    public ValueRange<int> Seats { get; set; }

    public ValueRange<int>? Held { get; set; }

    public int? Seat { get; set; }

    public ValueRange<long> Serials { get; set; }

    public ValueRange<decimal> Prices { get; set; }

    public ValueRange<DateOnly> Days { get; set; }

    public ValueRange<DateTime> Times { get; set; }

    public ValueRange<DateTimeOffset> Instants { get; set; }

    [StoredAs(Storage.Zoneless)]
    public ValueRange<DateTime> Local { get; set; }
}
