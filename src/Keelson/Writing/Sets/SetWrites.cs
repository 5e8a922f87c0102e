namespace Keelson;

/// <summary>Updates and deletes of the rows that a query finds. A query that narrows nothing is refused.</summary>
public static class SetWrites
{
    extension<T, TColumns>(Query<T, TColumns> query)
        where T : IEntity<T, TColumns>
        where TColumns : IColumns<T, TColumns>
    {
        /// <summary>Updates the rows in one statement, and gives their count.</summary>
        public Task<int> UpdateAsync(Func<TColumns, IEnumerable<Assignment>> assignments, CancellationToken cancellationToken = default) =>
            query.Executor.CountAsync(WriteTarget<T, TColumns>.Of(T.Mapper, query.Plan, "Update").Update(assignments), cancellationToken);

        /// <summary>Deletes the rows in one statement, and gives their count.</summary>
        public Task<int> DeleteAsync(CancellationToken cancellationToken = default) =>
            query.Executor.CountAsync(WriteTarget<T, TColumns>.Of(T.Mapper, query.Plan, "Delete").Delete(), cancellationToken);
    }
}
