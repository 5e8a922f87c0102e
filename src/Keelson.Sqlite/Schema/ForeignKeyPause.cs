namespace Keelson.Sqlite;

/// <summary>Turns foreign keys off for a script that drops tables, since DROP TABLE deletes the rows and so fires cascades.</summary>
internal sealed class ForeignKeyPause
{
    private bool _wereOn;
    private bool _unchecked;

    public async Task BeginAsync(Executor db, bool mayDrop, CancellationToken cancellationToken)
    {
        _wereOn = await AreOnAsync(db, cancellationToken).ConfigureAwait(false);
        if (mayDrop)
        {
            await db.ExecuteAsync($"PRAGMA foreign_keys = OFF", cancellationToken).ConfigureAwait(false);
        }
    }

    /// <summary>Makes sure that dropping a table changes no other.</summary>
    public async Task BeforeDropAsync(Executor db, string table, CancellationToken cancellationToken)
    {
        // The script may have turned them on again. Inside a transaction this does nothing.
        await db.ExecuteAsync($"PRAGMA foreign_keys = OFF", cancellationToken).ConfigureAwait(false);
        if (!await AreOnAsync(db, cancellationToken).ConfigureAwait(false))
        {
            _unchecked = _wereOn;
            return;
        }

        var child = await db.ScalarAsync<string?>(
            $"""
            SELECT t.name FROM sqlite_master t, pragma_foreign_key_list(t.name) k
            WHERE t.type = 'table' AND k."table" = {table} COLLATE NOCASE AND t.name <> {table} COLLATE NOCASE
            """,
            cancellationToken).ConfigureAwait(false);
        if (child is not null)
        {
            throw new KeelsonException(
                ErrorCode.Schema,
                $"Cannot drop or rebuild {table} inside a transaction that is already open: SQLite would change the rows of {child} that "
                + "refer to it. Run this outside the transaction.");
        }
    }

    public async Task CheckAsync(Executor db, CancellationToken cancellationToken)
    {
        if (_unchecked
            && await db.QueryFirstOrDefaultAsync<Row>($"PRAGMA foreign_key_check", cancellationToken).ConfigureAwait(false) is { } row)
        {
            throw Failures.FromDatabase(
                ErrorCode.ForeignKeyViolation,
                $"row {row[1]} of {row[0]} has no match in {row[2]}. Correct or delete such rows first",
                null,
                $"{row[0]}");
        }
    }

    public async Task EndAsync(Executor db)
    {
        if (_wereOn && !await AreOnAsync(db, default).ConfigureAwait(false) && !await TurnOnAsync(db).ConfigureAwait(false))
        {
            // They were turned off outside any transaction, so the one that is open is the script's own, left unfinished.
            await db.ExecuteAsync($"ROLLBACK").ConfigureAwait(false);
            await TurnOnAsync(db).ConfigureAwait(false);
        }
    }

    private static async Task<bool> TurnOnAsync(Executor db)
    {
        await db.ExecuteAsync($"PRAGMA foreign_keys = ON").ConfigureAwait(false);
        return await AreOnAsync(db, default).ConfigureAwait(false);
    }

    private static Task<bool> AreOnAsync(Executor db, CancellationToken cancellationToken) =>
        db.ScalarAsync<bool>($"PRAGMA foreign_keys", cancellationToken);
}
