namespace Keelson.Generators.Diagnostics;

/// <summary>What can be wrong with a JSON, array or range column: KEEL060 to KEEL079.</summary>
internal static class CompoundDiagnostics
{
    public static readonly DiagnosticDescriptor InvalidJsonContext = Rule.Error(
        "KEEL060", "The context cannot serialize the type", "{0} cannot store {1} as JSON. {2}.");

    public static readonly DiagnosticDescriptor NullableItems = Rule.Error(
        "KEEL061",
        "An array column cannot hold null",
        "The items of {0} may be null, which those of an array column may not. "
        + "Remove their question mark, or store the list with [Json<...>].");

    public static readonly DiagnosticDescriptor InvalidRange = Rule.Error(
        "KEEL062",
        "There is no range of this type",
        "No column can hold {0}. Use a range of int, long, decimal, DateOnly, DateTime or DateTimeOffset.");

    public static readonly DiagnosticDescriptor CompoundKey = Rule.Error(
        "KEEL063", "JSON, an array or a range cannot be a key", "{0} is stored as {1}, so it cannot be a key. Give the entity another.");
}
