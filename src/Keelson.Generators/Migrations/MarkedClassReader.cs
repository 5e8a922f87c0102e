using System.Text.RegularExpressions;
using Keelson.Generators.Diagnostics;
using Keelson.Generators.Models;
using Keelson.Generators.Symbols;

namespace Keelson.Generators.Migrations;

/// <summary>Reads the classes of migrations and seeders.</summary>
internal static class MarkedClassReader
{
    public const string MigrationAttribute = "Keelson.CodeMigrationAttribute";
    public const string SeederAttribute = "Keelson.SeederAttribute";

    private const string DataMigration = "global::Keelson.DataMigration";
    private const string SchemaMigration = "global::Keelson.SchemaMigration";
    private const string Seeder = "global::Keelson.Seeder";

    private static readonly Regex MigrationName = new(@"^[0-9]+(\.[0-9]+)*([_-][\w-]+)?\z");
    private static readonly Regex Reference = new(@"^(.+/)?V?[0-9]+(\.[0-9]+)*([_-].*)?\z");

    public static string ModelOf(ISymbol symbol) => Annotations.Of(symbol).Find(AttributeNames.Model)?[0] as string
        ?? (symbol is IAssemblySymbol ? "default" : ModelOf(symbol.ContainingAssembly));

    public static MarkedClass? ReadMigration(INamedTypeSymbol type, ReadContext context)
    {
        if (Annotations.Of(type).Find(MigrationAttribute) is not { } mark)
        {
            return null;
        }

        var name = mark[0] as string ?? "";
        if (!MigrationName.IsMatch(name))
        {
            context.Report(
                MigrationDiagnostics.InvalidName, mark.Location, name, "a migration", "Write a version and words, as in 10_fill_slugs");
        }

        return Check(type, mark, context, DataMigration, SchemaMigration, new(type.FullName(), ModelOf(type), name)
        {
            BuildsSchema = Derives(type, SchemaMigration),
            HasDown = type.Lineage().SelectMany(one => one.GetMembers()).OfType<IMethodSymbol>().Any(IsWayDown),
            NoTransaction = mark["NoTransaction"] is true,
            After = References(mark, "After", context),
            Before = References(mark, "Before", context),
            Replaces = References(mark, "Replaces", context),
        });
    }

    public static MarkedClass? ReadSeeder(INamedTypeSymbol type, ReadContext context)
    {
        if (Annotations.Of(type).Find(SeederAttribute) is not { } mark)
        {
            return null;
        }

        var name = mark[0] as string ?? "";
        if (string.IsNullOrWhiteSpace(name) || name.Contains('/') || name.Any(char.IsControl))
        {
            context.Report(
                MigrationDiagnostics.InvalidName, mark.Location, name, "a seeder", "Write a name that is not blank and has no slash");
        }

        var seeder = new MarkedClass(type.FullName(), ModelOf(type), name) { IsSeeder = true, Order = mark["Order"] as int? ?? 0 };
        return Check(type, mark, context, Seeder, Seeder, seeder);
    }

    /// <summary>The problem with a class that could run but has no attribute, if this is one.</summary>
    public static Problem? FindUnmarked(INamedTypeSymbol type)
    {
        var (attribute, written) = Derives(type, Seeder) ? (SeederAttribute, "Seeder")
            : Derives(type, DataMigration) || Derives(type, SchemaMigration) ? (MigrationAttribute, "CodeMigration")
            : default;
        return attribute is null || type.IsAbstract || type.HasAttribute(attribute)
            ? null
            : new(MigrationDiagnostics.Unmarked, type.Locations[0], [type.Name, written]);
    }

    private static MarkedClass? Check(
        INamedTypeSymbol type, Annotation mark, ReadContext context, string one, string other, MarkedClass found)
    {
        if (!Derives(type, one) && !Derives(type, other))
        {
            var bases = string.Join(" or ", new[] { one, other }.Distinct().Select(name => name.Split('.').Last()));
            context.Report(MigrationDiagnostics.WrongBase, context.Home, type.Name, mark.Name, bases);
        }
        else if (!CanCreate(type, context.Compilation))
        {
            context.Report(MigrationDiagnostics.CannotCreate, context.Home, type.Name);
        }

        return context.HasErrors ? null : found;
    }

    private static bool CanCreate(INamedTypeSymbol type, Compilation compilation) =>
        !type.IsAbstract
        && type.Nesting().All(one => one is { Arity: 0, IsFileLocal: false })
        && !type.Lineage().SelectMany(one => one.GetMembers())
            .Any(member => member is IPropertySymbol { IsRequired: true } or IFieldSymbol { IsRequired: true })
        && type.InstanceConstructors.Any(one => one.Parameters is [] && compilation.IsSymbolAccessibleWithin(one, compilation.Assembly));

    private static bool Derives(INamedTypeSymbol type, string name) =>
        type.Lineage().First() is { ContainingNamespace.Name: "Keelson" } root && root.FullName() == name;

    private static bool IsWayDown(IMethodSymbol method) =>
        method is { Name: "Down" or "DownAsync", OverriddenMethod.ContainingType: var owner }
            && owner.FullName() is DataMigration or SchemaMigration;

    private static EquatableArray<string> References(Annotation mark, string property, ReadContext context)
    {
        var references = mark[property] as string[] ?? [];
        foreach (var reference in references.Where(reference => !Reference.IsMatch(reference)))
        {
            context.Report(
                MigrationDiagnostics.InvalidName, mark.Location, reference, "a migration", "Write a version, such as 10 or billing/10");
        }

        return [.. references];
    }
}
