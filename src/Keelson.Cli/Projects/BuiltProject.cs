using System.Text.Json.Serialization;

namespace Keelson.Cli;

/// <summary>What a project and the libraries that it references hold.</summary>
/// <param name="Settings">What MSBuild says of it.</param>
/// <param name="Model">The model of its own assembly.</param>
/// <param name="Engines">The names of the engines that it lists, or else references.</param>
internal sealed record BuiltProject(ProjectSettings Settings, string Model, string[] Engines)
{
    // No command that runs in a child process reads the model.
    [JsonIgnore]
    public string[] Definitions { get; init; } = [];

    [JsonIgnore]
    public string[] CodeMigrations { get; init; } = [];

    private bool HasSeeders { get; init; }

    private bool LibrariesHaveMigrations { get; init; }

    public static BuiltProject Read(ProjectSettings settings)
    {
        var own = new AssemblyMarks(settings.Assembly!);
        var libraries = settings.References.Where(File.Exists).Select(path => new AssemblyMarks(path)).ToList();
        var all = libraries.Prepend(own).ToList();
        var engines = settings.Engines is [] ? libraries.SelectMany(marks => marks.Of<ProvidesEngineAttribute>()) : settings.Engines;
        return new(settings, own.Of<ModelAttribute>().FirstOrDefault() ?? ModelAttribute.Default, [.. engines.Distinct().Order()])
        {
            Definitions = [.. all.SelectMany(marks => marks.Of<TableDefinitionAttribute>())],
            CodeMigrations = [.. all.SelectMany(marks => marks.Of<CodeMigrationAttribute>(onAssembly: false))],
            HasSeeders = all.Exists(marks => marks.Of<SeederAttribute>(onAssembly: false).Any()),
            LibrariesHaveMigrations = libraries.Exists(marks => marks.Of<ProvidesMigrationsAttribute>().Any()),
        };
    }

    /// <summary>Whether a command needs what only the project's running code can give.</summary>
    public bool HasCodeFor(Needs needs) => (needs.HasFlag(Needs.Seeders) && HasSeeders)
        || (needs.HasFlag(Needs.Migrations) && (CodeMigrations is not [] || LibrariesHaveMigrations));
}
