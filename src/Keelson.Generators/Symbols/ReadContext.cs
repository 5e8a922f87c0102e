using Keelson.Generators.Diagnostics;

namespace Keelson.Generators.Symbols;

/// <summary>The compilation in which one type is read, and the problems found with it.</summary>
/// <param name="compilation">The compilation.</param>
/// <param name="home">The type's name in its source, which gets the problems of what it inherits from another assembly.</param>
internal sealed class ReadContext(Compilation compilation, Location home)
{
    private readonly List<Problem> _problems = [];

    public Compilation Compilation => compilation;

    public Location Home => home;

    public IReadOnlyList<Problem> Problems => _problems;

    public bool HasErrors => _problems.Exists(problem => problem.Rule.DefaultSeverity == DiagnosticSeverity.Error);

    /// <summary>A context for looking at another type, whose problems are reported when that type is read.</summary>
    public ReadContext Aside() => new(compilation, home);

    public void Report(DiagnosticDescriptor rule, Location? location, params string[] arguments) =>
        _problems.Add(new(rule, IsInSource(location) ? location! : home, new(arguments)));

    /// <summary>Reports a rule whose message begins with the attribute and what it is on.</summary>
    public void Report(DiagnosticDescriptor rule, Annotation annotation, params string[] rest) =>
        Report(rule, annotation.Location, [annotation.Name, annotation.Owner, .. rest]);

    /// <summary>An attribute's text argument, which may be absent but not blank.</summary>
    public string? OptionalText(Annotation? annotation, object? argument, string what) =>
        annotation is null || argument is null ? null : Text(annotation, argument, what);

    /// <summary>An attribute's text argument, or null after reporting that it is missing or blank.</summary>
    public string? Text(Annotation annotation, object? argument, string what)
    {
        if (argument is string text && !string.IsNullOrWhiteSpace(text) && !text.Contains('\0'))
        {
            return text;
        }

        Report(ModelDiagnostics.InvalidArgument, annotation, $"Give it {what} that is not blank and has no NUL character");
        return null;
    }

    /// <summary>An attribute's enum argument; null if it is absent, or after reporting that it is no member.</summary>
    public T? Choice<T>(Annotation? annotation, object? argument)
        where T : struct, Enum
    {
        if (annotation is null || argument is not int number)
        {
            return null;
        }

        if (Enum.IsDefined(typeof(T), number))
        {
            return (T)Enum.ToObject(typeof(T), number);
        }

        Report(ModelDiagnostics.InvalidArgument, annotation, $"Give it a member of {typeof(T).Name}");
        return null;
    }

    /// <summary>The name of the engine that an attribute is limited to, if it is.</summary>
    public string? Engine(Annotation annotation, object? argument)
    {
        if (argument is string name && (name.Length == 0 || !name.All(letter => letter is (>= 'a' and <= 'z') or (>= '0' and <= '9'))))
        {
            Report(ModelDiagnostics.InvalidArgument, annotation, "Name the engine in lower case, as \"sqlite\" or \"postgres\"");
        }

        return argument as string;
    }

    private bool IsInSource(Location? location) => location?.SourceTree is { } tree && compilation.ContainsSyntaxTree(tree);
}
