namespace Keelson.Generators.Naming;

/// <summary>The plural of a type's name. A change here renames users' tables, so the rules are few and fixed.</summary>
internal static class EnglishPlural
{
    private static readonly Dictionary<string, string> Irregular = new[]
    {
        "person people", "child children", "man men", "woman women", "mouse mice", "goose geese", "foot feet", "tooth teeth", "ox oxen",
        "leaf leaves", "life lives", "knife knives", "wife wives", "half halves", "shelf shelves", "wolf wolves", "calf calves",
        "hero heroes", "potato potatoes", "tomato tomatoes", "echo echoes", "quiz quizzes", "axis axes", "criterion criteria",
        "matrix matrices", "vertex vertices", "datum data", "epoch epochs", "alias aliases", "canvas canvases", "gas gases", "lens lenses",
    }.Select(pair => pair.Split(' ')).ToDictionary(pair => pair[0], pair => pair[1]);

    private static readonly HashSet<string> Unchanged =
        ["data", "metadata", "media", "equipment", "information", "feedback", "staff", "sheep", "fish", "deer", "people", "children"];

    public static string Of(string name)
    {
        var start = Enumerable.Range(0, name.Length).LastOrDefault(i => SqlNames.StartsWord(name, i));
        var word = name[start..].ToLowerInvariant();
        if (Irregular.TryGetValue(word, out var plural))
        {
            return name[..(start + 1)] + plural[1..];
        }

        return word switch
        {
            _ when Unchanged.Contains(word) => name,
            [.., 's', 'i', 's'] => name[..^2] + "es",
            [.., 's' or 'u', 's'] or [.., 'x' or 'z'] or [.., 'c' or 's', 'h'] => name + "es",
            [.., 's'] => name,
            [.., not ('a' or 'e' or 'i' or 'o' or 'u'), 'y'] => name[..^1] + "ies",
            _ => name + "s",
        };
    }
}
