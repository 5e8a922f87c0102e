namespace Keelson;

/// <summary>What every command of one <see cref="Migrator"/> starts from.</summary>
internal sealed class MigrationSetup
{
    public MigrationSetup(Engine engine, MigrationSet set, MigratorOptions options, IReadOnlyList<string> models)
    {
        ArgumentException.ThrowIfNullOrEmpty(options.HistoryTable);
        ArgumentException.ThrowIfNullOrEmpty(options.SeedTable);
        (Engine, Set, Options, Models) = (engine, set, options, [.. (options.Models ?? models).Distinct()]);
        Support = MigrationSupport.Of(engine);

        var usual = ForeignHistory.UsualTables.Select(name => new TableName(name));
        ForeignTables = options.AdoptFrom?.Split('.', 2) switch
        {
            null => [.. usual],
            var parts => [.. usual.Prepend(new(parts[^1], parts.Length > 1 ? parts[0] : null)).Distinct()],
        };
        if (options.KeepSqlxHistory && !Models.Contains(options.AdoptInto))
        {
            throw MigrationErrors.Create(
                "The history of sqlx holds one model. Set AdoptInto to the one, among those in use, that it holds.");
        }
    }

    public Engine Engine { get; }

    public MigrationSupport Support { get; }

    public MigrationSet Set { get; }

    public MigratorOptions Options { get; }

    public IReadOnlyList<string> Models { get; }

    public TableName HistoryTable => new(Options.HistoryTable, Options.HistorySchema);

    public ImmutableArray<TableName> ForeignTables { get; }

    public IServiceProvider Services => Options.Services ?? new NoServices();

    public List<MigrationDefinition> Read(List<string> warnings) => Set.Read(Engine, Models, warnings);

    /// <summary>Refuses a model with no migrations, which is far more often a wrong name or folder than a wish to do nothing.</summary>
    public void RequireEveryModel(List<MigrationDefinition> migrations, List<string> warnings)
    {
        if (Models.Except(migrations.Select(migration => migration.Key.Model)).FirstOrDefault() is { } model)
        {
            var folder = (Set.Folder ?? new("migrations", ModelAttribute.Default)).For(Engine.Name, model);
            throw MigrationErrors.Create(string.Join('\n', warnings.Prepend(
                $"The model '{model}' has no migrations for {Engine.Dialect.Name}. "
                + $"Write one with 'keelson migrate new', or put them in {folder}.")));
        }
    }

    public void Report(MigrationProgress progress) => Options.Progress?.Invoke(progress);

    private sealed class NoServices : IServiceProvider
    {
        public object? GetService(Type serviceType) => throw new InvalidOperationException(
            $"It asks for the service {serviceType.Name}, and the migrator was given none. Set MigratorOptions.Services.");
    }
}
