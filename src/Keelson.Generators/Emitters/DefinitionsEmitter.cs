using Keelson.Generators.Models;

namespace Keelson.Generators.Emitters;

/// <summary>Puts each table's definition in the assembly's metadata. No other file changes when an entity's line does.</summary>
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
            .Select(table => $"{table.Entity.Mapper}.Json, {SourceWriter.Literal(table.File)}, {table.Line}")
            .Select(arguments => $"[assembly: {Known.Infrastructure}.TableDefinition({arguments})]");
        new SourceWriter().Gap().Lines(attributes).AddTo(output, "Keelson-Definitions.g.cs");
    }
}
