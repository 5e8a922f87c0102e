namespace Keelson.Commands;

/// <summary>The options that say what a command works on.</summary>
internal sealed class SharedOptions
{
    public Option<string> Folder { get; } = Flags.Text("--dir", "path", "The migrations folder. It needs no project.");

    public Option<string[]> Model { get; } = Flags.List("--model", "name", "The model to work on. Repeat it for several.");

    public Option<string> Engine { get; } = Flags.Text("--engine", "name", "The engine to work for.");

    public Option<bool> Verbose { get; } = Flags.Switch("--verbose", "Show a failure's stack trace.");

    public RunnerOptions Runner { get; } = new();

    public IEnumerable<Option> For(WorkspaceVerb verb)
    {
        Engine.CompletionSources.Clear();
        Engine.CompletionSources.Add([.. Registry.Engines.Select(engine => engine.Name)]);
        return verb switch
        {
            DiffCommand or DiagramCommand => [],
            SeedCommand => Runner.OfSeeding,
            ScriptCommand => [Engine, .. Runner.OfScripts],
            _ => verb.Needs.HasFlag(Needs.Database) ? Runner.OfMigrating : [Engine],
        };
    }
}
