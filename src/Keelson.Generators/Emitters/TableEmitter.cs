using Keelson.Generators.Models;
using Keelson.Generators.Naming;
using static Keelson.Generators.Emitters.SourceWriter;

namespace Keelson.Generators.Emitters;

/// <summary>Writes the class that holds a table's names and its property on the database.</summary>
internal static class TableEmitter
{
    public static void Write(SourceWriter writer, EntityModel entity)
    {
        var type = entity.Type;
        using var declaration = writer
            .Summary($"The table of <see cref=\"{type.FullName}\"/>.")
            .Block($"{type.Accessibility} static class {type.TableClassName}");
        WriteNames(writer, entity);

        var table = $"global::Keelson.Table{KeySyntax.TypeArguments(entity)}";
        if (entity.TableProperty is { } property)
        {
            var value = entity.IsValid ? $"new(db, {type.Mapper}.Instance)" : Known.Unmapped;
            using var extension = writer.Gap().Block("extension(global::Keelson.Executor db)");
            writer
                .Summary($"The table {ColumnsEmitter.Code(entity.Table.Name)}.")
                .Line($"public {table} {Identifiers.Escape(property)} => {value};");
        }

        if (entity.Key is { Count: > 1 } key)
        {
            writer.Summary("Reads the row that has a key, or gives null.");
            WriteByKey(writer, $"{type.FullName}?", "FindAsync", table, key);
            writer.Summary("Deletes the row that has a key, and says whether there was one.");
            WriteByKey(writer, "bool", "DeleteAsync", table, key);
        }
    }

    private static void WriteNames(SourceWriter writer, EntityModel entity)
    {
        writer.Summary("The table's name.").Line($"public const string TableName = {Literal(entity.Table.Name)};");
        if (entity.Table.Schema is { } schema)
        {
            writer.Summary("The schema that holds the table.").Line($"public const string SchemaName = {Literal(schema)};");
        }

        using var names = writer.Summary("The name of each property's column.").Block("public static class ColumnNames");
        foreach (var member in entity.Members)
        {
            writer
                .Summary(ColumnsEmitter.Code(member.Column))
                .Line($"public const string {Identifiers.Escape(member.Name)} = {Literal(member.Column)};");
        }
    }

    private static void WriteByKey(SourceWriter writer, string result, string method, string table, IReadOnlyList<MemberModel> key)
    {
        var names = Identifiers.Parameters(key.Select(part => part.Name), "table", "cancellationToken");
        writer
            .Line($"public static global::System.Threading.Tasks.Task<{result}> {method}(")
            .Line($"    this {table} table,")
            .Lines(key.Select((part, i) => $"    {part.Type} {names[i]},"))
            .Line("    global::System.Threading.CancellationToken cancellationToken = default) =>")
            .Line($"    table.{method}(key: ({string.Join(", ", names)}), cancellationToken);");
    }
}
