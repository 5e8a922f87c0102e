namespace Keelson;

/// <summary>
/// Hand-written SQL whose rows are single values, or <see cref="Row"/>s. <see cref="Executor"/> has the same for entities and projections.
/// </summary>
public static class RawValueQueries
{
    /// <summary>Reads every row of a result of one column.</summary>
    public static Task<List<T>> QueryAsync<T>(this Executor db, Sql sql, CancellationToken cancellationToken = default) =>
        Values<T>(db, sql).ToListAsync(cancellationToken);

    /// <summary>Reads every row, with no declared type.</summary>
    public static Task<List<Row>> QueryAsync(this Executor db, Sql sql, CancellationToken cancellationToken = default) =>
        db.QueryAsync<Row>(sql, cancellationToken);

    /// <summary>Reads every row through a function.</summary>
    public static Task<List<T>> QueryAsync<T>(this Executor db, Sql sql, Func<Row, T> map, CancellationToken cancellationToken = default) =>
        db.Rows(sql, new UntypedMapping<T>(map)).ToListAsync(cancellationToken);

    /// <summary>Reads the first row of a result of one column; it is an error if there is none.</summary>
    public static Task<T> QueryFirstAsync<T>(this Executor db, Sql sql, CancellationToken cancellationToken = default) =>
        Values<T>(db, sql).OneAsync(Expect.First, cancellationToken)!;

    /// <summary>Reads the first row of a result of one column, or gives the default if there is none.</summary>
    public static Task<T?> QueryFirstOrDefaultAsync<T>(this Executor db, Sql sql, CancellationToken cancellationToken = default) =>
        Values<T>(db, sql).OneAsync(Expect.FirstOrDefault, cancellationToken);

    /// <summary>Reads the only row of a result of one column; it is an error if there is none, or more.</summary>
    public static Task<T> QuerySingleAsync<T>(this Executor db, Sql sql, CancellationToken cancellationToken = default) =>
        Values<T>(db, sql).OneAsync(Expect.Single, cancellationToken)!;

    /// <summary>Reads the only row of a result of one column, or gives the default if there is none.</summary>
    public static Task<T?> QuerySingleOrDefaultAsync<T>(this Executor db, Sql sql, CancellationToken cancellationToken = default) =>
        Values<T>(db, sql).OneAsync(Expect.SingleOrDefault, cancellationToken);

    /// <summary>Reads one value. No row counts as null, which is an error if <typeparamref name="T"/> cannot hold it.</summary>
    public static Task<T> ScalarAsync<T>(this Executor db, Sql sql, CancellationToken cancellationToken = default) =>
        Values<T>(db, sql).OneAsync(default(T) is null ? Expect.FirstOrDefault : Expect.First, cancellationToken)!;

    /// <summary>Reads the rows of a result of one column as they arrive.</summary>
    public static IAsyncEnumerable<T> StreamAsync<T>(this Executor db, Sql sql, CancellationToken cancellationToken = default) =>
        Values<T>(db, sql).StreamAsync(cancellationToken);

    /// <summary>Reads rows through a function as they arrive.</summary>
    public static IAsyncEnumerable<T> StreamAsync<T>(
        this Executor db, Sql sql, Func<Row, T> map, CancellationToken cancellationToken = default) =>
        db.Rows(sql, new UntypedMapping<T>(map)).StreamAsync(cancellationToken);

    private static Rows<T> Values<T>(Executor db, Sql sql) => db.Rows<T>(
        sql,
        typeof(T) == typeof(Row)
            ? new UntypedMapping<T>(row => (T)(object)row)
            : new NamedMapping<T>(new ScalarReader<T>(DefaultCodec<T>.Value, null)));
}
