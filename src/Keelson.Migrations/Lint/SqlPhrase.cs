namespace Keelson.Infrastructure;

/// <summary>A run of SQL's words, with no comments. Keywords are given as in <c>"NOT VALID"</c>, and never match inside brackets.</summary>
public sealed class SqlPhrase
{
    private readonly ArraySegment<SqlToken> _words;

    internal SqlPhrase(ArraySegment<SqlToken> words) => _words = words;

    /// <summary>Its tokens, at every depth.</summary>
    public IReadOnlyList<SqlToken> Words => _words;

    /// <summary>The name that it starts with, unquoted, and without a schema that names are in by default.</summary>
    public string Name => Join([.. _words[..NameLength].Where(word => !word.Is(".")).Select(word => word.Unquote())]);

    /// <summary>What follows <see cref="Name"/>.</summary>
    public SqlPhrase AfterName => new(_words[NameLength..]);

    /// <summary>What its first parentheses hold.</summary>
    public SqlPhrase Inside => Find("(") is >= 0 and var open && SqlExpressions.Close(_words, open) is > 0 and var close
        ? new(_words[(open + 1)..close])
        : new(_words[..0]);

    /// <summary>The phrases between its commas.</summary>
    public IReadOnlyList<SqlPhrase> Items
    {
        get
        {
            int[] cuts = [-1, .. Outermost().Where(at => _words[at].Is(",")), _words.Count];
            return [.. cuts.Zip(cuts[1..], (from, to) => new SqlPhrase(_words[(from + 1)..to])).Where(item => item._words.Count > 0)];
        }
    }

    private int NameLength
    {
        get
        {
            var length = Math.Min(1, _words.Count);
            while (length + 1 < _words.Count && _words[length].Is("."))
            {
                length += 2;
            }

            return length;
        }
    }

    /// <summary>Whether it starts with any of some keywords.</summary>
    public bool Starts(params string[] choices) => choices.Any(keywords => Matches(0, keywords.Split(' ')));

    /// <summary>Whether it has any of some keywords.</summary>
    public bool Has(params string[] choices) => choices.Any(keywords => Find(keywords) >= 0);

    /// <summary>It without the keywords that it starts with, each of which is optional, in order.</summary>
    public SqlPhrase Skip(params string[] optional) =>
        optional.Aggregate(this, (rest, keywords) => rest.Starts(keywords) ? new(rest._words[keywords.Split(' ').Length..]) : rest);

    /// <summary>What follows some keywords, or nothing if it lacks them.</summary>
    public SqlPhrase After(string keywords) => From(keywords).Skip(keywords);

    /// <summary>What starts at the first of some keywords, or nothing if it has none.</summary>
    public SqlPhrase From(params string[] choices) => new(_words[First(choices)..]);

    /// <summary>What precedes the first of some keywords, or all if it has none.</summary>
    public SqlPhrase Before(params string[] choices) => new(_words[..First(choices)]);

    /// <inheritdoc/>
    public override string ToString() => _words.Count == 0 ? "" : _words[0].Source[_words[0].Start.._words[^1].End];

    internal static string Join(string[] parts) =>
        parts is [var schema, var name] && schema.ToUpperInvariant() is "PUBLIC" or "MAIN" or "TEMP" ? name : string.Join('.', parts);

    private int First(string[] choices) => choices.Select(Find).Where(at => at >= 0).DefaultIfEmpty(_words.Count).Min();

    private int Find(string keywords)
    {
        var wanted = keywords.Split(' ');
        return Outermost().FirstOrDefault(at => Matches(at, wanted), -1);
    }

    private bool Matches(int at, string[] keywords) =>
        at + keywords.Length <= _words.Count && keywords.Index().All(keyword => _words[at + keyword.Index].Is(keyword.Item));

    private IEnumerable<int> Outermost()
    {
        for (var (at, depth) = (0, 0); at < _words.Count; at++)
        {
            depth -= _words[at].Is(")") || _words[at].Is("]") ? 1 : 0;
            if (depth <= 0)
            {
                yield return at;
            }

            depth += _words[at].Is("(") || _words[at].Is("[") ? 1 : 0;
        }
    }
}
