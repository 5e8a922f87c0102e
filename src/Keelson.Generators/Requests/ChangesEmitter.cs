using Keelson.Generators.Emitters;
using Keelson.Generators.Naming;
using static Keelson.Generators.Emitters.Known;

namespace Keelson.Generators.Requests;

/// <summary>Writes the file of a patch or insert record.</summary>
internal static class ChangesEmitter
{
    public static void Emit(SourceProductionContext output, ChangesModel record)
    {
        var (type, _, columns) = record.Type;
        var writer = new SourceWriter().Namespace(type.Namespace);
        var contract = $"{Infrastructure}.{(record.IsPatch ? "IPatch" : "IInsert")}<{columns}>";
        using (writer.Blocks([.. type.Containers, $"{type.Header} : {contract}"]))
        using (writer.Block($"void {Infrastructure}.IChanges<{columns}>.AddTo({Infrastructure}.ChangeList changes, {columns} row)"))
        {
            writer.Lines(record.Members.Select(Change));
        }

        writer.AddTo(output, type.FileName);
    }

    private static string Change(ChangeMember member)
    {
        var value = $"this.{Identifiers.Escape(member.Name)}";
        return member.IsOptional ? $"if ({value}.IsGiven) {Set($"{value}.Value")}" : Set(value);

        string Set(string given) => $"changes.Set(row.{Identifiers.Escape(member.Column)}, {given}, {SourceWriter.Literal(member.Name)});";
    }
}
