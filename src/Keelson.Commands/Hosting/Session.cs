namespace Keelson.Commands;

/// <summary>What a command works on: its host's workspace, narrowed by the command line.</summary>
internal sealed class Session(Call call, Workspace workspace)
{
    public Workspace Workspace => workspace;

    public Printer Printer => call.Printer;

    public CancellationToken Cancellation => call.Cancellation;

    public string Program => call.Host.Name;

    public StepPrinter Steps { get; } = new(call.Printer);

    public Database Database => workspace.GetDatabase()
        ?? throw new UsageException("No database is named. Pass --url, or set DATABASE_URL in the environment or in .env.");

    public IReadOnlyList<string> Models => Get(call.Shared.Model) is [_, ..] chosen ? chosen : workspace.Models;

    public SchemaModel Model => SchemaModel.From(workspace.Definitions, Models);

    /// <summary>The engine that was asked for, else all that have migrations, else the database's. There may be none.</summary>
    public IReadOnlyList<Engine> KnownEngines => NamedEngine is { } named ? [named]
        : workspace.Engines is [] && workspace.GetDatabase() is { } db ? [db.GetEngine()]
        : workspace.Engines;

    public IReadOnlyList<Engine> Engines => KnownEngines is [_, ..] engines ? engines : throw NoEngine(Registry.Engines);

    /// <summary>The one engine that a result is for.</summary>
    public Engine Engine => Engines is [var only] ? only : workspace.GetDatabase()?.GetEngine() ?? throw NoEngine(Engines);

    private Engine? NamedEngine => Get(call.Shared.Engine) is not { } name ? null
        : Registry.Engines.Concat(workspace.Engines).FirstOrDefault(engine => engine.Name == name || engine.Schemes.Contains(name))
            ?? throw new UsageException($"There is no engine '{name}'. The engines are: {NamesOf(Registry.Engines)}.");

    private MigratorOptions Options => call.Shared.Runner.Read(call.Parsed, workspace.Options) with
    {
        Models = Models,
        Progress = Steps.Follow + workspace.Options.Progress,
    };

    public T? Get<T>(Option<T> option) => call.Parsed.GetValue(option);

    public T? Get<T>(Argument<T> argument) => call.Parsed.GetValue(argument);

    public Migrator Migrator() => new(Database, workspace.Migrations, Options);

    public Migrator Migrator(Engine engine) => new(engine, workspace.Migrations, Options);

    /// <summary>Shows what a command would do, and asks whether to. With nobody to ask, the command line must say so itself.</summary>
    public bool Confirm(MigrationReport plan, string question)
    {
        foreach (var step in plan.Steps)
        {
            Printer.Note(StepPrinter.Planned(step));
        }

        return Printer.CanAsk
            ? Printer.Ask(question, Cancellation)
            : throw new UsageException($"{question} There is no terminal to ask in, so pass --yes to go ahead.");
    }

    private static string NamesOf(IEnumerable<Engine> engines) => string.Join(", ", engines.Select(engine => engine.Name).Order());

    private static UsageException NoEngine(IEnumerable<Engine> engines) =>
        new($"Nothing says which engine this is for. Pass --engine with one of: {NamesOf(engines)}. "
            + "A library that references none lists its engines in the project property KeelsonEngines.");
}
