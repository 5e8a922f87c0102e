using System.Globalization;

namespace Keelson.Generators.Emitters;

/// <summary>
/// Compact JSON that leaves out members which are false, null, zero or empty. A generator cannot count on a JSON library being
/// loadable in the compiler or the editor.
/// </summary>
internal sealed class JsonObject
{
    private readonly List<string> _members = [];

    public JsonObject Add(string name, string? text) => AddRaw(name, text is null ? null : Quote(text));

    public JsonObject Add(string name, bool truth) => AddRaw(name, truth ? "true" : null);

    public JsonObject Add(string name, int number) => AddRaw(name, number == 0 ? null : number.ToString(CultureInfo.InvariantCulture));

    public JsonObject Add(string name, JsonObject inner) => AddRaw(name, inner._members.Count == 0 ? null : inner.ToString());

    public JsonObject Add(string name, IEnumerable<string> texts) => AddArray(name, texts.Select(Quote));

    public JsonObject Add(string name, IEnumerable<JsonObject> items) => AddArray(name, items.Select(item => item.ToString()));

    public override string ToString() => $"{{{string.Join(",", _members)}}}";

    private static string Quote(string text) => $"\"{string.Concat(text.Select(Escape))}\"";

    private static string Escape(char letter) => letter switch
    {
        '"' or '\\' => $"\\{letter}",
        _ when letter < ' ' || char.IsSurrogate(letter) => $"\\u{(int)letter:x4}",
        _ => letter.ToString(),
    };

    private JsonObject AddArray(string name, IEnumerable<string> items) =>
        AddRaw(name, string.Join(",", items) is { Length: > 0 } list ? $"[{list}]" : null);

    private JsonObject AddRaw(string name, string? json)
    {
        if (json is not null)
        {
            _members.Add($"{Quote(name)}:{json}");
        }

        return this;
    }
}
