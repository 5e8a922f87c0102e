using System.ComponentModel.DataAnnotations.Schema;

namespace Keelson.Tests.Requests;

[Filter<Crate>]
public partial record CrateFilter
{
    public long? Id { get; init; }

    public string? Owner { get; init; }

    public bool? Sealed { get; init; }

    public Optional<int?> Bay { get; init; }

    [Where(nameof(Crate.Weight), FilterOperator.GreaterOrEqual)]
    public int? MinWeight { get; init; }

    [Where(nameof(Crate.Weight), FilterOperator.Less)]
    public int? Below { get; init; }

    [Where(nameof(Crate.Bay))]
    public int[]? Bays { get; init; }

    [Where(nameof(Crate.Bay), SkipEmpty = true)]
    public IEnumerable<int?>? MaybeBays { get; init; }

    [Where(nameof(Crate.Owner), FilterOperator.NotEqual)]
    public List<string>? NotOwners { get; init; }

    [Where(nameof(Crate.Owner), FilterOperator.IsNull)]
    public bool? Unowned { get; init; }

    [Where(nameof(Crate.Label), FilterOperator.Contains, IgnoreCase = true)]
    [Where(nameof(Crate.Owner), FilterOperator.StartsWith)]
    public string? Search { get; init; }

    public EitherCrate? Either { get; init; }

    public CrateFilter?[]? OneOf { get; init; }

    [NotMapped]
    public string? Format { get; init; }
}

[Filter<Crate>(Any = true)]
public partial record EitherCrate(long? Id = null, int? Bay = null, CrateFilter? Both = null);

[Filter<Crate>]
public partial record CratePage : CrateFilter
{
    [Sort(nameof(Crate.Weight), nameof(Crate.Bay), nameof(Crate.PackedAt))]
    public string? Sort { get; init; }

    [Limit(Default = 3, Max = 4)]
    public int? Limit { get; init; }

    [Offset]
    public int? Offset { get; init; }
}

[Filter<Crate>]
public readonly partial record struct OwnedCrates(string Owner, [Where(FilterOperator.Greater)] int Weight)
{
    [Where(nameof(Crate.Weight), FilterOperator.LessOrEqual)]
    private int Heaviest => Weight + 10;
}

[Patch<Crate>]
public partial record CratePatch
{
    public Optional<string> Label { get; init; }

    public Optional<int?> Bay { get; init; }

    public Optional<bool> Sealed { get; init; }

    [Sets(nameof(Crate.Owner))]
    public Optional<string?> Keeper { get; init; }
}

[Patch<Berth>]
public partial record BerthPatch(Optional<string?> Ship);

[Insert<Crate>]
public partial record NewCrate(string Label, decimal Fee = 0)
{
    public Optional<int> Weight { get; init; }

    public Optional<bool> Sealed { get; init; }

    [Sets(nameof(Crate.Bay))]
    public Optional<int?> Place { get; init; }
}

[Insert<Ticket>]
public partial record NewTicket(Optional<Guid> Id = default, Optional<string?> Note = default);

[Insert<Marker>]
public partial record NewMarker;

internal static class Yard
{
    /// <summary>Five crates, a to e, whose keys are 1 to 5.</summary>
    public static Task<Database> YardAsync(this TestEngine engine) => engine.WithAsync(
        Crate.Of("a", bay: 4, weight: 10, fee: 9.5m, owner: "Ada"),
        Crate.Of("b", bay: 9, weight: 20, fee: 100m, owner: "Ada"),
        Crate.Of("c", weight: 20, fee: 20.25m, owner: "Grace"),
        Crate.Of("d", bay: 4, weight: 0),
        Crate.Of("e", weight: 30) with { Sealed = true });

    /// <summary>The labels in the query's own order, as one word.</summary>
    public static async Task<string> WordAsync(this RowSet<Crate, CrateColumns> crates) =>
        string.Concat(await crates.Select(c => c.Label).ToListAsync());

    /// <summary>The labels in the order of the keys, as one word.</summary>
    public static Task<string> SetAsync(this RowSet<Crate, CrateColumns> crates) => crates.OrderBy(c => c.Id).WordAsync();

    public static string Refusal(Func<object> step) => Assert.Throws<InvalidRequestException>(step).Message;
}
