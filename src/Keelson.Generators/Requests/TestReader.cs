using Keelson.Generators.Symbols;

namespace Keelson.Generators.Requests;

/// <summary>Reads one test of a filter's member: that of a <c>[Where]</c>, or the one that it has without.</summary>
internal sealed class TestReader(RequestOutline filter, RequestMember member, Annotation? where)
{
    private readonly ITypeSymbol _type = member.ValueType.NonNullable();
    private readonly string? _property = where?[0] as string;
    private readonly bool _ignoreCase = where?["IgnoreCase"] is true;
    private readonly bool _skipEmpty = where?["SkipEmpty"] is true;
    private readonly FilterOperator _operator = filter.Context.Choice<FilterOperator>(where, where?[1] ?? where?[0]) ?? default;

    private Location? Location => where?.Location ?? member.Location;

    /// <summary>The type of the member's items, if it could be a list.</summary>
    private ITypeSymbol? Item => FilterTarget.Implemented(_type, SpecialType.System_Collections_Generic_IEnumerable_T);

    private bool IsEquality => _operator is FilterOperator.Equal or FilterOperator.NotEqual;

    private bool IsSearch => _operator is FilterOperator.Contains or FilterOperator.StartsWith or FilterOperator.EndsWith;

    /// <summary>Gives null after reporting what is wrong.</summary>
    public FilterTest? Read()
    {
        var single = (Item ?? _type).NonNullable();
        if (single.TypeKind == TypeKind.Error)
        {
            return null;
        }

        if (Annotations.Of(single).Find(RequestAttributes.Filter) is { } nested)
        {
            return ReadNested((INamedTypeSymbol)single, nested, Item is null ? TestForm.Nested : TestForm.NestedList);
        }

        return FilterTarget.Read(filter, member, _property ?? member.Name, Location) is { } found
            && Typed(found, single) is { } target
            && FormFor(target) is { } form
                ? Checked(form, target)
                : null;
    }

    // JSON of no fixed shape takes the member's type.
    private FilterTarget? Typed(FilterTarget target, ITypeSymbol type)
    {
        var typed = target.Type is null && _operator != FilterOperator.IsNull ? target.As(type) : target;
        if (typed is null)
        {
            filter.ReportType(member, "JSON of no fixed shape", "a built-in type such as string? or int?, or as a list of one");
        }

        return typed;
    }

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

        return Checked(form, target: null);
    }

    private TestForm? FormFor(FilterTarget target)
    {
        if (_operator == FilterOperator.IsNull)
        {
            return _type.SpecialType == SpecialType.System_Boolean ? TestForm.IsNull : Mismatch("FilterOperator.IsNull", "bool?");
        }

        if (_operator == FilterOperator.Contains && target.Item is { } held)
        {
            return _type.Is(held.NonNullable()) ? TestForm.HasItem : Item.Is(held) ? TestForm.HasAnyItem : Mismatch(target, held);
        }

        if (_type.Is(target.Type))
        {
            return member.Presence == Presence.Optional && member.ValueType.IsDeclaredNullable() && !target.AcceptsNull
                ? Mismatch(target, _type)
                : IsSearch || _ignoreCase ? TestForm.Text : TestForm.Compare;
        }

        return Item is { } item && item.NonNullable().Is(target.Type) && (target.AcceptsNull || !item.IsDeclaredNullable())
            ? TestForm.List
            : Mismatch(target, target.Type!);
    }

    private TestForm? Mismatch(FilterTarget target, ITypeSymbol wanted) =>
        Mismatch(target.Label, $"{wanted.NonNullable().ShortName()}?, or as a list of {wanted.ShortName()}");

    private TestForm? Mismatch(string target, string wanted)
    {
        filter.ReportType(member, target, wanted);
        return null;
    }

    private FilterTest? Checked(TestForm form, FilterTarget? target)
    {
        if (Obstacle(form, target) is var (option, need))
        {
            filter.Context.Report(RequestDiagnostics.WrongTest, Location, member.Label, option, need);
            return null;
        }

        return new(form, target?.Path, _operator, _ignoreCase, _skipEmpty);
    }

    private (string Option, string Need)? Obstacle(TestForm form, FilterTarget? target)
    {
        var test = $"FilterOperator.{_operator}";
        var isText = form == TestForm.Text && target!.IsText;
        return form switch
        {
            _ when member.Presence == Presence.Optional && !(form == TestForm.Compare && IsEquality) =>
                ("Optional", "one value and Equal or NotEqual"),
            _ when _skipEmpty && form is not (TestForm.List or TestForm.NestedList or TestForm.HasAnyItem) => ("SkipEmpty", "a list"),
            _ when _ignoreCase && !(isText && (IsEquality || IsSearch)) => ("IgnoreCase", "one text that is matched or searched for"),
            TestForm.Nested or TestForm.NestedList when _property is not null => ("a column's name", "a value instead of a filter"),
            TestForm.Nested or TestForm.NestedList when _operator != FilterOperator.Equal => (test, "a value instead of a filter"),
            TestForm.IsNull => target!.MayBeNull ? null : (test, "a nullable column"),
            TestForm.HasItem or TestForm.HasAnyItem => null,
            _ when IsSearch => isText ? null : (test, "one text and a text column"),
            _ => IsEquality || (form == TestForm.Compare && target!.IsOrdered) ? null : (test, "one value of a type that has an order"),
        };
    }
}
