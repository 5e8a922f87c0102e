namespace Keelson;

/// <summary>Inserts whose values are assigned column by column. The other columns take their defaults, and a key is generated.</summary>
public static class AssignedInserts
{
    extension<T, TColumns>(Table<T, TColumns> table)
        where TColumns : IColumns<T, TColumns>
    {
        /// <summary>Inserts one row from assignments, and gives it as an entity.</summary>
        public async Task<T> InsertAsync(Func<TColumns, IEnumerable<Assignment>> assignments, CancellationToken cancellationToken = default)
        {
            ArgumentNullException.ThrowIfNull(assignments);
            var map = table.Map;
            var changes = map.Plan.Evaluate(columns => Assignments.Check(map.Source, assignments(columns)));
            changes = WithKey(map.Statements, changes, () => new ValueNode(SqlValue.Of(Guid.CreateVersion7())));
            var insert = new InsertNode(map.Source, changes.Columns) { Rows = [changes.Values], Returning = map.Columns };
            return await RunAsync(table.Executor, map.Statements, changes, InsertOnAsync, cancellationToken).ConfigureAwait(false);

            async Task<T> InsertOnAsync(Executor executor) =>
                await new Rows<T>(executor, executor.Dialect.Compile(insert), map.Output.Mapping, Access.Write)
                    .OneAsync(Expect.FirstOrDefault, cancellationToken).ConfigureAwait(false) ?? throw map.Statements.Inserts.Dropped(0, 1);
        }

        /// <summary>Inserts a row for each row of a query, in one statement, and gives their count.</summary>
        /// <param name="source">The query.</param>
        /// <param name="assignments">Gets the new row's columns, and the query's.</param>
        /// <param name="cancellationToken">Ends the insert.</param>
        public async Task<int> InsertFromAsync<TSource>(
            RowSource<TSource> source,
            Func<TColumns, TSource, IEnumerable<Assignment>> assignments,
            CancellationToken cancellationToken = default)
        {
            ArgumentNullException.ThrowIfNull(source);
            ArgumentNullException.ThrowIfNull(assignments);
            table.Executor.RequireSameDatabase(source.Executor);
            var (map, plan) = (table.Map, source.Plan.NestedIf(source.Plan.Node.IsReduced));
            var changes = plan.Evaluate(row => Assignments.Check(map.Source, assignments(map.Plan.Selection.Columns, row)));
            changes = WithKey(map.Statements, changes, () => CallNode.Of(SqlFunction.NewGuid, StoreType.Guid));
            if (changes.Columns.IsEmpty)
            {
                throw new ArgumentException("The insert sets no column.", nameof(assignments));
            }

            var insert = new InsertNode(map.Source, changes.Columns) { Query = plan.Node with { Columns = changes.Values } };
            return await RunAsync(table.Executor, map.Statements, changes, InsertOnAsync, cancellationToken).ConfigureAwait(false);

            Task<int> InsertOnAsync(Executor executor) => executor.CountAsync(insert, cancellationToken);
        }
    }

    // As for an entity, a generated key that is left at 0 or empty is one to generate.
    private static Changes WithKey(EntityStatements table, Changes changes, Func<SqlNode> newGuid)
    {
        if (table.Model.Positions(ColumnTraits.Identity | ColumnTraits.GeneratedGuid) is not [var position])
        {
            return changes;
        }

        var key = table.Columns[position];
        if (changes.Columns.IndexOf(key) is >= 0 and var at)
        {
            if (changes.Values[at] is not ValueNode { Value.IsEmpty: true })
            {
                return changes;
            }

            changes = new(changes.Columns.RemoveAt(at), changes.Values.RemoveAt(at));
        }

        return Is(key, ColumnTraits.Identity) ? changes : new(changes.Columns.Add(key), changes.Values.Add(newGuid()));
    }

    private static Task<TResult> RunAsync<TResult>(
        Executor executor,
        EntityStatements table,
        Changes changes,
        Func<Executor, Task<TResult>> insert,
        CancellationToken cancellationToken)
    {
        return changes.Columns.Any(column => Is(column, ColumnTraits.Identity))
            ? executor.TransactAsync(WithGivenKeysAsync, cancellationToken)
            : insert(executor);

        async Task<TResult> WithGivenKeysAsync(DatabaseTransaction transaction)
        {
            var result = await insert(transaction).ConfigureAwait(false);
            await Identities.CatchUpAsync(transaction, table, cancellationToken).ConfigureAwait(false);
            return result;
        }
    }

    private static bool Is(ColumnNode column, ColumnTraits trait) => column.Origin!.Column.Has(trait);
}
