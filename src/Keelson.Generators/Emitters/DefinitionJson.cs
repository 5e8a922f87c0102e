using Keelson.Generators.Models;

namespace Keelson.Generators.Emitters;

/// <summary>Writes a table's definition in the format that Keelson.Migrations reads.</summary>
internal static class DefinitionJson
{
    private const int Version = 1;

    public static string Of(EntityModel entity)
    {
        // Two properties may describe one foreign key; the one that gives a delete rule speaks for both.
        var links = entity.Relations
            .Select(relation => relation.ForeignKey)
            .OfType<RelationModel>()
            .GroupBy(relation => (relation.HoldsForeignKey, relation.TargetTable, relation.Columns, relation.TargetColumns))
            .Select(same => same.OrderBy(relation => relation.OnDelete == DeleteRule.Refuse).First())
            .ToLookup(relation => relation.HoldsForeignKey);
        return new JsonObject()
            .Add("version", Version)
            .Add("entity", entity.Type.DisplayName)
            .Add("model", entity.Model)
            .Add("name", entity.Table.Name)
            .Add("schema", entity.Table.Schema)
            .Add("renamedFrom", entity.RenamedFrom)
            .Add("unmanaged", !entity.IsManaged)
            .Add("columns", entity.Columns.Select(Column))
            .Add("key", entity.Key.Select(part => part.Column))
            .Add("indexes", entity.Indexes.Select(Index).Concat(SearchIndex(entity)))
            .Add("checks", entity.Checks.Select(Check))
            .Add("foreignKeys", links[true].Select(ForeignKey))
            .Add("referencedBy", links[false].Select(ReferencedBy))
            .ToString();
    }

    private static JsonObject Column(ColumnModel column) => new JsonObject()
        .Add("name", column.Member.Column)
        .Add("property", column.Member.Name)
        .Add("type", column.Member.Mapping.Stored.StoreType.ToString())
        .Add("nullable", column.Has(ColumnTraits.Nullable))
        .Add("identity", column.Has(ColumnTraits.Identity))
        .Add("maxLength", column.MaxLength)
        .Add("precision", column.Precision)
        .Add("scale", column.Scale)
        .Add("renamedFrom", column.RenamedFrom)
        .Add("sqlType", ByEngine(column.SqlType))
        .Add("collation", ByEngine(column.Collation))
        .Add("computed", ByEngine(column.Computed))
        .Add("defaultSql", ByEngine(column.DefaultSql))
        .Add("default", ByEngine(column.Default));

    private static JsonObject ByEngine(IEnumerable<EngineText> texts) =>
        texts.Aggregate(new JsonObject(), (map, one) => map.Add(one.Engine, one.Text));

    private static JsonObject Index(IndexModel index) => new JsonObject()
        .Add("name", index.Name)
        .Add("unique", index.IsUnique)
        .Add("columns", index.Columns.Select(column => new JsonObject().Add("name", column.Name).Add("descending", column.IsDescending)))
        .Add("where", index.Where);

    private static IEnumerable<JsonObject> SearchIndex(EntityModel entity) => entity.Columns
        .Where(column => column.Search is not null)
        .GroupBy(column => column.Search!.Language, (language, columns) => new JsonObject()
            .Add(
                "columns",
                columns.Select(one => new JsonObject().Add("name", one.Member.Column).Add("form", $"Search{one.Search!.Weight}")))
            .Add("search", language));

    private static JsonObject Check(CheckModel check) =>
        new JsonObject().Add("name", check.Name).Add("sql", check.Sql).Add("engine", check.Engine);

    private static JsonObject ForeignKey(RelationModel relation) => new JsonObject()
        .Add("columns", relation.Columns.Select(column => column.Name))
        .Add("table", relation.TargetTable.Name)
        .Add("schema", relation.TargetTable.Schema)
        .Add("references", relation.TargetColumns.Select(column => column.Name))
        .Add("onDelete", relation.OnDelete == DeleteRule.Refuse ? null : relation.OnDelete.ToString());

    private static JsonObject ReferencedBy(RelationModel relation) => new JsonObject()
        .Add("table", relation.TargetTable.Name)
        .Add("schema", relation.TargetTable.Schema)
        .Add("columns", relation.TargetColumns.Select(column => column.Name))
        .Add("references", relation.Columns.Select(column => column.Name));
}
