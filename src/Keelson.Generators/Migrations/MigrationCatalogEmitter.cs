using Keelson.Generators.Emitters;
using static Keelson.Generators.Emitters.Known;
using static Keelson.Generators.Emitters.SourceWriter;

namespace Keelson.Generators.Migrations;

/// <summary>Writes an assembly's migration catalog, and the module initializer that registers it and those that it sees.</summary>
internal static class MigrationCatalogEmitter
{
    private const string Namespace = "Keelson.Generated";

    public static void Emit(
        SourceProductionContext output, MigratingAssembly? assembly, IReadOnlyList<ScriptFile> files, IReadOnlyList<MarkedClass> classes)
    {
        var isEmpty = files.Count + classes.Count == 0;
        if (assembly is null || (isEmpty && assembly.Provided.Count == 0))
        {
            return;
        }

        var writer = new SourceWriter();
        var own = $"global::{Namespace}.{assembly.CatalogName}";
        if (isEmpty)
        {
            writer.Namespace(Namespace);
        }
        else
        {
            writer.Gap().Line($"[assembly: {Infrastructure}.ProvidesMigrations(typeof({own}))]").Namespace(Namespace);
            WriteCatalog(writer, assembly, files, classes);
        }

        CatalogEmitter.WriteInitializer(writer, isEmpty ? assembly.Provided : [own, .. assembly.Provided], "MigrationRegistry");
        writer.AddTo(output, "Keelson-Migrations.g.cs");
    }

    private static void WriteCatalog(
        SourceWriter writer, MigratingAssembly assembly, IReadOnlyList<ScriptFile> files, IReadOnlyList<MarkedClass> classes)
    {
        var name = assembly.CatalogName;
        using var type = writer
            .Summary("This assembly's migrations and seeders.")
            .Line(Hidden)
            .Block($"public sealed class {name} : {Infrastructure}.MigrationCatalog");
        writer.Summary("The one instance.").Line($"public static {name} Instance {{ get; }} = new();");

        // As UTF-8 literals the files are plain data, outside the 16 MB that an assembly's strings share.
        using (Override(writer, "MigrationFile", "GetFiles(string engine)", "", "}"))
        {
            writer.Line($"var files = new global::System.Collections.Generic.List<{Infrastructure}.MigrationFile>();");
            foreach (var engine in files.OrderBy(file => file.Path, StringComparer.Ordinal).GroupBy(file => file.Engine))
            {
                using var block = writer.Block(engine.Key is null ? "// For every engine." : $"if (engine == {Literal(engine.Key)})");
                writer.Lines(engine.Select(file =>
                    $"files.Add(new({Literal(file.Model ?? assembly.Model)}, {Literal(file.Path)}, {Literal(file.Text)}u8));"));
            }

            writer.Gap().Line("return files;");
        }

        var ordered = classes.OrderBy(one => one.Type, StringComparer.Ordinal).ToLookup(one => one.IsSeeder);
        using (Override(writer, "MigrationClass", "GetClasses()", $" => new {Infrastructure}.MigrationClass[]", "};"))
        {
            writer.Lines(ordered[false].Select(one =>
                $"new({Literal(one.Model)}, {Literal(one.Label)}, new({Literal(one.Name)}) {{ After = {List(one.After)}, "
                + $"Before = {List(one.Before)}, Replaces = {List(one.Replaces)}, NoTransaction = {Truth(one.NoTransaction)} }}, "
                + $"{Truth(one.HasDown)}, static () => new {one.Type}()) {{ BuildsSchema = {Truth(one.BuildsSchema)} }},"));
        }

        using (Override(writer, "SeederClass", "GetSeeders()", $" => new {Infrastructure}.SeederClass[]", "};"))
        {
            writer.Lines(ordered[true].Select(one => FormattableString.Invariant(
                $"new({Literal(one.Model)}, {Literal(one.Label)}, {Literal(one.Name)}, {one.Order}, static () => new {one.Type}()),")));
        }
    }

    private static Scope Override(SourceWriter writer, string item, string signature, string body, string close) => writer
        .Gap()
        .Line("/// <inheritdoc/>")
        .Block($"public override global::System.Collections.Generic.IEnumerable<{Infrastructure}.{item}> {signature}{body}", close: close);

    private static string List(IEnumerable<string> items) => $"new string[] {{ {string.Join(", ", items.Select(Literal))} }}";

    private static string Truth(bool value) => value ? "true" : "false";
}
