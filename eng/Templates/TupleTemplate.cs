using static Keelson.Templates.Repetition;

namespace Keelson.Templates;

/// <summary>Selecting tuples of 2 to 8 parts.</summary>
internal static class TupleTemplate
{
    public const int Greatest = 8;

    public static string Selections() => $$"""
        namespace Keelson;

        /// <summary>Makes one selection of a tuple of them.</summary>
        internal static class Tuples
        {
        {{Arities(Greatest, Selection)}}
        }
        """;

    /// <summary>Each thing that a lambda can give to be selected: one part, then each tuple.</summary>
    public static IEnumerable<Selectable> Selectables =>
    [
        new("a value, an entity or a projection", "TResult, TResultColumns", "IColumns<TResult, TResultColumns>", "TResult, TResultColumns", "Projected<TResult, TResultColumns>.Of"),
        .. Enumerable.Range(2, Greatest - 1).Select(n => new Selectable($"a tuple of {n}", TypeParameters(n), Parts(n), Result(n), "Tuples.Select")),
    ];

    private static string Parts(int n) => $"({Each(n, "IColumns<T#, TColumns#>")})";

    private static string Result(int n) => $"({Each(n, "T#")}), ({Each(n, "TColumns#")})";

    private static string TypeParameters(int n) => Each(n, "T#, TColumns#");

    private static string Selection(int n) => $$"""
            public static Projected<{{Result(n)}}> Select<{{TypeParameters(n)}}>({{Parts(n)}} parts) => new(
                new(({{Each(n, "(TColumns#)parts.Item#")}}), [{{Each(n, ".. parts.Item#.Members")}}], members =>
                {
                    var rest = new TupleParts(members);
                    return ({{Each(n, "rest.Next(parts.Item#)")}});
                }),
                new Reader<{{Each(n, "T#")}}>({{Each(n, "parts.Item#.Reader")}}));

            private sealed class Reader<{{Each(n, "T#")}}>({{Each(n, "RowReader<T#> part#")}})
                : TupleReader<({{Each(n, "T#")}})>({{Each(n, "(part#.Width, part#.Describe)")}})
            {
                public override ({{Each(n, "T#")}}) Read<TRow>(ref TRow row, ReadOnlySpan<int> at) =>
                    ({{Each(n, "Next(ref row, ref at, part#)")}});
            }
        """;
}

/// <summary>Something that a lambda can give to be selected.</summary>
/// <param name="Meaning">What it is, in words.</param>
/// <param name="TypeParameters">The type parameters that it needs.</param>
/// <param name="Type">The lambda's result.</param>
/// <param name="Query">The type arguments of the resulting query.</param>
/// <param name="Project">The method that makes a selection of it.</param>
internal sealed record Selectable(string Meaning, string TypeParameters, string Type, string Query, string Project);
