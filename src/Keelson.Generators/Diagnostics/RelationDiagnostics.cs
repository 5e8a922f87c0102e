namespace Keelson.Generators.Diagnostics;

/// <summary>The faults of relations, beyond those of a plain foreign key.</summary>
internal static class RelationDiagnostics
{
    public static readonly DiagnosticDescriptor ReferenceNotUnique = Rule.Error(
        "KEEL040",
        "A foreign key must refer to something unique",
        "{0} refers to ({1}) of {2}, which may match several rows. Put [Unique] on exactly that, with no Where.");

    public static readonly DiagnosticDescriptor PivotKeyNotFound = Rule.Error(
        "KEEL041",
        "The pivot's foreign key was not found",
        "{0} cannot tell which properties of {1} refer to {2}. Name them with {3} = nameof(...), one set for each side.");

    public static readonly DiagnosticDescriptor PolymorphicKeyNotFound = Rule.Error(
        "KEEL042",
        "The polymorphic relation lacks its two properties",
        "{0} needs 'string {1}Type' and '{2} {1}Id' on {3}. Add them, or correct the name in Polymorphic.");

    public static readonly DiagnosticDescriptor PolymorphicDeleteRule = Rule.Error(
        "KEEL043",
        "A polymorphic relation has no delete rule",
        "{0} is polymorphic, so the database has no foreign key to carry out OnDelete. Remove it, and use DeleteGraphAsync.");

    public static readonly DiagnosticDescriptor ReservedName = Rule.Error(
        "KEEL044", "The relation's name is taken", "{0} would clash with a member of the generated types. Rename the property.");
}
