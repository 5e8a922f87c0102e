using Keelson.Generators.Models;
using static Keelson.Generators.Emitters.Known;

namespace Keelson.Generators.Emitters;

/// <summary>Writes an entity's file.</summary>
internal static class EntityEmitter
{
    public static void Emit(SourceProductionContext output, EntityModel entity)
    {
        var writer = new SourceWriter().Namespace(entity.Type.Namespace);
        if (entity.Type.IsPartial)
        {
            WritePart(writer, entity);
        }

        ColumnsEmitter.Write(writer, entity, $"{entity.Type.Mapper}.Instance");
        TableEmitter.Write(writer, entity);
        CodecSyntax.WriteConverterAccess(writer, entity.Members.Select(member => member.Mapping));
        writer.AddTo(output, entity.Type.FileName);
    }

    private static void WritePart(SourceWriter writer, EntityModel entity)
    {
        var type = entity.Type;
        var arguments = $"<{type.FullName}, {entity.ColumnsType}>";
        var mapper = entity.IsValid ? $"{type.Mapper}.Instance" : Unmapped;
        using var containers = writer.Blocks([.. type.Containers]);
        using var part = writer.Gap().Lines(type.SilencesLengths ? [SilenceLengths] : [])
            .Block($"{type.Header} : {Infrastructure}.IEntity{arguments}");
        writer
            .Line($"static {Infrastructure}.RowReader<{type.FullName}> {Infrastructure}.IMapped<{type.FullName}>.Reader => {mapper};")
            .Gap().Line($"static {Infrastructure}.EntityMapper{arguments} {Infrastructure}.IEntity{arguments}.Mapper => {mapper};");
        if (entity.IsValid)
        {
            MapperEmitter.Write(writer, entity);
        }
    }
}
