using Keelson.Generators.Models;

namespace Keelson.Generators.Emitters;

/// <summary>Puts each table's definition in the assembly's metadata. This is the only file that changes when an entity's line does.</summary>
internal static class DefinitionsEmitter
{
    public static void Emit(SourceProductionContext output, EquatableArray<TableSite> tables)
    {
        if (tables.Count == 0)
        {
            return;
        }

        var attributes = tables
            .OrderBy(table => table.Entity.FullName, StringComparer.Ordinal)
            .Select(table => $"[assembly: {Known.Infrastructure}.TableDefinition({table.Entity.Mapper}.Json, {SourceWriter.Literal(table.File)}, {table.Line})]");
        new SourceWriter().Gap().Lines(attributes).AddTo(output, "Keelson-Definitions.g.cs");
    }
}
