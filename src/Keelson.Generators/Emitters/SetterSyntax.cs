using Keelson.Generators.Models;
using Keelson.Generators.Naming;

namespace Keelson.Generators.Emitters;

/// <summary>Writes the code that sets a property of an object that exists already.</summary>
internal static class SetterSyntax
{
    private const string Services = "global::System.Runtime.CompilerServices";

    public static string Assign(string property, Setter setter, string target, string value)
    {
        var accessor = $"{property}Accessor{setter.TypeArguments}";
        var receiver = setter.IsOwnerStruct ? $"ref {target}" : target;
        return setter.Kind switch
        {
            SetterKind.Set => $"{target}.{Identifiers.Escape(property)} = {value};",
            SetterKind.BackingField => $"{accessor}.Field({receiver}) = {value};",
            _ => $"{accessor}.Set({receiver}, {value});",
        };
    }

    /// <summary>Declares what <see cref="Assign"/> calls, in a class that can repeat a generic owner's type parameters.</summary>
    public static void WriteAccessor(SourceWriter writer, string property, Setter setter)
    {
        if (setter.Kind == SetterKind.Set)
        {
            return;
        }

        var target = $"{(setter.IsOwnerStruct ? "ref " : "")}{setter.Owner} target";
        var (kind, name, signature) = setter.Kind == SetterKind.BackingField
            ? ("Field", $"<{property}>k__BackingField", $"ref {setter.ValueType} Field({target})")
            : ("Method", $"set_{property}", $"void Set({target}, {setter.ValueType} value)");
        using var type = writer.Gap().Block($"private static class {property}Accessor{setter.TypeParameters}");
        writer
            .Line($"[{Services}.UnsafeAccessor({Services}.UnsafeAccessorKind.{kind}, Name = {SourceWriter.Literal(name)})]")
            .Line($"public static extern {signature};");
    }
}
