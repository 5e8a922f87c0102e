namespace Keelson;

/// <summary>A migration and what a database's history says of it. A missing one has no definition, a pending one no row.</summary>
internal sealed record PlanEntry(MigrationDefinition? Definition, HistoryRow? Row, MigrationState State)
{
    public MigrationKey Key => Definition?.Key ?? Row!.Key;

    public string Name => Definition?.Name ?? Row!.Name;

    public bool IsPending => State is MigrationState.Pending or MigrationState.Late;

    public bool IsRepeatable => Definition?.IsRepeatable ?? !char.IsAsciiDigit(Row!.Key.Version[0]);

    public MigrationInfo Describe() => new(Key.Model, Key.Version, Name, State)
    {
        Source = Definition?.Source,
        IsReversible = Definition is { IsReversible: true },
        AppliedAt = Row?.AppliedAt,
        Duration = Row?.Duration,
        Origin = Row?.Origin,
        StatementsDone = Row is { IsApplied: false } ? Row.Statements : null,
    };

    public override string ToString() => Key.Qualify(Name);
}
