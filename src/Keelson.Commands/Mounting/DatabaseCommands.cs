namespace Keelson;

/// <summary>Mounts the commands of the <c>keelson</c> tool in a program, with its own database, entities, migrations and seeders.</summary>
public static class DatabaseCommands
{
    /// <summary>Runs a command line such as <c>migrate up</c>, and gives its exit code: 0 done, 1 failed, 2 wrong usage.</summary>
    public static Task<int> RunCommandAsync(
        this Database db, IReadOnlyList<string> args, IServiceProvider? services = null, CancellationToken cancellationToken = default) =>
        db.RunCommandAsync(args, new MigratorOptions { Services = services }, null, cancellationToken);

    /// <summary>Runs a command line with options that its flags may override, and on streams other than the console's.</summary>
    public static Task<int> RunCommandAsync(
        this Database db,
        IReadOnlyList<string> args,
        MigratorOptions options,
        Terminal? terminal = null,
        CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(db);
        ArgumentNullException.ThrowIfNull(args);
        ArgumentNullException.ThrowIfNull(options);
        return CommandRunner.RunAsync(new ProgramHost(db, options), args, terminal ?? Terminal.OfConsole(), cancellationToken);
    }
}
