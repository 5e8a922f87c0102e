namespace Keelson;

/// <summary>Runs migrations and seeders. A command checks all that it will run before it changes anything.</summary>
public sealed class Migrator
{
    private readonly Database? _database;
    private readonly MigrationSetup _setup;

    /// <summary>Makes a migrator for a database; by default, with the migrations that are built into the program.</summary>
    public Migrator(Database database, MigrationSet? migrations = null, MigratorOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(database);
        _database = database;
        _setup = new(database.GetEngine(), migrations ?? MigrationSet.BuiltIn, options ?? new(), database.GetOptions().Models);
    }

    /// <summary>Makes a migrator with no database, for the commands that are not async.</summary>
    public Migrator(Engine engine, MigrationSet? migrations = null, MigratorOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(engine);
        _setup = new(engine, migrations ?? MigrationSet.BuiltIn, options ?? new(), [ModelAttribute.Default]);
    }

    private Database Database =>
        _database ?? throw new InvalidOperationException("This command needs a database. Make the migrator from one.");

    /// <summary>Tells where each migration stands. It takes no lock and writes nothing.</summary>
    public Task<MigrationStatus> StatusAsync(CancellationToken cancellationToken = default) => MigrationSession.RunAsync(
        Database,
        _setup,
        isDryRun: true,
        session => Task.FromResult(new MigrationStatus(session.Plan.Entries.ConvertAll(entry => entry.Describe()), session.Warnings)),
        cancellationToken);

    /// <summary>Applies pending migrations, and finishes one that stopped half way.</summary>
    public Task<MigrationReport> UpAsync(UpOptions? options = null, CancellationToken cancellationToken = default) =>
        RunAsync(options is { DryRun: true }, session => Movements.UpAsync(session, options ?? new()), cancellationToken);

    /// <summary>Reverts applied migrations, the one that was applied last first.</summary>
    public Task<MigrationReport> DownAsync(DownOptions? options = null, CancellationToken cancellationToken = default) => RunAsync(
        options is { DryRun: true },
        session => Movements.DownAsync(session, options ?? new(), andUpAgain: false, cancellationToken),
        cancellationToken);

    /// <summary>Reverts applied migrations and applies them again, as they now are.</summary>
    public Task<MigrationReport> RedoAsync(DownOptions? options = null, CancellationToken cancellationToken = default) => RunAsync(
        options is { DryRun: true },
        session => Movements.DownAsync(session, options ?? new(), andUpAgain: true, cancellationToken),
        cancellationToken);

    /// <summary>Reverts every migration, which loses the data, forgets which seeders have run, and applies every migration.</summary>
    public Task<MigrationReport> ResetAsync(Consent consent, CancellationToken cancellationToken = default) =>
        RunAsync(consent != Consent.Confirmed, session => Movements.ResetAsync(session, cancellationToken), cancellationToken);

    /// <summary>Brings the history in line with migrations that were edited, removed or left half way. It runs none of them.</summary>
    public Task<MigrationReport> RepairAsync(RepairOptions? options = null, CancellationToken cancellationToken = default) => RunAsync(
        options is { DryRun: true }, session => new Repair(session, options ?? new(), cancellationToken).RunAsync(), cancellationToken);

    /// <summary>Deletes the files of the migrations that this database has not applied.</summary>
    public Task<MigrationReport> PruneAsync(Consent consent, CancellationToken cancellationToken = default)
    {
        var isDryRun = consent != Consent.Confirmed;
        return MigrationSession.RunAsync(
            Database, _setup, isDryRun, session => Task.FromResult(Prune.Run(session, isDryRun)), cancellationToken);
    }

    /// <summary>Runs the seeders that have not run on this database.</summary>
    public Task<MigrationReport> SeedAsync(SeedOptions? options = null, CancellationToken cancellationToken = default) =>
        new Seeding(_setup, cancellationToken).RunAsync(Database, options ?? new());

    /// <summary>Lists the seeders in their order, with when each ran.</summary>
    public Task<IReadOnlyList<SeederInfo>> SeedStatusAsync(CancellationToken cancellationToken = default) =>
        new Seeding(_setup, cancellationToken).StatusAsync(Database);

    /// <summary>Makes a backup in <see cref="MigratorOptions.BackupFolder"/>, and gives its path.</summary>
    public Task<string> BackupAsync(CancellationToken cancellationToken = default) =>
        MigrationLock.HoldAsync(Database, _setup, db => BackupFiles.MakeAsync(db, _setup, cancellationToken), cancellationToken);

    /// <summary>Replaces all that the database holds with a backup. If there is a folder for backups, it makes another first.</summary>
    public Task<MigrationReport> RestoreAsync(string backup, CancellationToken cancellationToken = default)
    {
        ArgumentException.ThrowIfNullOrEmpty(backup);
        return MigrationLock.HoldAsync(
            Database, _setup, db => BackupFiles.RestoreAsync(db, _setup, backup, cancellationToken), cancellationToken);
    }

    /// <summary>Lists the migrations, with their SQL, in the order in which an empty database would run them.</summary>
    public IReadOnlyList<MigrationDefinition> GetMigrations() =>
        new MigrationPlan(_setup.Read([]), [], _setup).Entries.ConvertAll(entry => entry.Definition!);

    /// <summary>Writes migrations as a script for the engine's own shell, which keeps the history too.</summary>
    public string Script(ScriptOptions? options = null) => new DeploymentScript(_setup, options ?? new()).Write();

    /// <summary>Replaces a run of migrations in the folder with one, which databases that have applied them do not run.</summary>
    public MigrationReport Squash(SquashOptions? options = null) => new Squash(_setup, options ?? new()).Run();

    /// <summary>Writes the SQL of each <see cref="SchemaMigration"/> to the folder, where it is missing or out of date.</summary>
    public MigrationReport WriteGeneratedSql(bool dryRun = false) => GeneratedSql.Write(_setup, dryRun);

    private Task<MigrationReport> RunAsync(bool isDryRun, Func<MigrationSession, Task> command, CancellationToken cancellationToken)
    {
        return MigrationSession.RunAsync(Database, _setup, isDryRun, ReportAsync, cancellationToken);

        async Task<MigrationReport> ReportAsync(MigrationSession session)
        {
            await command(session).ConfigureAwait(false);
            return session.Report;
        }
    }
}
