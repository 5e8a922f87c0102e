namespace Keelson;

/// <summary>What a program does to its database as it starts. <see cref="Migrator"/> has every other command.</summary>
public static class DatabaseMigrating
{
    /// <summary>Applies the pending migrations that are built into the program. Any number of processes may call it at once.</summary>
    public static Task<MigrationReport> MigrateAsync(this Database db, CancellationToken cancellationToken = default) =>
        new Migrator(db).UpAsync(null, cancellationToken);

    /// <summary>Applies the pending migrations that are built into the program, with options.</summary>
    public static Task<MigrationReport> MigrateAsync(
        this Database db, MigratorOptions options, CancellationToken cancellationToken = default) =>
        new Migrator(db, null, options).UpAsync(null, cancellationToken);

    /// <summary>Runs the program's seeders that have not run on this database.</summary>
    public static Task<MigrationReport> SeedAsync(this Database db, CancellationToken cancellationToken = default) =>
        new Migrator(db).SeedAsync(null, cancellationToken);

    /// <summary>Runs the program's seeders that have not run on this database, with options.</summary>
    public static Task<MigrationReport> SeedAsync(
        this Database db, MigratorOptions options, CancellationToken cancellationToken = default) =>
        new Migrator(db, null, options).SeedAsync(null, cancellationToken);
}
