using static Keelson.Templates.Repetition;

namespace Keelson.Templates;

/// <summary>Updating and deleting through joins of 2 to 6 tables.</summary>
internal static class JoinWriteTemplate
{
    private const int Greatest = 6;

    public static string Methods() => $$"""
        namespace Keelson;

        /// <summary>Updates and deletes of the rows of a join's first table.</summary>
        public static class JoinWrites
        {
        {{Arities(Greatest, Pair)}}
        }
        """;

    private static string Pair(int n)
    {
        var tables = Each(n, "TTable#");
        var joined = $"this IJoined<{tables.Replace("TTable1", "IColumns<T, TTable1>", StringComparison.Ordinal)}> joined";
        return $$"""
                /// <summary>Updates the first table's rows that are in a join of {{n}}, in one statement, and gives their count.</summary>
                public static Task<int> UpdateAsync<T, {{tables}}>(
                    {{joined}},
                    Func<{{tables}}, IEnumerable<Assignment>> assignments,
                    CancellationToken cancellationToken = default)
                    where T : IEntity<T, TTable1>
                    where TTable1 : IColumns<T, TTable1> => joined.Executor.CountAsync(
                        JoinUpdate.Of(T.Mapper, ((RowSource<({{tables}})>)joined).Plan, row => assignments({{Each(n, "row.Item#")}})), cancellationToken);

                /// <summary>Deletes the first table's rows that are in a join of {{n}}, in one statement, and gives their count.</summary>
                public static Task<int> DeleteAsync<T, {{tables}}>({{joined}}, CancellationToken cancellationToken = default)
                    where T : IEntity<T, TTable1>
                    where TTable1 : IColumns<T, TTable1> =>
                    ((RowSource<({{tables}})>)joined).Project(row => Projected<T, TTable1>.Of(row.Item1)).DeleteAsync(cancellationToken);
            """;
    }
}
