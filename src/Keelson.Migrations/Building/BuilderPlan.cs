namespace Keelson;

/// <summary>Turns a builder's steps into diffs for one engine, remembering the columns that earlier steps declared.</summary>
internal sealed class BuilderPlan(Engine engine)
{
    private readonly SchemaWriter _writer = engine.ForSchema().SchemaWriter;
    private readonly SchemaResolver _resolver = new(engine);
    private readonly Dictionary<TableName, ImmutableArray<SchemaColumn>> _known = [];

    public SchemaDiff Create(EntityDefinition definition)
    {
        var tables = _resolver.Resolve([definition]);
        _known[definition.Table] = tables[0].Columns;
        return SchemaDiff.Between([], tables, _writer);
    }

    public SchemaDiff Rename(Transition<TableName> rename)
    {
        _known[rename.New] = _known.Remove(rename.Old, out var columns) ? columns : [];
        return new() { TableRenames = [rename] };
    }

    public SchemaDiff Alter(TableChanges changes)
    {
        var name = changes.Definition.Table;
        var declared = _resolver.Unnamed(changes.Definition);
        var earlier = _known.GetValueOrDefault(name, [])
            .Select(column => column with { Name = changes.ColumnRenames.Find(rename => rename.Old == column.Name).New ?? column.Name })
            .Where(column => !changes.DroppedColumns.Contains(column.Name))
            .ToList();
        var table = Named(declared with { Columns = [.. declared.Columns.UnionBy(earlier, column => column.Name)], IsPartial = true });
        _known[name] = table.Columns;

        var stated = table.Columns.Take(declared.Columns.Length).ToLookup(column => changes.AlteredColumns.Contains(column.Name));
        if (stated[false].FirstOrDefault(column => column.NeedsValue()) is { } required)
        {
            throw new KeelsonException(
                ErrorCode.Schema,
                $"The new column {name}.{required.Name} is required and has no default for the rows there. "
                + "Give it one, or make it nullable.");
        }

        if (stated[true].FirstOrDefault(column => column.Computed is not null) is { } computed)
        {
            throw new KeelsonException(
                ErrorCode.Schema, $"{name}.{computed.Name} cannot be altered into a computed column. Drop it and add it again.");
        }

        var diff = new TableDiff(table with { Columns = [], Parts = [] }, table)
        {
            ColumnRenames = [.. changes.ColumnRenames],
            DroppedColumns = [.. changes.DroppedColumns.Select(column => new SchemaColumn(column, ""))],
            AlteredColumns = [.. stated[true].Select(column => new Transition<SchemaColumn>(Before(column, earlier), column))],
            AddedColumns = [.. stated[false]],
            DroppedParts = Named(new(name, [], [.. changes.DroppedParts]) { IsPartial = true }).Parts,
            RenamedParts =
            [
                .. changes.IndexRenames.Select(rename => new Transition<TablePart>(Index(name, rename.Old), Index(name, rename.New))),
            ],
            AddedParts = table.Parts,
        };
        return new() { Altered = [diff] };
    }

    // Of a column that no step declared nothing is known, so it is taken to differ in every way that can be restated.
    private static SchemaColumn Before(SchemaColumn column, List<SchemaColumn> earlier) => earlier.Find(other => other.Name == column.Name)
        ?? new(column.Name, "") { Nullable = !column.Nullable, Identity = true };

    private SchemaTable Named(SchemaTable table) => _writer.Adapt(PartNaming.Name(_writer, [table])[0]);

    private SchemaIndex Index(TableName table, string name) => new(_writer.Fit(_writer.InSchemaOf(table, name)), [], false, null);
}
