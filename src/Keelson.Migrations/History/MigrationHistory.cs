namespace Keelson;

/// <summary>A database's history: Keelson's table, with what other tools' tables add to it. Reading it writes nothing.</summary>
internal sealed class MigrationHistory
{
    private readonly MigrationSetup _setup;
    private readonly HistoryTable _table;
    private readonly Dictionary<MigrationKey, HistoryRow> _rows = [];
    private readonly HashSet<MigrationKey> _claimedByOthers = [];

    /// <summary>The writes that bring the tables in line with what was read, which wait until a command changes something.</summary>
    private readonly List<Func<Executor, CancellationToken, Task>> _owed = [];
    private SqlxHistory? _sqlx;
    private long _lastPosition;

    private MigrationHistory(MigrationSetup setup, TableName table) => (_setup, _table) = (setup, new(table, setup.Engine));

    public IEnumerable<HistoryRow> Rows => _rows.Values;

    /// <summary>What was found in other tools' tables and is not yet in Keelson's.</summary>
    public List<string> Adoptions { get; } = [];

    public static async Task<MigrationHistory> ReadAsync(
        Database db, MigrationSetup setup, List<MigrationDefinition> migrations, CancellationToken cancellationToken)
    {
        var found = await setup.Support.FindTableAsync(db, setup.HistoryTable, cancellationToken).ConfigureAwait(false);
        var history = new MigrationHistory(setup, found.Name);
        HistoryTable.RequireShape(found, HistoryTable.Columns);
        if (!found.Exists)
        {
            history._owed.Add((executor, token) => executor.ExecuteScriptAsync(history._table.Definition, token));
        }

        foreach (var row in found.Exists ? await history._table.ReadAsync(db, cancellationToken).ConfigureAwait(false) : [])
        {
            history._rows[row.Key] = row;
            history._lastPosition = Math.Max(history._lastPosition, row.Position);
        }

        if (setup.Options.AdoptInto is { } model && setup.Models.Contains(model))
        {
            await history.AdoptAsync(db, migrations, cancellationToken).ConfigureAwait(false);
        }

        return history;
    }

    public long NextPosition() => ++_lastPosition;

    /// <summary>Makes the table and records what was adopted. The caller holds the lock.</summary>
    public async Task SettleAsync(Database db, CancellationToken cancellationToken)
    {
        if (_owed.Count > 0)
        {
            await db.TransactAsync(WriteAsync, cancellationToken).ConfigureAwait(false);
            _owed.Clear();
        }

        async Task WriteAsync(Executor transaction)
        {
            foreach (var write in _owed)
            {
                await write(transaction, cancellationToken).ConfigureAwait(false);
            }
        }
    }

    public async Task SaveAsync(Executor db, HistoryRow row, MigrationDefinition? migration, CancellationToken cancellationToken)
    {
        if (row.IsApplied && migration is not null && IsSharedWithSqlx(migration))
        {
            await _sqlx!.RecordAsync(db, migration, row.Duration, cancellationToken).ConfigureAwait(false);
            row = row with { Origin = SqlxHistory.Tool };
        }

        await (_rows.ContainsKey(row.Key) ? _table.UpdateAsync(db, row, cancellationToken) : _table.InsertAsync(db, row, cancellationToken))
            .ConfigureAwait(false);
        _rows[row.Key] = row;
    }

    /// <summary>Records a migration as applied and, if it is a squash, those that it replaces, so that it can be squashed again.</summary>
    public async Task RecordAsync(Executor db, HistoryRow row, MigrationDefinition migration, CancellationToken cancellationToken)
    {
        foreach (var (key, name) in migration.Replaces)
        {
            await SaveAsync(db, new(key, name) { Position = row.Position }, null, cancellationToken).ConfigureAwait(false);
        }

        var checksum = Checksums.Of(migration, _setup.Options.Variables);
        row = row.Finished() with { Checksum = checksum, Origin = migration.Replaces.IsEmpty ? row.Origin : HistoryRow.Squash };
        await SaveAsync(db, row, migration, cancellationToken).ConfigureAwait(false);
    }

    public async Task ForgetAsync(Executor db, PlanEntry entry, CancellationToken cancellationToken)
    {
        foreach (var key in (entry.Definition?.Replaces ?? []).Select(replaced => replaced.Key).Append(entry.Key).Where(_rows.ContainsKey))
        {
            if (_sqlx is not null && key.Model == _setup.Options.AdoptInto)
            {
                await _sqlx.ForgetAsync(db, key, cancellationToken).ConfigureAwait(false);
            }

            if (_claimedByOthers.Contains(key))
            {
                await SaveAsync(db, _rows[key].Finished() with { State = RowState.Reverted }, null, cancellationToken)
                    .ConfigureAwait(false);
            }
            else
            {
                await _table.DeleteAsync(db, key, cancellationToken).ConfigureAwait(false);
                _rows.Remove(key);
            }
        }
    }

    private bool IsSharedWithSqlx(MigrationDefinition migration) =>
        _sqlx is not null && migration.Key.Model == _setup.Options.AdoptInto && SqlxHistory.Sees(migration);

    private async Task AdoptAsync(Database db, List<MigrationDefinition> migrations, CancellationToken cancellationToken)
    {
        foreach (var table in _setup.ForeignTables)
        {
            var found = await _setup.Support.FindTableAsync(db, table, cancellationToken).ConfigureAwait(false);
            var foreign = await ForeignHistory.ReadAsync(db, found, _setup.Options.Variables, cancellationToken).ConfigureAwait(false);
            if (foreign is null && _setup.Options.AdoptFrom is not null && table == _setup.ForeignTables[0] && _rows.Count == 0)
            {
                throw MigrationErrors.Create($"Cannot adopt {found.Name}: there is no such table, or no known tool's columns are in it.");
            }

            var isShared = _setup.Options.KeepSqlxHistory && table.Name == SqlxHistory.Table;
            var rows = foreign is null ? [] : Adoption.RowsOf(foreign, migrations, _rows.ContainsKey, _setup);
            _claimedByOthers.UnionWith(isShared ? [] : rows.Select(row => row.Key));
            if (rows.FindAll(row => !_rows.ContainsKey(row.Key)) is [_, ..] unseen)
            {
                Adoptions.Add($"Adopted from {foreign!.Tool}'s {found.Name}: {MigrationErrors.List(unseen.ConvertAll(row => row.Name))}.");
                unseen.ForEach(Adopt);
            }

            if (isShared)
            {
                ShareWithSqlx(found, migrations, [.. rows.Select(row => row.Key)]);
            }
        }
    }

    private void Adopt(HistoryRow row)
    {
        var adopted = _rows[row.Key] = row with { Position = NextPosition() };
        _owed.Add((db, token) => _table.InsertAsync(db, adopted, token));
    }

    private void ShareWithSqlx(FoundTable found, List<MigrationDefinition> migrations, HashSet<MigrationKey> inSqlx)
    {
        _sqlx = new(found.Name, _setup.Engine);
        if (!found.Exists)
        {
            _owed.Add((db, token) => db.ExecuteScriptAsync(_sqlx.Definition, token));
        }

        foreach (var migration in migrations.Where(IsSharedWithSqlx))
        {
            var (row, isThere) = (_rows.GetValueOrDefault(migration.Key), inSqlx.Contains(migration.Key));
            if (row is { IsApplied: true, Origin: SqlxHistory.Tool } && found.Exists && !isThere)
            {
                // It was in both histories, so sqlx has reverted it.
                _rows.Remove(row.Key);
                _owed.Add((db, token) => _table.DeleteAsync(db, row.Key, token));
            }
            else if (row is { IsApplied: true } && !isThere)
            {
                _owed.Add((db, token) => SaveAsync(db, row, migration, token));
            }
            else if (row is { State: RowState.Reverted } && isThere)
            {
                _rows.Remove(row.Key);
                _owed.Add((db, token) => _table.DeleteAsync(db, row.Key, token));
                _owed.Add((db, token) => _sqlx.ForgetAsync(db, row.Key, token));
            }
        }
    }
}
