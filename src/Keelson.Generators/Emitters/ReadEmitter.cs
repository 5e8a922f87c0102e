using Keelson.Generators.Models;
using Keelson.Generators.Naming;

namespace Keelson.Generators.Emitters;

/// <summary>Writes a reader's <c>Read</c> method, which makes an object from a row.</summary>
internal static class ReadEmitter
{
    public static void Write(SourceWriter writer, MappedType model, Func<MemberModel, int, string> read)
    {
        var (arguments, initializers, afterwards) = model.Construction;
        using var method = writer
            .Gap()
            .Block($"public override {model.Type.FullName} Read<TRow>(ref TRow row, global::System.ReadOnlySpan<int> at)");

        var end = initializers.Count == 0 ? ");" : ")";
        List<string> call =
        [
            $"{(afterwards.Count == 0 ? "return" : "var made =")} new {model.Type.FullName}({(arguments.Count == 0 ? end : "")}",
            .. arguments.Select((slot, i) => $"    {Identifiers.Escape(slot.Name)}: {Value(slot)}{(i == arguments.Count - 1 ? end : ",")}"),
        ];
        if (initializers.Count == 0)
        {
            writer.Lines(call);
        }
        else
        {
            using var initializer = writer.Lines(call.Take(call.Count - 1)).Block(call[^1], close: "};");
            writer.Lines(initializers.Select(slot => $"{Identifiers.Escape(slot.Name)} = {Value(slot)},"));
        }

        if (afterwards.Count > 0)
        {
            writer
                .Lines(afterwards.Select(i => Assign(model.Members[i], i)))
                .Line("return made;");
        }

        string Value(Slot slot) => slot.Member is { } i ? read(model.Members[i], i) : $"({slot.Type})default!";

        string Assign(MemberModel member, int i) => SetterSyntax.Assign(member.Name, member.Setter, "made", read(member, i));
    }
}
