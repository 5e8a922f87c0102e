namespace Keelson;

/// <summary>Gives a live table its model's spelling of each type and expression that the server takes for the same.</summary>
internal sealed class Respelling(Executor db, SchemaTable live, CancellationToken cancellationToken)
{
    private readonly Dialect _dialect = db.GetEngine().Dialect;
    private readonly SchemaReader _reader = db.GetEngine().ForSchema().SchemaReader;
    private readonly Dictionary<string, string?> _spellings = [];

    public async Task<SchemaTable> LikeAsync(SchemaTable model)
    {
        // The server knows only the live names, so a model that renames columns is put back into those.
        var writer = db.GetEngine().ForSchema().SchemaWriter;
        model = new Renaming([model], [live], writer).Result[0];
        List<SchemaColumn> columns = [];
        foreach (var column in live.Columns)
        {
            var wanted = model.Columns.FirstOrDefault(other => other.Id == column.Id);
            columns.Add(wanted is null ? column : await LikeAsync(column, wanted).ConfigureAwait(false));
        }

        List<TablePart> parts = [];
        foreach (var part in live.Parts)
        {
            parts.Add(await LikeAsync(part, model).ConfigureAwait(false));
        }

        return live with { Columns = [.. columns], Parts = [.. parts] };
    }

    private async Task<SchemaColumn> LikeAsync(SchemaColumn column, SchemaColumn wanted)
    {
        column = _reader.Reconcile(live, column, wanted);
        if (await AreSameAsync(column.Type, wanted.Type, type => $"CAST(NULL AS {type})").ConfigureAwait(false))
        {
            column = column with
            {
                Type = wanted.Type,
                Kind = wanted.Kind,
                MaxLength = wanted.MaxLength,
                Precision = wanted.Precision,
                Scale = wanted.Scale,
            };
        }

        string AsStored(string sql) => $"CAST(({sql}) AS {column.Type})";
        var sameDefault = await AreSameAsync(column.Default, wanted.Default, AsStored).ConfigureAwait(false);
        var sameComputed = await AreSameAsync(column.Computed, wanted.Computed, AsStored).ConfigureAwait(false);
        return column with { Default = (sameDefault ? wanted : column).Default, Computed = (sameComputed ? wanted : column).Computed };
    }

    private async Task<TablePart> LikeAsync(TablePart part, SchemaTable model)
    {
        if (part.Condition() is not { } condition)
        {
            return part;
        }

        var candidates = model.Parts.Where(other => other is SchemaCheck == part is SchemaCheck).OrderBy(other => other.Name != part.Name);
        foreach (var wanted in candidates.Select(other => other.Condition()))
        {
            if (await AreSameAsync(condition, wanted, sql => sql).ConfigureAwait(false))
            {
                return part.WithCondition(wanted);
            }
        }

        return part;
    }

    private async Task<bool> AreSameAsync(string? held, string? wanted, Func<string, string> asExpression) => held == wanted
        || (held is not null && wanted is not null && (_dialect.Normalize(held) == _dialect.Normalize(wanted)
            || (await SpellAsync(asExpression(held)).ConfigureAwait(false) is { } spelling
                && spelling == await SpellAsync(asExpression(wanted)).ConfigureAwait(false))));

    private async Task<string?> SpellAsync(string sql) => _spellings.TryGetValue(sql, out var spelling)
        ? spelling
        : _spellings[sql] = await _reader.RespellAsync(db, live.Name, sql, cancellationToken).ConfigureAwait(false);
}
