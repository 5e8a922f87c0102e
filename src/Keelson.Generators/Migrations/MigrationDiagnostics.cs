using Keelson.Generators.Diagnostics;

namespace Keelson.Generators.Migrations;

/// <summary>What can be wrong with a migration's file or class, or with a seeder: KEEL201 to KEEL249.</summary>
internal static class MigrationDiagnostics
{
    public static readonly DiagnosticDescriptor NotUnicode = Rule.Error(
        "KEEL201", "The migration's file is not Unicode", "{0} is not valid UTF-8, nor UTF-16 with a byte-order mark. Save it as UTF-8.");

    public static readonly DiagnosticDescriptor Misplaced = Rule.Error(
        "KEEL202",
        "The migration's file is in a folder that is not read",
        "{0} would never run. Put it in migrations/<engine>/ or migrations/<model>/<engine>/, with the engine's name in lower case.");

    public static readonly DiagnosticDescriptor WrongBase = Rule.Error(
        "KEEL203", "The class lacks its base class", "{0} is marked [{1}], so it must derive from {2}.");

    public static readonly DiagnosticDescriptor CannotCreate = Rule.Error(
        "KEEL204",
        "Keelson cannot create the class",
        "Keelson cannot create {0}. Make it public or internal, neither abstract nor generic, with no required members and a constructor "
        + "that has no parameters; services come as a parameter of its method.");

    public static readonly DiagnosticDescriptor InvalidName = Rule.Error(
        "KEEL205", "The name is not valid", "'{0}' cannot name {1}. {2}.");

    public static readonly DiagnosticDescriptor Duplicate = Rule.Error(
        "KEEL206", "Two have the same version or name", "{0} and {1} are both '{2}'. Give the newer of the two a {3} of its own.");

    public static readonly DiagnosticDescriptor Unmarked = Rule.Error(
        "KEEL207", "The class is not marked", "{0} would never run. Mark it [{1}(\"...\")], or make it abstract.");
}
