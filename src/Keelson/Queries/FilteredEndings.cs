namespace Keelson;

/// <summary>The endings that take a condition, as LINQ's do: each is <c>Where</c> and then the ending.</summary>
public static class FilteredEndings
{
    extension<T, TColumns>(RowSet<T, TColumns> rows)
    {
        /// <summary>Reads the first row for which a condition holds; it is an error if there is none.</summary>
        public Task<T> FirstAsync(Func<TColumns, Expr<bool>> predicate, CancellationToken cancellationToken = default) =>
            rows.Where(predicate).FirstAsync(cancellationToken);

        /// <summary>Reads the first row for which a condition holds, or gives the default if there is none.</summary>
        public Task<T?> FirstOrDefaultAsync(Func<TColumns, Expr<bool>> predicate, CancellationToken cancellationToken = default) =>
            rows.Where(predicate).FirstOrDefaultAsync(cancellationToken);

        /// <summary>Reads the only row for which a condition holds; it is an error if there is none, or more.</summary>
        public Task<T> SingleAsync(Func<TColumns, Expr<bool>> predicate, CancellationToken cancellationToken = default) =>
            rows.Where(predicate).SingleAsync(cancellationToken);

        /// <summary>Reads the only row for which a condition holds, or gives the default if there is none.</summary>
        public Task<T?> SingleOrDefaultAsync(Func<TColumns, Expr<bool>> predicate, CancellationToken cancellationToken = default) =>
            rows.Where(predicate).SingleOrDefaultAsync(cancellationToken);

        /// <summary>Whether a condition holds for some row.</summary>
        public Task<bool> AnyAsync(Func<TColumns, Expr<bool>> predicate, CancellationToken cancellationToken = default) =>
            rows.Where(predicate).AnyAsync(cancellationToken);

        /// <summary>Counts the rows for which a condition holds.</summary>
        public Task<int> CountAsync(Func<TColumns, Expr<bool>> predicate, CancellationToken cancellationToken = default) =>
            rows.Where(predicate).CountAsync(cancellationToken);
    }
}
