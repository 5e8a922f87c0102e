using System.Text.RegularExpressions;

namespace Keelson;

internal enum FileRole
{
    Up,
    Down,
    Repeatable,

    /// <summary>A migration in another tool's language, which counts in the history but cannot be run.</summary>
    ForeignCode,
}

/// <summary>What a file's name says. Flyway has names of its own; the other tools' are Keelson's.</summary>
/// <param name="Version">The version, in its one spelling.</param>
/// <param name="Name">The name without its endings, such as <c>0010_add_bio</c>.</param>
/// <param name="Role">What the file is for.</param>
/// <param name="IsFlyway">Whether Flyway's placeholders and script settings apply.</param>
internal sealed partial record MigrationFileName(string Version, string Name, FileRole Role, bool IsFlyway = false)
{
    private const StringComparison AnyCase = StringComparison.OrdinalIgnoreCase;

    [GeneratedRegex(@"^[0-9]+(\.[0-9]+)*(?=$|[-_ ])")]
    private static partial Regex Plain { get; }

    [GeneratedRegex(@"(?<=^[VUB])[0-9]+([._][0-9]+)*(?=$|__)")]
    private static partial Regex Flyway { get; }

    public static string? VersionOf(string name) =>
        (name is [>= '0' and <= '9', ..] ? Plain : Flyway).Match(name) is { Success: true } match ? Versions.Normalize(match.Value) : null;

    public static bool IsFlywayName(string file) => file is ['R', '_', '_', ..] or ['V' or 'U' or 'B', >= '0' and <= '9', ..];

    /// <summary>Reads a name, or gives null if it does not claim to be a migration's.</summary>
    public static MigrationFileName? Parse(string path)
    {
        var file = Path.GetFileName(path);
        var name = Path.GetFileNameWithoutExtension(file);
        if (file.EndsWith(".go", AnyCase))
        {
            return !name.EndsWith("_test", AnyCase) && VersionOf(name) is { } number ? new(number, name, FileRole.ForeignCode) : null;
        }

        return name switch
        {
            _ when !file.EndsWith(".sql", AnyCase) => null,
            ['R', '_', '_', _, ..] => new(name.Replace(' ', '_'), name, FileRole.Repeatable, IsFlyway: true),
            ['B', >= '0' and <= '9', ..] => throw MigrationErrors.In(
                path, "Flyway's baseline migrations are not supported. Name it V..., and remove the migrations that it stands for."),
            ['V' or 'U' or 'v', >= '0' and <= '9', ..] => Versioned(name, name[0] == 'U' ? FileRole.Down : FileRole.Up, isFlyway: true),
            not [>= '0' and <= '9', ..] => null,
            _ when name.EndsWith(".down", AnyCase) => Versioned(name[..^".down".Length], FileRole.Down),
            _ when name.EndsWith(".up", AnyCase) => Versioned(name[..^".up".Length], FileRole.Up),
            _ => Versioned(name, FileRole.Up),
        };

        MigrationFileName Versioned(string stem, FileRole role, bool isFlyway = false) => new(
            VersionOf(stem) ?? throw MigrationErrors.In(
                path, "its version cannot be read. Name it like 10_add_bio.up.sql or, for Flyway, V10__add_bio.sql."),
            stem,
            role,
            isFlyway);
    }
}
