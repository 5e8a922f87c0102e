namespace Keelson.Generators.Diagnostics;

/// <summary>Makes the descriptors of the catalogue alike.</summary>
internal static class Rule
{
    public static DiagnosticDescriptor Error(string id, string title, string message) =>
        Create(id, title, message, DiagnosticSeverity.Error);

    public static DiagnosticDescriptor Warning(string id, string title, string message) =>
        Create(id, title, message, DiagnosticSeverity.Warning);

    private static DiagnosticDescriptor Create(string id, string title, string message, DiagnosticSeverity severity) =>
        new(id, title, message, "Keelson", severity, isEnabledByDefault: true);
}
