using Keelson.Generators.Diagnostics;
using Keelson.Generators.Symbols;

namespace Keelson.Generators.Requests;

/// <summary>Reads the members of a filter that carry its order, limit and offset.</summary>
internal static class PagingReader
{
    public static PagingModel Read(RequestOutline filter) => new(
        Find(filter, RequestAttributes.Sort, SpecialType.System_String, "string?") is var (sort, names) ? Sort(filter, sort, names) : null,
        Find(filter, RequestAttributes.Limit, SpecialType.System_Int32, "int?") is var (limit, mark) ? Limit(filter, limit, mark) : null,
        Find(filter, RequestAttributes.Offset, SpecialType.System_Int32, "int?")?.Member.Name);

    private static (RequestMember Member, Annotation Mark)? Find(RequestOutline filter, string attribute, SpecialType type, string wanted)
    {
        (RequestMember Member, Annotation Mark)? found = null;
        foreach (var member in filter.Members)
        {
            if (member.Marks.Find(attribute) is not { } mark)
            {
                continue;
            }

            if (member.Marks.Has(RequestAttributes.Where) || mark != member.Marks[0])
            {
                filter.Context.Report(RequestDiagnostics.Misplaced, mark, "the member has another use already");
            }
            else if (found is var (first, _))
            {
                filter.Context.Report(RequestDiagnostics.Misplaced, mark, $"{first.Label} has it already");
            }
            else if (member.Symbol.Type.NonNullable().SpecialType != type)
            {
                filter.ReportType(member, $"[{mark.Name}]", wanted);
            }
            else
            {
                found = (member, mark);
            }
        }

        return found;
    }

    private static SortMember Sort(RequestOutline filter, RequestMember member, Annotation mark)
    {
        var columns = (mark[0] as string[] ?? []).Distinct()
            .Select(name => filter.Column(member, name, mark.Location, "List the entity's properties with nameof"));
        return new(member.Name, [.. columns.OfType<MappedProperty>().Select(column => column.Name)]);
    }

    private static LimitMember Limit(RequestOutline filter, RequestMember member, Annotation mark)
    {
        var (max, usual) = (mark["Max"] as int?, mark["Default"] as int?);
        if (max <= 0 || usual <= 0 || usual > max)
        {
            filter.Context.Report(ModelDiagnostics.InvalidArgument, mark, "Make Default and Max positive, and Default at most the Max");
        }

        return new(member.Name, max, usual ?? max);
    }
}
