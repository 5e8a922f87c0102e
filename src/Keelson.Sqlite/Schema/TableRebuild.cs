namespace Keelson.Sqlite;

/// <summary>A written rebuild fitted to the live table: what its note names is as written, and all else is as it is found.</summary>
internal sealed class TableRebuild
{
    private readonly RebuildNote _note;
    private readonly TableSyntax _live;
    private readonly TableSyntax _result;
    private readonly bool _edited;

    private TableRebuild(RebuildNote note, TableSyntax written, TableSyntax live)
    {
        (_note, _live) = (note, live);
        _edited = note.Seal is not null && note.Sealed(written).Seal != note.Seal;
        RequireNoClash();

        var stated = written with { Items = [.. written.Items.Where(item => _edited || note.Touches(item))] };
        var gone = live.Items.Where(item => item.Column is not null && note.Touches(item) && stated.Find(item.Label) is null).ToList();
        var columns = live.Items.Where(item => item.Column is not null)
            .Except(gone).Select(item => stated.Find(item.Label) ?? item).ToList();
        var constraints = live.Items.Where(item => item.Part is { } part && !note.Touches(item) && stated.Find(item.Label) is null
            && !gone.Exists(column => part.Uses(column.Column!.Name, live.Dialect)));
        _result = live with
        {
            Items = [.. columns, .. stated.Items.Except(columns), .. constraints],
            Options = written.Options is "" || note.Seal is null ? live.Options : written.Options,
        };
    }

    public TableName Table => new(_note.Table);

    public TableName Scratch => RebuildScript.Scratch(_note.Table);

    public string Create => _result.Write(Scratch);

    public static async Task<TableRebuild> FitAsync(Executor db, RebuildNote note, string sql, CancellationToken cancellationToken)
    {
        if (db is not DatabaseTransaction)
        {
            throw Stop($"{note.Table} cannot be rebuilt safely outside a transaction. Move the rebuild to a migration that has one.");
        }

        var dialect = db.GetEngine().Dialect;
        var live = await StoredObject.FindAsync(db, "table", note.Table, cancellationToken).ConfigureAwait(false)
            ?? throw Stop($"There is no table {note.Table} to rebuild. If another migration renamed or dropped it, write this one again.");
        return new(note, TableSyntax.Parse(sql, dialect), TableSyntax.Parse(live.Sql, dialect));
    }

    /// <summary>The written copy, with the columns that it did not know of and without those that are no longer there.</summary>
    public string Copy(RowCopy? written)
    {
        if (written is null)
        {
            throw Stop(
                $"Cannot tell how {_note.Table} is copied. Write it as INSERT INTO ... "
                + "(columns) SELECT values FROM ..., naming each column.");
        }

        List<(string, string)> values = [];
        foreach (var item in _result.Items.Where(item => item.Column is { Computed: null }))
        {
            var name = item.Column!.Name;
            var value = written.Values.FirstOrDefault(pair => pair.Column.Equals(name, StringComparison.OrdinalIgnoreCase)).Value
                ?? (_live.Find(item.Label) is not null && !_note.Does(RebuildNote.Add, item) ? _live.Dialect.Quote(name) : null);
            values.AddRange(value is null ? [] : [(name, value)]);
        }

        return $"{written.Before} {RowCopy.Write(values, _live.Dialect)} {written.After}";
    }

    private static KeelsonException Stop(string message) => new(ErrorCode.Migration, message);

    private void RequireNoClash()
    {
        foreach (var (verb, label) in _note.Changes)
        {
            var held = _live.Find(label);
            if (held is null && verb != RebuildNote.Add)
            {
                throw Stop(
                    $"Cannot {verb} {label}: {_note.Table} has none. If another migration renamed or dropped it, write this one again.");
            }

            if (held is { Part: not SchemaForeignKey } && verb == RebuildNote.Add && !_note.Does(RebuildNote.Drop, held))
            {
                throw Stop($"Cannot add {label}: {_note.Table} has it already. If another migration added it, write this one again.");
            }
        }
    }
}
