using Keelson.Generators.Models;

namespace Keelson.Generators.Requests;

/// <summary>A record, with the full names of its entity and that entity's columns object.</summary>
internal sealed record RequestType(TypeDeclaration Declaration, string Entity, string Columns);

/// <summary>How a member says that it has nothing to give.</summary>
internal enum Presence
{
    /// <summary>It cannot.</summary>
    Required,

    /// <summary>By null.</summary>
    Nullable,

    /// <summary>By an <c>Optional</c> that is not given.</summary>
    Optional,
}

internal sealed record FilterModel(RequestType Type, bool Any, EquatableArray<FilterMember> Members, PagingModel Paging);

/// <summary>A member and its tests, of which one has to hold.</summary>
internal sealed record FilterMember(string Name, Presence Presence, EquatableArray<FilterTest> Tests);

/// <summary>One test of a column, which for nested filters has none.</summary>
internal sealed record FilterTest(TestForm Form, ColumnPath? Column, FilterOperator Operator, bool IgnoreCase, bool SkipEmpty);

/// <summary>A column, or a place in its JSON.</summary>
/// <param name="Members">The column's property, and then the typed members.</param>
/// <param name="Keys">The keys that follow those, in JSON of no fixed shape.</param>
/// <param name="ReadAs">The type that is read at the last key.</param>
internal sealed record ColumnPath(EquatableArray<string> Members, EquatableArray<string> Keys = default, string? ReadAs = null);

internal enum TestForm
{
    Compare,
    Text,
    IsNull,
    List,
    HasItem,
    HasAnyItem,
    Nested,
    NestedList,
}

/// <summary>Mirrors the library's enum, which the generator cannot reference.</summary>
internal enum FilterOperator
{
    Equal,
    NotEqual,
    Less,
    LessOrEqual,
    Greater,
    GreaterOrEqual,
    Contains,
    StartsWith,
    EndsWith,
    IsNull,
}

internal sealed record PagingModel(SortMember? Sort, LimitMember? Limit, string? Offset);

internal sealed record SortMember(string Name, EquatableArray<string> Allowed);

internal sealed record LimitMember(string Name, int? Max, int? Default);

/// <summary>A patch or insert record.</summary>
internal sealed record ChangesModel(RequestType Type, bool IsPatch, EquatableArray<ChangeMember> Members);

internal sealed record ChangeMember(string Name, string Column, bool IsOptional);
