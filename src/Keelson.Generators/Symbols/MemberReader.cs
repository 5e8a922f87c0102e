using System.Text.RegularExpressions;
using Keelson.Generators.Diagnostics;
using Keelson.Generators.Models;
using Keelson.Generators.Naming;

namespace Keelson.Generators.Symbols;

/// <summary>Gives each property of an entity or projection its column's name and its mapping.</summary>
internal static class MemberReader
{
    private static readonly Regex ZonelessType =
        new(@"^\s*timestamp\s*(\(\s*\d+\s*\))?\s*$|without\s+time\s+zone\s*$", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant);

    // The members of object and of the generated types, which a column's property or constant would hide or clash with.
    private static readonly HashSet<string> Reserved =
        ["Equals", "Finalize", "GetHashCode", "GetType", "MemberwiseClone", "ReferenceEquals", "ToString",
            "ColumnNames", "_members", "_reader"];

    /// <summary>Whether a property of this name would clash with another member of a type's columns objects.</summary>
    public static bool IsReserved(INamedTypeSymbol type, string name) =>
        Reserved.Contains(name) || name == $"{type.Name}Columns" || name == $"Nullable{type.Name}Columns";

    public static NamingStyle Style(INamedTypeSymbol type, ReadContext context)
    {
        var naming = Annotations.Of(type).Find(AttributeNames.Naming)
            ?? Annotations.Of(type.ContainingAssembly).Find(AttributeNames.Naming);
        return context.Choice<NamingStyle>(naming, naming?[0]) ?? NamingStyle.SnakeCase;
    }

    /// <summary>Leaves out, with an error, each property that the columns object could not have.</summary>
    public static IReadOnlyList<MappedProperty> Read(
        INamedTypeSymbol type, IEnumerable<DataProperty> properties, Func<DataProperty, bool> isKey, ReadContext context)
    {
        var style = Style(type, context);
        List<MappedProperty> members = [];
        foreach (var property in properties)
        {
            var column = property.Annotations.Find(AttributeNames.Column);
            var name = context.OptionalText(column, column?[0], "a name") ?? style.Apply(property.Name);
            if (IsReserved(type, property.Name))
            {
                context.Report(ModelDiagnostics.ReservedPropertyName, property.Location, property.Label, name);
                continue;
            }

            if (members.Exists(other => other.Member.Column.Equals(name, StringComparison.OrdinalIgnoreCase)))
            {
                context.Report(ModelDiagnostics.DuplicateName, property.Location, type.Name, "columns", name, "[Column(\"...\")]");
            }

            if (Mapping(type, property, context) is { } mapping)
            {
                if (mapping.Stored.StoreType >= StoreType.Json && isKey(property))
                {
                    context.Report(CompoundDiagnostics.CompoundKey, property.Location, property.Label, $"{mapping.Stored.StoreType}");
                }

                var acceptsNull = property.Type.IsDeclaredNullable()
                    || (property.Type.IsOblivious() && !property.Annotations.Has(AttributeNames.Required) && !isKey(property));
                members.Add(new(property, new(property.Name, name, property.Type.ShortName(), mapping, acceptsNull, property.Setter)));
            }
        }

        if (members.Count == 0 && !context.HasErrors)
        {
            context.Report(ModelDiagnostics.NoColumns, context.Home, type.Name);
        }

        return members;
    }

    private static ValueMapping? Mapping(INamedTypeSymbol owner, DataProperty property, ReadContext context)
    {
        var type = property.Type.NonNullable();
        if (MappingReader.Read(type, property.Annotations, owner, context) is { } mapping)
        {
            if (mapping is InvalidMapping { Fault: { } fault })
            {
                context.Report(fault, property.Location, $"{property.Label} ({property.Type.ShortName()})");
            }

            return mapping with { Stored = ForSqlTypes(mapping.Stored, property) };
        }

        context.Report(ModelDiagnostics.UnmappableProperty, property.Location, property.Label, property.Type.ShortName());

        // Expr<object> would convert from any expression, so the columns object could not cast to it.
        return type.CanBeTypeArgument() && type.SpecialType != SpecialType.System_Object
            ? new InvalidMapping(type.FullName(), type.IsValueType)
            : null;
    }

    private static BuiltInType ForSqlTypes(BuiltInType stored, DataProperty property)
    {
        var sqlTypes = property.Annotations.Named(AttributeNames.SqlType).Select(annotation => annotation[0])
            .Append(property.Annotations.Find(AttributeNames.Column)?["TypeName"])
            .OfType<string>();
        return stored == BuiltInType.String && sqlTypes.Any() ? BuiltInType.UntypedString
            : stored == BuiltInType.DateTime && sqlTypes.Any(ZonelessType.IsMatch) ? BuiltInType.ZonelessDateTime
            : stored;
    }
}

/// <summary>A member's model, with the property that it came from.</summary>
internal sealed record MappedProperty(DataProperty Property, MemberModel Member)
{
    public string Name => Property.Name;
}
