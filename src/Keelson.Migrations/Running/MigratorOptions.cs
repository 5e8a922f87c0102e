namespace Keelson;

/// <summary>How a <see cref="Migrator"/> works, whatever the command.</summary>
public sealed record MigratorOptions
{
    /// <summary>The models whose migrations count; by default, those of the database's options.</summary>
    public IReadOnlyList<string>? Models { get; init; }

    /// <summary>The table that records migrations.</summary>
    public string HistoryTable { get; init; } = "keelson_migrations";

    /// <summary>The table that records seeders.</summary>
    public string SeedTable { get; init; } = "keelson_seeds";

    /// <summary>The schema of those two tables; by default, the connection's own.</summary>
    public string? HistorySchema { get; init; }

    /// <summary>How long to wait for another runner to finish; by default, for as long as it lives.</summary>
    public TimeSpan LockTimeout { get; init; } = Timeout.InfiniteTimeSpan;

    /// <summary>Whether to go on when the history has migrations that this program lacks, as during a rollout.</summary>
    public bool AllowMissing { get; init; }

    /// <summary>Whether to refuse a migration that is older than an applied one, instead of applying and reporting it.</summary>
    public bool RefuseLate { get; init; }

    /// <summary>The folder for backups. If it is set, one is made before each command that runs or repairs migrations.</summary>
    public string? BackupFolder { get; init; }

    /// <summary>The values of Flyway's and goose's placeholders.</summary>
    public IReadOnlyDictionary<string, string> Variables { get; init; } = ImmutableDictionary<string, string>.Empty;

    /// <summary>The model that another tool's history speaks of, or null to adopt none.</summary>
    public string? AdoptInto { get; init; } = ModelAttribute.Default;

    /// <summary>Another tool's history, as <c>table</c> or <c>schema.table</c>, where it does not have its usual name.</summary>
    public string? AdoptFrom { get; init; }

    /// <summary>Whether to keep <c>_sqlx_migrations</c> in step too, so that sqlx can go on migrating the same database.</summary>
    public bool KeepSqlxHistory { get; init; }

    /// <summary>The program's services, for C# migrations and seeders.</summary>
    public IServiceProvider? Services { get; init; }

    /// <summary>Called as the work goes on, one call at a time.</summary>
    public Action<MigrationProgress>? Progress { get; init; }
}
