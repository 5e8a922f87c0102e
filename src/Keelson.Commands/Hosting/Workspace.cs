namespace Keelson.Infrastructure;

/// <summary>What a host has found for a command to work on.</summary>
public sealed record Workspace
{
    /// <summary>The migrations folder, unless another is named.</summary>
    public const string UsualFolder = "migrations";

    /// <summary>Gives the database, which stays the host's, or null if none is named.</summary>
    public required Func<Database?> GetDatabase { get; init; }

    /// <summary>The engines that there are migrations for, or none if nothing says.</summary>
    public required IReadOnlyList<Engine> Engines { get; init; }

    /// <summary>The engine whose lint rules apply when nothing names one.</summary>
    public Engine? LikelyEngine { get; init; }

    /// <summary>The migrations folder.</summary>
    public required string Folder { get; init; }

    /// <summary>The migrations and seeders.</summary>
    public required MigrationSet Migrations { get; init; }

    /// <summary>The models in use, unless the command line chooses.</summary>
    public IReadOnlyList<string> Models { get; init; } = [ModelAttribute.Default];

    /// <summary>The runner's options, unless the command line overrides them.</summary>
    public MigratorOptions Options { get; init; } = new();

    /// <summary>The generator's definition of each table.</summary>
    public IReadOnlyList<string> Definitions { get; init; } = [];

    /// <summary>The names of the migrations in C#.</summary>
    public IReadOnlyList<string> CodeMigrations { get; init; } = [];

    /// <summary>Whether new migrations have no way down.</summary>
    public bool ForwardOnly { get; init; }
}
