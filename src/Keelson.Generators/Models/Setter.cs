namespace Keelson.Generators.Models;

internal enum SetterKind
{
    /// <summary>A <c>set</c> that generated code can call.</summary>
    Set,

    /// <summary>An <c>init</c> that generated code can call, though only as it makes the object.</summary>
    Init,

    /// <summary>A setter that only a base class can call.</summary>
    Hidden,

    /// <summary>The field behind a get-only auto-property.</summary>
    BackingField,
}

/// <summary>How a property is set, with what an <c>[UnsafeAccessor]</c> must repeat of its declaration.</summary>
/// <param name="Kind">The way in.</param>
/// <param name="Owner">The declaring type, in terms of its own type parameters.</param>
/// <param name="IsOwnerStruct">Whether that type is a struct.</param>
/// <param name="ValueType">The property's type, in terms of the same parameters.</param>
/// <param name="TypeParameters">Those parameters in angle brackets, then their constraints; empty if there are none.</param>
/// <param name="TypeArguments">The arguments for them, in angle brackets; empty if there are none.</param>
internal sealed record Setter(
    SetterKind Kind, string Owner, bool IsOwnerStruct, string ValueType, string TypeParameters, string TypeArguments);
