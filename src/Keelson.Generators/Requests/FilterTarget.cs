using Keelson.Generators.Models;
using Keelson.Generators.Symbols;

namespace Keelson.Generators.Requests;

/// <summary>What a filter's member tests: a column, or a place in a column's JSON.</summary>
/// <param name="Path">The way to it.</param>
/// <param name="Label">Its name for messages.</param>
/// <param name="Type">Its type, without a question mark; null in JSON of no fixed shape, until it is read as something.</param>
/// <param name="AcceptsNull">Whether its type in C# holds null.</param>
/// <param name="Stored">What it comes down to, or null if it cannot be compared but as a whole.</param>
internal sealed record FilterTarget(ColumnPath Path, string Label, ITypeSymbol? Type, bool AcceptsNull, BuiltInType? Stored)
{
    /// <summary>A place in JSON can be missing, whatever its type.</summary>
    public bool MayBeNull => AcceptsNull || Path.Members.Count > 1;

    public bool IsText => Type?.SpecialType == SpecialType.System_String && Stored?.Type == "string";

    public bool IsOrdered => Stored?.StoreType is < StoreType.Json and not (StoreType.Boolean or StoreType.Bytes);

    /// <summary>The type of its items, if it is an array.</summary>
    public ITypeSymbol? Item => Type is not null && Stored is null or { StoreType: >= StoreType.Json } && !HasKeys(Type)
        ? Implemented(Type, SpecialType.System_Collections_Generic_IReadOnlyCollection_T)
        : null;

    /// <summary>Follows a name with dots from its column, or gives null after reporting where it ends.</summary>
    public static FilterTarget? Read(RequestOutline filter, RequestMember member, string name, Location? location)
    {
        var steps = name.Split('.');
        const string Remedy = "Name one with [Where(nameof(...))], or add [NotMapped]";
        if (filter.Column(member, steps[0], location, Remedy) is not var (property, column))
        {
            return null;
        }

        FilterTarget target = new(new([steps[0]]), property.Label, property.Type.NonNullable(), column.AcceptsNull, column.Mapping.Stored);
        foreach (var step in steps.Skip(1))
        {
            if (column.Mapping is not JsonMapping || target.Step(step) is not { } next)
            {
                var advice = column.Mapping is JsonMapping ? target.Advice(step) : "The column is not JSON";
                filter.Context.Report(RequestDiagnostics.NoSuchPath, location, member.Label, target.Label, step, advice);
                return null;
            }

            target = next;
        }

        return target;
    }

    /// <summary>The type argument with which a type is, or implements, a collection interface.</summary>
    public static ITypeSymbol? Implemented(ITypeSymbol type, SpecialType collection) => type.SpecialType == SpecialType.System_String
        ? null
        : type.AllInterfaces.Prepend(type as INamedTypeSymbol)
            .FirstOrDefault(one => one?.OriginalDefinition.SpecialType == collection)?.TypeArguments[0];

    /// <summary>JSON of no fixed shape as a type, or null if it cannot be read as that.</summary>
    public FilterTarget? As(ITypeSymbol type) => BuiltInType.Find(type.FullName()) is { StoreType: not StoreType.Bytes } stored
        ? this with { Path = Path with { ReadAs = stored.Type }, Type = type, Stored = stored }
        : null;

    private static bool HasKeys(ITypeSymbol type) =>
        type.ContainingNamespace?.ToDisplayString() is "System.Text.Json" or "System.Text.Json.Nodes"
        || Implemented(type, SpecialType.System_Collections_Generic_IEnumerable_T)?.Name == "KeyValuePair";

    private FilterTarget? Step(string step)
    {
        if (step.Length == 0 || step.Contains('\0'))
        {
            return null;
        }

        if (Type is null || HasKeys(Type))
        {
            return new(Path with { Keys = [.. Path.Keys, step] }, $"{Label}.{step}", Type: null, AcceptsNull: true, Stored: null);
        }

        if (JsonTypeReader.PathsOf(Type).FirstOrDefault(member => member.Name == step).Type is not { } declared)
        {
            return null;
        }

        var type = declared.NonNullable();
        var stored = type.TypeKind == TypeKind.Enum ? BuiltInType.Int64 : BuiltInType.Find(type.FullName());
        return new(new([.. Path.Members, step]), $"{Label}.{step}", type, declared.IsDeclaredNullable(), stored);
    }

    private string Advice(string step) => step.Length == 0 || Type is null || HasKeys(Type) ? "Write a name or a key between each two dots"
        : JsonTypeReader.PathsOf(Type).Select(member => member.Name).ToList() is [_, ..] names ? $"Name one of: {string.Join(", ", names)}"
        : "It has no members in JSON";
}
