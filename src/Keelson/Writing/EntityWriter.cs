namespace Keelson;

/// <summary>
/// The one path of every write of an entity: take its values, check them, run the statement, and only then change the
/// entity, so that a write that fails leaves it as it was.
/// </summary>
internal sealed class EntityWriter<T>(EntityMapper<T> mapper, EntityStatements table)
{
    private readonly EntityValues<T> _values = new(mapper);

    public Task<T> InsertAsync(Executor executor, T entity, CancellationToken cancellationToken) =>
        InsertAsync(executor, entity, table.Inserts, cancellationToken);

    public async Task<T> InsertAsync(Executor executor, T entity, IWriteForms forms, CancellationToken cancellationToken)
    {
        await TryInsertAsync(executor, entity, forms, cancellationToken).ConfigureAwait(false);
        return entity;
    }

    /// <summary>Runs some kind of insert, and says whether it wrote a row.</summary>
    public async ValueTask<bool> TryInsertAsync(Executor executor, T entity, IWriteForms forms, CancellationToken cancellationToken)
    {
        var row = _values.Take(entity);
        if (_values.PrepareKeys(row) is { } identity)
        {
            return await WriteAllAsync(executor, [entity], row, forms, identity, cancellationToken).ConfigureAwait(false) > 0;
        }

        var insert = forms.For(row, executor.Dialect);
        if (await insert.RunAsync(executor, row, cancellationToken).ConfigureAwait(false) == 0)
        {
            return insert.Shortfall is { } failure ? throw failure(0, 1) : false;
        }

        _values.Fill(entity, insert, row);
        return true;
    }

    public Task<int> InsertManyAsync(Executor executor, IEnumerable<T> entities, CancellationToken cancellationToken) =>
        InsertManyAsync(executor, entities, table.Inserts, cancellationToken);

    public async Task<int> InsertManyAsync(
        Executor executor, IEnumerable<T> entities, IWriteForms forms, CancellationToken cancellationToken)
    {
        var all = EntityValues<T>.ListOf(entities);
        var values = _values.Take(all);
        return await WriteAllAsync(executor, all, values, forms, _values.PrepareKeys(values), cancellationToken).ConfigureAwait(false);
    }

    public Task<long> LoadAsync(
        Executor executor, IAsyncEnumerable<T> entities, IProgress<long>? progress, CancellationToken cancellationToken) =>
        new BulkLoad<T>(table, _values, progress).RunAsync(executor, entities, cancellationToken);

    /// <summary>Gives the row that has an entity's values in a unique index, which is the entity's own if there was none.</summary>
    public async Task<T> GetOrCreateAsync(Executor executor, T entity, UniqueIndex index, CancellationToken cancellationToken)
    {
        // Looking first spares the usual case a write. Only the insert can tell whether a partial index covers the entity.
        var row = _values.Take(entity);
        var written = table.Inserts.For(row, executor.Dialect).Written;
        if (index.Where is null && index.Positions.All(position => written.Contains(position) && !row[position].IsNull))
        {
            var find = executor.Dialect.Compile(table.Select(table.Matching(index.Positions, position => new ValueNode(row[position]))));
            if (await FirstAsync(executor, find, cancellationToken).ConfigureAwait(false) is { } found)
            {
                return found;
            }
        }

        return await InsertAsync(executor, entity, new UpsertForms(table, index) { Chosen = [] }, cancellationToken).ConfigureAwait(false);
    }

    public async Task UpdateAsync(Executor executor, T entity, CancellationToken cancellationToken)
    {
        if (!await TryUpdateAsync(executor, entity, _values.Take(entity), cancellationToken).ConfigureAwait(false))
        {
            throw table.NoRow("update");
        }
    }

    public async Task<int> UpdateManyAsync(Executor executor, IEnumerable<T> entities, CancellationToken cancellationToken)
    {
        var all = EntityValues<T>.ListOf(entities);
        return await WriteAllAsync(executor, all, _values.Take(all), table.Updates, null, cancellationToken).ConfigureAwait(false);
    }

    public async Task<T> SaveAsync(Executor executor, T entity, CancellationToken cancellationToken)
    {
        var row = _values.Take(entity);
        if (!_values.IsNew(row))
        {
            if (await TryUpdateAsync(executor, entity, row, cancellationToken).ConfigureAwait(false))
            {
                return entity;
            }

            // Only the database gives out identities, so one that no row has belongs to a row that was deleted.
            if (_values.HasIdentity
                || (table.ChecksConcurrency && await ExistsAsync(executor, row, cancellationToken).ConfigureAwait(false)))
            {
                throw table.NoRow("save");
            }
        }

        return await InsertAsync(executor, entity, cancellationToken).ConfigureAwait(false);
    }

    public async Task<bool> DeleteAsync(Executor executor, T entity, CancellationToken cancellationToken)
    {
        ArgumentNullException.ThrowIfNull(entity);
        var row = _values.Identify(entity);
        var deleted = await table.Deletes.For(row, executor.Dialect).RunAsync(executor, row, cancellationToken).ConfigureAwait(false);
        return deleted == 0 && table.ChecksConcurrency ? throw table.NoRow("delete") : deleted > 0;
    }

    public async Task<bool> DeleteByKeyAsync(Executor executor, SqlValue[] key, CancellationToken cancellationToken) =>
        (await executor.RunAsync(new(table.DeleteByKey.For(executor.Dialect), key), cancellationToken).ConfigureAwait(false)).Rows > 0;

    public async Task<int> DeleteManyAsync(Executor executor, IEnumerable<T> entities, CancellationToken cancellationToken)
    {
        // An entity that is listed twice would fail its concurrency check the second time.
        var distinct = EntityValues<T>.ListOf(entities).Select(entity => _values.Identify(entity))
            .DistinctBy(row => new RowKey([.. table.Identifying.Select(position => row[position])]));
        return await DeleteAllAsync(executor, [.. distinct.SelectMany(row => row)], table.Deletes, cancellationToken).ConfigureAwait(false);
    }

    public async Task<int> DeleteManyByKeyAsync(Executor executor, IEnumerable<SqlValue[]> keys, CancellationToken cancellationToken)
    {
        var places = Enumerable.Range(0, _values.Width).Select(position => table.Model.Key.IndexOf(position)).ToArray();
        SqlValue[] values = [.. keys.SelectMany(key => places.Select(place => place < 0 ? default : key[place]))];
        return await DeleteAllAsync(executor, values, table.DeletesByKey, cancellationToken).ConfigureAwait(false);
    }

    private Task<int> DeleteAllAsync(Executor executor, SqlValue[] values, DeleteForm form, CancellationToken cancellationToken) =>
        values.Length > 0 && form.ForAll(values) is { } delete
            ? executor.CountAsync(delete, cancellationToken)
            : WriteAllAsync(executor, [], values, form, null, cancellationToken);

    /// <summary>Writes rows in one transaction, and then fills in the entities that were written.</summary>
    private async Task<int> WriteAllAsync(
        Executor executor, T[] entities, SqlValue[] values, IWriteForms forms, long? greatestIdentity, CancellationToken cancellationToken)
    {
        if (values.Length == 0)
        {
            return 0;
        }

        var rows = PendingRows.Check(values, new EntityWrite?[values.Length / _values.Width], forms, executor.Dialect);
        var written = await executor.TransactAsync(RunAsync, cancellationToken).ConfigureAwait(false);
        for (var i = 0; i < entities.Length; i++)
        {
            if (rows.Writes.Span[i] is { } write)
            {
                _values.Fill(entities[i], write, rows.ValuesOf(i, 1).Span);
            }
        }

        return int.CreateSaturating(written);

        async Task<long> RunAsync(DatabaseTransaction transaction)
        {
            await Identities.AdvanceAsync(transaction, table, greatestIdentity, cancellationToken).ConfigureAwait(false);
            if (forms == table.Inserts
                && await Identities.TryReserveAsync(transaction, table, rows, cancellationToken).ConfigureAwait(false))
            {
                var keyed = PendingRows.Check(values, new EntityWrite?[rows.Count], table.Loads, executor.Dialect);
                return await new RowWriter(transaction) { Loaders = [] }.WriteAsync(keyed, cancellationToken).ConfigureAwait(false);
            }

            return await new RowWriter(transaction).WriteAsync(rows, cancellationToken).ConfigureAwait(false);
        }
    }

    private async ValueTask<bool> TryUpdateAsync(Executor executor, T entity, SqlValue[] row, CancellationToken cancellationToken)
    {
        var update = table.Updates.For(row, executor.Dialect);
        var found = await update.RunAsync(executor, row, cancellationToken).ConfigureAwait(false) > 0;
        if (found)
        {
            _values.Fill(entity, update, row);
        }

        return found;
    }

    private async Task<bool> ExistsAsync(Executor executor, SqlValue[] row, CancellationToken cancellationToken)
    {
        var find = new Command(table.Find.For(executor.Dialect), table.Model.Key.Select(position => row[position]).ToArray());
        return await FirstAsync(executor, find, cancellationToken).ConfigureAwait(false) is not null;
    }

    private Task<T?> FirstAsync(Executor executor, Command find, CancellationToken cancellationToken) =>
        new Rows<T>(executor, find, new OrderedMapping<T>(mapper)).OneAsync(Expect.FirstOrDefault, cancellationToken);
}
