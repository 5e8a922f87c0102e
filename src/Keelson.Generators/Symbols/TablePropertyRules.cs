using Keelson.Generators.Diagnostics;
using Keelson.Generators.Models;
using Keelson.Generators.Naming;
using Microsoft.CodeAnalysis.CSharp;

namespace Keelson.Generators.Symbols;

/// <summary>Names a table's property on the database, and makes sure that nothing else would answer to that name.</summary>
internal static class TablePropertyRules
{
    private static readonly string[] Receivers = ["Keelson.Executor", "Keelson.Database", "Keelson.DatabaseTransaction", "System.Object"];

    public static string? ReadName(TypeDeclaration type, Annotation entity, TableName table, ReadContext context)
    {
        var name = entity["Property"] as string ?? SqlNames.PascalCase(table.Name);
        var rival = Receivers
            .SelectMany(receiver => context.Compilation.GetTypeByMetadataName(receiver)?.GetMembers(name) ?? [])
            .FirstOrDefault(member => member.DeclaredAccessibility == Accessibility.Public);
        var fault = !SyntaxFacts.IsValidIdentifier(name) ? "is no C# name"
            : rival is not null ? $"is a member of {rival.ContainingType.Name}"
            : name == type.TableClassName ? "is the name of the class that holds the property"
            : null;
        if (fault is null)
        {
            return name;
        }

        context.Report(ModelDiagnostics.UnusableTableProperty, entity.Location, type.Name, name, fault);
        return null;
    }

    public static IEnumerable<Problem> FindDuplicates(IEnumerable<Reading<EntityModel>> entities) =>
        from entity in entities
        where entity.Model?.TableProperty is not null
        group entity by (entity.Model!.Type.Namespace, entity.Model.TableProperty) into rivals
        from later in rivals.Skip(1)
        select new Problem(
            ModelDiagnostics.DuplicateTableProperty,
            later.Location,
            [rivals.First().Model!.Type.Name, later.Model!.Type.Name, rivals.Key.TableProperty!]);
}
