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

    public static string Selects() => $$"""
        namespace Keelson;

        /// <summary><c>Select</c> to a tuple, whose parts are values, entities or projections.</summary>
        public static class TupleSelects
        {
        {{Arities(Greatest, Select)}}
        }
        """;

    public static string Parts(int n) => $"({Each(n, "IColumns<T#, TColumns#>")})";

    public static string Result(int n) => $"({Each(n, "T#")}), ({Each(n, "TColumns#")})";

    public static string TypeParameters(int n) => Each(n, "T#, TColumns#");

    private static string Selection(int n) => $$"""
            public static Selection<{{Result(n)}}> Select<{{TypeParameters(n)}}>({{Parts(n)}} parts) => new(
                ({{Each(n, "(TColumns#)parts.Item#")}}),
                [{{Each(n, ".. parts.Item#.Members")}}],
                new Reader<{{Each(n, "T#")}}>({{Each(n, "parts.Item#.Reader")}}),
                (_, members) =>
                {
                    var rest = new TupleParts(members);
                    return ({{Each(n, "rest.Next(parts.Item#)")}});
                });

            private sealed class Reader<{{Each(n, "T#")}}>({{Each(n, "RowReader<T#> part#")}})
                : TupleReader<({{Each(n, "T#")}})>({{Each(n, "(part#.Width, part#.Describe)")}})
            {
                public override ({{Each(n, "T#")}}) Read<TRow>(ref TRow row, ReadOnlySpan<int> at) =>
                    ({{Each(n, "Next(ref row, ref at, part#)")}});
            }
        """;

    private static string Select(int n) => $$"""
            /// <summary>Turns each row into a tuple of {{n}}.</summary>
            public static Query<{{Result(n)}}> Select<T, TColumns, {{TypeParameters(n)}}>(
                this RowSet<T, TColumns> rows, Func<TColumns, {{Parts(n)}}> selector) =>
                rows.Project(columns => Tuples.Select(selector(columns)));
        """;
}
