namespace Keelson;

/// <summary>A model beside the live tables that it maps, with every difference that is only one of spelling or naming taken out.</summary>
/// <param name="Live">The live tables that the model maps.</param>
/// <param name="Model">The model's tables, with the ids of the live ones.</param>
/// <param name="Others">The other live tables.</param>
/// <param name="Unknown">What is live, is in no model, and is not Keelson's own.</param>
internal sealed record LiveComparison(
    ImmutableArray<SchemaTable> Live, ImmutableArray<SchemaTable> Model, ImmutableArray<SchemaTable> Others, IReadOnlyList<string> Unknown)
{
    public static async Task<LiveComparison> ReadAsync(Executor db, SchemaModel source, CancellationToken cancellationToken)
    {
        var engine = db.GetEngine().ForSchema();
        var writer = engine.SchemaWriter;
        var declared = source.For(db.GetEngine());
        HashSet<TableName> known =
        [
            .. declared.Select(table => table.Name),
            .. declared.Where(table => table.RenamedFrom is not null).Select(table => table.Name with { Name = table.RenamedFrom! }),
            .. declared.SelectMany(table => table.Parts.OfType<SchemaForeignKey>(), (_, key) => key.Table),
            .. source.Known,
        ];
        var all = await engine.SchemaReader.ReadAsync(db, known, cancellationToken).ConfigureAwait(false);

        // A table that another entity still maps is never the one that was renamed, and nor is another tenant's.
        var foreign = source.Known.Except(declared.Select(table => table.Name)).ToHashSet();
        var schemas = declared.Select(table => table.Name.Schema).ToHashSet();
        var model = Lineage.Trace(
            [.. all.Where(table => !foreign.Contains(table.Name) && schemas.Contains(table.Name.Schema))], declared, writer);
        var wanted = model.ToDictionary(table => table.Id);
        all = InModelsCase(all, wanted, writer);

        List<SchemaTable> live = [];
        foreach (var table in all.Where(table => wanted.ContainsKey(table.Id)))
        {
            live.Add(await new Respelling(db, table, cancellationToken).LikeAsync(wanted[table.Id]).ConfigureAwait(false));
        }

        var renamed = new Renaming([.. live], model, writer).Result.ToDictionary(table => table.Id);
        ImmutableArray<SchemaTable> others = [.. all.Where(table => !wanted.ContainsKey(table.Id))];
        var unknown = others.Where(
            table => !known.Contains(table.Name) && !table.Name.Name.StartsWith("keelson_", StringComparison.Ordinal))
            .Select(table => $"table {table.Name}")
            .Concat(live.SelectMany(table => table.Parts.OfType<UnmodelledPart>(), (table, part) => $"{part.Name} on {table.Name}"));
        return new(
            [.. live], [.. model.Select(table => WithLiveNames(table, renamed.GetValueOrDefault(table.Id), writer))], others, [.. unknown]);
    }

    private static ImmutableArray<SchemaTable> InModelsCase(
        ImmutableArray<SchemaTable> all, Dictionary<string, SchemaTable> wanted, SchemaWriter writer)
    {
        return new Renaming(
            all, [.. all.Select(table => wanted.TryGetValue(table.Id, out var model) ? Recase(table, model) : table)], writer).Result;

        SchemaTable Recase(SchemaTable table, SchemaTable model) =>
            table with { Columns = [.. table.Columns.Select(column => column with { Name = Spelling(model, column.Name) })] };

        string Spelling(SchemaTable model, string name) =>
            model.Columns.FirstOrDefault(column => writer.Names.Equals(column.Name, name))?.Name ?? name;
    }

    // An index or constraint that does the job under another name is not drift, and must be dropped by that name if it comes to that.
    private static SchemaTable WithLiveNames(SchemaTable table, SchemaTable? live, SchemaWriter writer)
    {
        var unmatched = live?.Parts.ToList() ?? [];
        List<TablePart> parts = [];
        foreach (var part in table.Parts)
        {
            var signature = part.Signature(writer.Dialect);
            var same = unmatched.FindAll(other => other.Signature(writer.Dialect) == signature);
            parts.Add(same.Find(other => other.Name == part.Name) ?? same.FirstOrDefault() ?? part);
            unmatched.Remove(parts[^1]);
        }

        return table with
        {
            Parts = [.. parts, .. unmatched.OfType<UnmodelledPart>().Where(other => !parts.Exists(part => part.Name == other.Name))],
        };
    }
}
