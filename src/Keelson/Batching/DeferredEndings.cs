namespace Keelson;

/// <summary>The endings that do no I/O, and leave the query to be run with others by <c>BatchAsync</c>.</summary>
public static class DeferredEndings
{
    extension<T, TColumns>(RowSet<T, TColumns> rows)
    {
        /// <summary>Stands for all the rows.</summary>
        public Deferred<List<T>> DeferList() => Defer(rows, rows.Plan, all => all);

        /// <summary>Stands for the first row; it is an error if there is none.</summary>
        public Deferred<T> DeferFirst() => Defer(rows, rows.Plan.TakeAtMost(1), all => all is [var first]
            ? first
            : throw new InvalidOperationException("A query of the batch gave no rows. Use DeferFirstOrDefault if there may be none."));

        /// <summary>Stands for the first row, or the default if there is none.</summary>
        public Deferred<T?> DeferFirstOrDefault() => Defer(rows, rows.Plan.TakeAtMost(1), all => all.FirstOrDefault());
    }

    extension<TColumns>(RowSource<TColumns> rows)
    {
        /// <summary>Stands for the number of rows.</summary>
        public Deferred<int> DeferCount() =>
            DeferNumber(rows.Executor, rows.Plan.Node.Unordered(), Aggregates.OfQuery.Count(Codecs.Int32).Node, all => all[0]);

        /// <summary>Stands for whether there is a row.</summary>
        public Deferred<bool> DeferAny() =>
            DeferNumber(rows.Executor, rows.Plan.Node.Unordered() with { Limit = LiteralNode.One }, LiteralNode.One, all => all.Count > 0);
    }

    private static Deferred<T, TResult> Defer<T, TColumns, TResult>(
        RowSet<T, TColumns> rows, Plan<TColumns> plan, Func<List<T>, TResult> finish)
    {
        rows.Output.RefuseIncludes("a batch");
        return new(rows.Executor, rows.Output.Finish(plan.Node), rows.Output.Mapping, finish);
    }

    private static Deferred<int, TResult> DeferNumber<TResult>(
        Executor source, SelectNode rows, SqlNode number, Func<List<int>, TResult> finish) =>
        new(source, rows with { Columns = [number] }, new OrderedMapping<int>(new ScalarReader<int>(Codecs.Int32, number)), finish);
}
