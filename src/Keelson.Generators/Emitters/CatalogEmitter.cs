using Keelson.Generators.Models;
using static Keelson.Generators.Emitters.Known;

namespace Keelson.Generators.Emitters;

/// <summary>Writes an assembly's catalog, and the module initializer that registers it with those that the assembly references.</summary>
internal static class CatalogEmitter
{
    private const string Namespace = "Keelson.Generated";

    public static void Emit(SourceProductionContext output, CatalogModel? catalog)
    {
        if (catalog is null or { IsEmpty: true, Assembly.Provided.Count: 0 })
        {
            return;
        }

        var writer = new SourceWriter();
        var own = $"global::{Namespace}.{catalog.Assembly.CatalogName}";
        if (catalog.IsEmpty)
        {
            WriteInitializer(writer.Namespace(Namespace), catalog.Assembly.Provided);
        }
        else
        {
            writer.Gap().Line($"[assembly: {Infrastructure}.ProvidesCatalog(typeof({own}))]").Namespace(Namespace);
            WriteCatalog(writer, catalog);
            WriteInitializer(writer, [own, .. catalog.Assembly.Provided]);
            CodecSyntax.WriteConverterAccess(writer, catalog.Codecs);
        }

        writer.AddTo(output, "Keelson-Catalog.g.cs");
    }

    private static void WriteCatalog(SourceWriter writer, CatalogModel catalog)
    {
        var name = catalog.Assembly.CatalogName;
        using var type = writer
            .Summary("What this assembly adds to the models.")
            .Line(Hidden)
            .Block($"public sealed class {name} : {Infrastructure}.Catalog");
        writer.Summary("The one instance.").Line($"public static {name} Instance {{ get; }} = new();");

        writer.Gap().Line("/// <inheritdoc/>");
        const string Strings = "global::System.Collections.Generic.IEnumerable<string>";
        using (writer.Block($"public override {Strings} GetDefinitions() => new string[]", close: "};"))
        {
            writer.Lines(catalog.Entities.Select(entity => $"{entity.Mapper}.Json,"));
        }

        using var method = writer.Gap().Line("/// <inheritdoc/>").Block("public override void RegisterCodecs()");
        writer.Lines(catalog.Codecs.Select(codec =>
            $"{Codecs}.{(codec.IsValueType ? "RegisterValueType" : "Register")}({CodecSyntax.Of(codec)});"));
    }

    // Being local to its file, it cannot meet its namesake from an assembly that shares its internals.
    public static void WriteInitializer(SourceWriter writer, IEnumerable<string> types, string registry = "Registry")
    {
        using var type = writer.Gap().Block("file static class Registration");
        using var method = writer.Line("[global::System.Runtime.CompilerServices.ModuleInitializer]").Block("internal static void Run()");
        writer.Lines(types.Select(provided => $"{Infrastructure}.{registry}.Add({provided}.Instance);"));
    }
}
