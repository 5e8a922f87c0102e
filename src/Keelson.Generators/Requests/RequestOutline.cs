using Keelson.Generators.Symbols;

namespace Keelson.Generators.Requests;

/// <summary>What the readers of all records need: the type, its members and its entity, which may be in another assembly.</summary>
internal sealed record RequestOutline(
    RequestType Type, Annotation Marker, EntityOutline Entity, IReadOnlyList<RequestMember> Members, ReadContext Context)
{
    public static RequestOutline? Read(INamedTypeSymbol type, string attribute, ReadContext context)
    {
        var markers = Annotations.Of(type).Where(one => RequestAttributes.IsForTypes(one.FullName)).ToList();
        if (markers.Find(one => one.FullName == attribute) is not { TypeArgument.TypeKind: not TypeKind.Error } marker)
        {
            return null;
        }

        if (marker != markers[0])
        {
            context.Report(RequestDiagnostics.Misplaced, marker, $"the type is marked [{markers[0].Name}] already");
            return null;
        }

        if (EntityOutline.Of(marker.TypeArgument, context) is not { } entity)
        {
            context.Report(RequestDiagnostics.NotAnEntity, marker, marker.TypeArgument.ShortName());
            return null;
        }

        if (DeclarationReader.ReadPart(type, context) is not { IsPartial: true } declaration)
        {
            return null;
        }

        var scope = entity.Type.ContainingNamespace;
        var prefix = scope.IsGlobalNamespace ? "global::" : scope.ToDisplayString(SymbolFacts.FullFormat) + ".";
        var described = new RequestType(declaration, entity.Type.NonNullable().FullName(), $"{prefix}{entity.Type.Name}Columns");
        return new(described, marker, entity, RequestMember.Read(type, context), context);
    }

    /// <summary>The column that a member names, or null after reporting that there is none.</summary>
    public MappedProperty? Column(RequestMember member, string name, Location? location, string advice)
    {
        var column = Entity.Column(name);
        if (column is null)
        {
            var names = string.Join(", ", Entity.Columns.Select(one => one.Name));
            Context.Report(RequestDiagnostics.NoSuchColumn, location, member.Label, Entity.Type.Name, name, advice, names);
        }

        return column;
    }

    public void ReportType(RequestMember member, string target, string wanted) =>
        Context.Report(RequestDiagnostics.WrongType, member.Location, member.Label, member.Symbol.Type.ShortName(), target, wanted);
}
