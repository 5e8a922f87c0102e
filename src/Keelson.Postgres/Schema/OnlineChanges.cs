namespace Keelson.Postgres;

/// <summary>Changes a table's indexes and constraints without blocking its writers while its rows are scanned.</summary>
internal sealed class OnlineChanges(PostgresSchemaWriter writer)
{
    public IEnumerable<string> Write(TableDiff table)
    {
        var name = table.New.Name;

        // An index that is replaced stays until its successor is built, so uniqueness never lapses.
        var replaced = table.DroppedParts.OfType<SchemaIndex>().Where(old => table.AddedParts.Any(part => part.Name == old.Name)).ToList();
        return
        [
            .. table.DroppedParts.Where(part => part is not SchemaIndex).Select(part => writer.Drop(name, part)),
            .. replaced.Select(index => writer.Rename(name, index, writer.Aside(index).Name)),
            .. table.AlteredColumns.SelectMany(change => ChangeNullability(name, change)),
            .. table.AddedParts.OfType<SchemaIndex>().Select(index => writer.Add(name, index, concurrently: true)),
            .. table.AddedParts.Where(part => part is not SchemaIndex)
                .SelectMany(part => new[] { AddUnchecked(name, part), Validate(name, part) }),
            .. table.DroppedParts.OfType<SchemaIndex>()
                .Select(index => writer.Drop(name, replaced.Contains(index) ? writer.Aside(index) : index, concurrently: true)),
        ];
    }

    // SET NOT NULL skips its scan when a valid check proves it.
    private IEnumerable<string> ChangeNullability(TableName table, Transition<SchemaColumn> change)
    {
        var column = new ColumnAlteration(writer, table, change);
        var proof = new SchemaCheck(
            writer.Fit($"keelson_not_null_{change.New.Name}"), $"{writer.Dialect.Quote(change.New.Name)} IS NOT NULL");
        return change.New.Nullable
            ? [column.Alter("DROP NOT NULL")]
            :
            [
                AddUnchecked(table, proof),
                .. column.FillNulls(),
                Validate(table, proof),
                column.Alter("SET NOT NULL"),
                writer.Drop(table, proof),
            ];
    }

    private string AddUnchecked(TableName table, TablePart part) => $"{writer.Add(table, part)} NOT VALID";

    private string Validate(TableName table, TablePart part) =>
        $"ALTER TABLE {writer.Dialect.Quote(table)} VALIDATE CONSTRAINT {writer.Dialect.Quote(part.Name)}";
}
