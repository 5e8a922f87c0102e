using Keelson.Generators.Models;

namespace Keelson.Generators.Diagnostics;

/// <summary>A diagnostic that compares by value, so that a fault in a shared base class or enum is reported once.</summary>
internal sealed record Problem(DiagnosticDescriptor Rule, Location Location, EquatableArray<string> Arguments)
{
    public Diagnostic ToDiagnostic() => Diagnostic.Create(Rule, Location, [.. Arguments]);
}
