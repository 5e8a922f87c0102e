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

        /// <summary>Updates the rows in one statement, and gives them whole as they now are, in no particular order.</summary>
        public Task<List<T>> UpdateReturningAsync(
            Func<TColumns, IEnumerable<Assignment>> assignments, CancellationToken cancellationToken = default)
        {
            var target = WriteTarget<T, TColumns>.Of(T.Mapper, query.Plan, "Update");
            return Returned(query, target.Update(assignments) with { Returning = target.Map.Columns }).ToListAsync(cancellationToken);
        }

        /// <summary>Deletes the rows in one statement, and gives them whole as they were, in no particular order.</summary>
        public Task<List<T>> DeleteReturningAsync(CancellationToken cancellationToken = default)
        {
            var target = WriteTarget<T, TColumns>.Of(T.Mapper, query.Plan, "Delete");
            return Returned(query, target.Delete() with { Returning = target.Map.Columns }).ToListAsync(cancellationToken);
        }
    }

    private static Rows<T> Returned<T, TColumns>(Query<T, TColumns> query, StatementNode write)
        where T : IEntity<T, TColumns>
        where TColumns : IColumns<T, TColumns>
    {
        query.Output.RefuseIncludes("the rows that a write returns");
        return new(query.Executor, query.Executor.Dialect.Compile(write), T.Mapper.Declared.Output.Mapping, Access.Write);
    }
}
