using Keelson.Generators.Models;
using Keelson.Generators.Symbols;

namespace Keelson.Generators.Requests;

/// <summary>Reads a type marked <c>[Filter]</c>. A member with an error is left out, so that uses of the type add none.</summary>
internal static class FilterReader
{
    public static FilterModel? Read(INamedTypeSymbol type, ReadContext context)
    {
        if (RequestOutline.Read(type, RequestAttributes.Filter, context) is not { } filter)
        {
            return null;
        }

        foreach (var stray in filter.Members.SelectMany(member => member.Marks.Named(RequestAttributes.Sets)))
        {
            context.Report(RequestDiagnostics.Misplaced, stray, "a filter names its columns with [Where]");
        }

        var members = filter.Members
            .Where(member => !member.Marks.Any(mark => RequestAttributes.IsForPaging(mark.FullName)))
            .Select(member => new FilterMember(member.Name, member.Presence, Tests(filter, member)))
            .Where(member => member.Tests.Count > 0);
        return new(filter.Type, filter.Marker["Any"] is true, [.. members], PagingReader.Read(filter));
    }

    private static EquatableArray<FilterTest> Tests(RequestOutline filter, RequestMember member)
    {
        IEnumerable<Annotation?> marks = member.Marks.Named(RequestAttributes.Where);
        return [.. marks.DefaultIfEmpty().Select(where => new TestReader(filter, member, where).Read()).OfType<FilterTest>()];
    }
}
