namespace Keelson;

/// <summary>
/// The one path of every write of an entity: take its values, check them, run the statement, and only then change the
/// entity, so that a write that fails leaves it as it was.
/// </summary>
internal sealed class EntityWriter<T>(EntityMapper<T> mapper, EntityStatements statements)
{
    private readonly TableModel _model = mapper.Table;
    private readonly int _identity = mapper.Table.Positions(ColumnTraits.Identity) is [var position] ? position : -1;
    private readonly int _generatedGuid = mapper.Table.Positions(ColumnTraits.GeneratedGuid) is [var position] ? position : -1;
    private readonly bool _checksConcurrency = !mapper.Table.Positions(ColumnTraits.ConcurrencyCheck).IsEmpty;

    public async Task<T> InsertAsync(Executor executor, T entity, CancellationToken cancellationToken)
    {
        var values = Bind(entity);
        if (GivenIdentity(values) is not null)
        {
            await InsertAllAsync(executor, [entity], values, cancellationToken).ConfigureAwait(false);
            return entity;
        }

        GenerateKey(values);
        var insert = statements.Insert(statements.OmittedFromInsert(values), 1, executor.Dialect);
        RequireInserted(await insert.RunAsync(executor, statements.Name, values, cancellationToken).ConfigureAwait(false), 1);
        Fill(entity, insert, values);
        return entity;
    }

    public async Task<int> InsertManyAsync(Executor executor, IEnumerable<T> entities, CancellationToken cancellationToken)
    {
        var all = entities.ToArray();
        var values = new SqlValue[checked(all.Length * mapper.Width)];
        for (var i = 0; i < all.Length; i++)
        {
            mapper.BindWhole(all[i] ?? throw new ArgumentException($"The entity at position {i} is null.", nameof(entities)), RowOf(values, i));
        }

        if (all.Length > 0)
        {
            await InsertAllAsync(executor, all, values, cancellationToken).ConfigureAwait(false);
        }

        return all.Length;
    }

    public async Task UpdateAsync(Executor executor, T entity, CancellationToken cancellationToken)
    {
        if (!await TryUpdateAsync(executor, entity, Bind(entity), cancellationToken).ConfigureAwait(false))
        {
            throw NoRow("update");
        }
    }

    public async Task<T> SaveAsync(Executor executor, T entity, CancellationToken cancellationToken)
    {
        var values = Bind(entity);
        var generated = Math.Max(_identity, _generatedGuid);
        if (generated < 0 || !values[generated].IsEmpty)
        {
            if (await TryUpdateAsync(executor, entity, values, cancellationToken).ConfigureAwait(false))
            {
                return entity;
            }

            // Only the database gives out identities, so one that no row has belongs to a row that was deleted.
            if (_identity >= 0 || (_checksConcurrency && await ExistsAsync(executor, values, cancellationToken).ConfigureAwait(false)))
            {
                throw NoRow("save");
            }
        }

        return await InsertAsync(executor, entity, cancellationToken).ConfigureAwait(false);
    }

    public async Task<bool> DeleteAsync(Executor executor, T entity, CancellationToken cancellationToken)
    {
        ArgumentNullException.ThrowIfNull(entity);
        var values = new SqlValue[mapper.Width];
        mapper.Bind(entity, values);
        var outcome = await executor.RunAsync(new(statements.Delete.For(executor.Dialect), values), cancellationToken).ConfigureAwait(false);
        return outcome.Rows == 0 && _checksConcurrency ? throw NoRow("delete") : outcome.Rows > 0;
    }

    public async Task<bool> DeleteByKeyAsync(Executor executor, SqlValue[] key, CancellationToken cancellationToken) =>
        (await executor.RunAsync(new(statements.DeleteByKey.For(executor.Dialect), key), cancellationToken).ConfigureAwait(false)).Rows > 0;

    private async Task InsertAllAsync(Executor executor, T[] entities, SqlValue[] values, CancellationToken cancellationToken)
    {
        var inserts = new EntityWrite[entities.Length];
        await executor.TransactAsync(RunAsync, cancellationToken).ConfigureAwait(false);
        for (var i = 0; i < entities.Length; i++)
        {
            Fill(entities[i], inserts[i], RowOf(values, i));
        }

        async Task RunAsync(DatabaseTransaction transaction)
        {
            long? greatestGiven = null;
            for (var i = 0; i < entities.Length; i++)
            {
                GenerateKey(RowOf(values, i));
                greatestGiven = GivenIdentity(RowOf(values, i)) is { } given && !(given < greatestGiven) ? given : greatestGiven;
            }

            if (greatestGiven is { } key && executor.Dialect.AdvanceIdentity(statements.Name, _model.Columns[_identity].Name, key) is { } advance)
            {
                await transaction.ExecuteAsync(advance, cancellationToken).ConfigureAwait(false);
            }

            for (int start = 0, rows; start < entities.Length; start += rows)
            {
                (var insert, rows) = NextInsert(executor.Dialect, values, start);
                var group = values.AsMemory(start * mapper.Width, rows * mapper.Width);
                RequireInserted(await insert.RunAsync(transaction, statements.Name, group, cancellationToken).ConfigureAwait(false), rows);
                Array.Fill(inserts, insert, start, rows);
            }
        }
    }

    /// <summary>The statement for as many of the next rows as leave out the same columns: a power of two, so that few forms are ever rendered.</summary>
    private (EntityWrite Insert, int Rows) NextInsert(Dialect dialect, SqlValue[] values, int start)
    {
        var omitted = statements.OmittedFromInsert(RowOf(values, start));
        var single = statements.Insert(omitted, 1, dialect);
        var most = single.Written.IsEmpty ? 1 : Math.Min(dialect.MaxRowsPerInsert, dialect.MaxParameters / single.Written.Length);
        var rows = 1;
        while (rows < most && (start + rows) * mapper.Width < values.Length && statements.OmittedFromInsert(RowOf(values, start + rows)) == omitted)
        {
            rows++;
        }

        rows = 1 << int.Log2(rows);
        return (rows == 1 ? single : statements.Insert(omitted, rows, dialect), rows);
    }

    private async ValueTask<bool> TryUpdateAsync(Executor executor, T entity, SqlValue[] values, CancellationToken cancellationToken)
    {
        var update = statements.Update(values);
        var found = await update.RunAsync(executor, statements.Name, values, cancellationToken).ConfigureAwait(false) > 0;
        if (found)
        {
            Fill(entity, update, values);
        }

        return found;
    }

    private async Task<bool> ExistsAsync(Executor executor, SqlValue[] values, CancellationToken cancellationToken)
    {
        var find = new Command(statements.Find.For(executor.Dialect), _model.Key.Select(position => values[position]).ToArray());
        return await new Rows<T>(executor, find, new OrderedMapping<T>(mapper)).OneAsync(Expect.FirstOrDefault, cancellationToken).ConfigureAwait(false) is not null;
    }

    private SqlValue[] Bind(T entity)
    {
        ArgumentNullException.ThrowIfNull(entity);
        var values = new SqlValue[mapper.Width];
        mapper.BindWhole(entity, values);
        return values;
    }

    private Span<SqlValue> RowOf(SqlValue[] values, int row) => values.AsSpan(row * mapper.Width, mapper.Width);

    private long? GivenIdentity(ReadOnlySpan<SqlValue> values) => _identity < 0 || values[_identity].IsEmpty ? null : values[_identity].Int64;

    private void GenerateKey(Span<SqlValue> values)
    {
        if (_generatedGuid >= 0 && values[_generatedGuid].IsEmpty)
        {
            values[_generatedGuid] = SqlValue.Of(Guid.CreateVersion7());
        }
    }

    private void Fill(T entity, EntityWrite write, ReadOnlySpan<SqlValue> values)
    {
        if (_generatedGuid >= 0)
        {
            mapper.Assign(entity, _generatedGuid, values[_generatedGuid]);
        }

        foreach (var position in write.Returned)
        {
            try
            {
                mapper.Assign(entity, position, values[position]);
            }
            catch (Exception e) when (ReadFailure.IsOne(e))
            {
                throw ReadFailure.Create(mapper.Describe(position), _model.Columns[position].Name, values[position].Type.ToString(), e);
            }
        }
    }

    // Generated values are matched to entities by position, which a row that a trigger or rule dropped would shift.
    private void RequireInserted(long inserted, int expected)
    {
        if (inserted != expected)
        {
            throw new KeelsonException(
                ErrorCode.Database, $"The database reported {inserted} of {expected} rows inserted into {statements.Name}. A trigger or conflict rule may have dropped some.");
        }
    }

    private ConcurrencyException NoRow(string verb) => new(
        $"Cannot {verb} this {_model.Entity}: no row of {statements.Name} has its key"
        + (_checksConcurrency ? " and its [ConcurrencyCheck] values. It was changed or deleted; read it again." : ". It was deleted, or never inserted."))
    {
        Table = statements.Name.ToString(),
    };
}
