using Keelson.Generators.Models;
using Keelson.Generators.Symbols;

namespace Keelson.Generators.Requests;

/// <summary>Reads one test of a filter's member: that of a <c>[Where]</c>, or the one that it has without.</summary>
internal sealed class TestReader(RequestOutline filter, RequestMember member, Annotation? where)
{
    private const string Advice = "Name one with [Where(nameof(...))], or add [NotMapped]";

    private readonly ITypeSymbol _type = member.ValueType.NonNullable();
    private readonly string? _property = where?[0] as string;
    private readonly bool _ignoreCase = where?["IgnoreCase"] is true;
    private readonly bool _skipEmpty = where?["SkipEmpty"] is true;
    private readonly FilterOperator _operator = filter.Context.Choice<FilterOperator>(where, where?[1] ?? where?[0]) ?? default;

    private Location? Location => where?.Location ?? member.Location;

    private bool IsEquality => _operator is FilterOperator.Equal or FilterOperator.NotEqual;

    private bool IsSearch => _operator is FilterOperator.Contains or FilterOperator.StartsWith or FilterOperator.EndsWith;

    /// <summary>Gives null after reporting what is wrong.</summary>
    public FilterTest? Read()
    {
        var item = ItemOf(_type);
        if (_type.TypeKind == TypeKind.Error || item?.TypeKind == TypeKind.Error)
        {
            return null;
        }

        if (Annotations.Of(item ?? _type).Find(RequestAttributes.Filter) is { } nested)
        {
            return ReadNested((INamedTypeSymbol)(item ?? _type), nested, item is null ? TestForm.Nested : TestForm.NestedList);
        }

        return filter.Column(member, _property ?? member.Name, Location, Advice) is { } column && FormFor(column, item) is { } form
            ? Checked(form, column)
            : null;
    }

    private static ITypeSymbol? ItemOf(ITypeSymbol type) => type.SpecialType == SpecialType.System_String ? null : type.AllInterfaces
        .Prepend(type as INamedTypeSymbol)
        .FirstOrDefault(one => one?.OriginalDefinition.SpecialType == SpecialType.System_Collections_Generic_IEnumerable_T)
        ?.TypeArguments[0];

    private FilterTest? ReadNested(INamedTypeSymbol type, Annotation nested, TestForm form)
    {
        if (!nested.TypeArgument.Is(filter.Entity.Type))
        {
            filter.ReportType(member, $"a filter on {filter.Entity.Type.Name}", $"a type marked [Filter<{filter.Entity.Type.Name}>]");
            return null;
        }

        var marks = RequestMember.Read(type, filter.Context.Aside()).SelectMany(one => one.Marks);
        if (marks.FirstOrDefault(mark => RequestAttributes.IsForPaging(mark.FullName)) is { } paging)
        {
            filter.Context.Report(RequestDiagnostics.NestedPaging, member.Location, member.Label, type.Name, paging.Name);
            return null;
        }

        return Checked(form, column: null);
    }

    private TestForm? FormFor(MappedProperty column, ITypeSymbol? item)
    {
        var wanted = column.Property.Type.NonNullable();
        if (_operator == FilterOperator.IsNull)
        {
            return _type.SpecialType == SpecialType.System_Boolean ? TestForm.IsNull : Mismatch("FilterOperator.IsNull", "bool?");
        }

        if (_type.Is(wanted))
        {
            return member.Presence == Presence.Optional && member.ValueType.IsDeclaredNullable() && !column.Member.AcceptsNull
                ? Mismatch(column.Property.Label, $"{wanted.ShortName()}?")
                : IsSearch || _ignoreCase ? TestForm.Text : TestForm.Compare;
        }

        return item is not null && item.NonNullable().Is(wanted) && (column.Member.AcceptsNull || !item.IsDeclaredNullable())
            ? TestForm.List
            : Mismatch(column.Property.Label, $"{wanted.ShortName()}?, or as a list of {wanted.ShortName()}");
    }

    private TestForm? Mismatch(string target, string wanted)
    {
        filter.ReportType(member, target, wanted);
        return null;
    }

    private FilterTest? Checked(TestForm form, MappedProperty? column)
    {
        if (Obstacle(form, column) is var (option, need))
        {
            filter.Context.Report(RequestDiagnostics.WrongTest, Location, member.Label, option, need);
            return null;
        }

        return new(form, column?.Name, _operator, _ignoreCase, _skipEmpty);
    }

    private (string Option, string Need)? Obstacle(TestForm form, MappedProperty? column)
    {
        var test = $"FilterOperator.{_operator}";
        var mapping = column?.Member.Mapping;
        var isText = form == TestForm.Text && mapping is BuiltInMapping { Stored.Type: "string" };
        var isOrdered = form == TestForm.Compare && mapping!.Stored.StoreType is not (StoreType.Boolean or StoreType.Bytes);
        return form switch
        {
            _ when member.Presence == Presence.Optional && !(form == TestForm.Compare && IsEquality) =>
                ("Optional", "one value and Equal or NotEqual"),
            _ when _skipEmpty && form is not (TestForm.List or TestForm.NestedList) => ("SkipEmpty", "a list"),
            _ when _ignoreCase && !(isText && (IsEquality || IsSearch)) => ("IgnoreCase", "one text that is matched or searched for"),
            TestForm.Nested or TestForm.NestedList when _property is not null => ("a column's name", "a value instead of a filter"),
            TestForm.Nested or TestForm.NestedList when _operator != FilterOperator.Equal => (test, "a value instead of a filter"),
            TestForm.IsNull => column!.Member.AcceptsNull ? null : (test, "a nullable column"),
            _ when IsSearch => isText ? null : (test, "one text and a text column"),
            _ => IsEquality || isOrdered ? null : (test, "one value of a type that has an order"),
        };
    }
}
