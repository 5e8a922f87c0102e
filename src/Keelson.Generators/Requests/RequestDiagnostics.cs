using Keelson.Generators.Diagnostics;

namespace Keelson.Generators.Requests;

/// <summary>What can be wrong with a filter, patch or insert record: KEEL080 to KEEL099.</summary>
internal static class RequestDiagnostics
{
    public static readonly DiagnosticDescriptor NotAnEntity = Rule.Error(
        "KEEL080", "The record is not for an entity", "[{0}] on {1} names {2}, which is no entity. Name a class that is marked [Entity].");

    public static readonly DiagnosticDescriptor NoSuchColumn = Rule.Error(
        "KEEL081", "The member has no column", "{0} refers to {1}.{2}, which is no column. {3}. The columns are: {4}.");

    public static readonly DiagnosticDescriptor WrongType = Rule.Error(
        "KEEL082", "The member's type does not fit", "{0} is {1}, which does not fit {2}. Declare it as {3}.");

    public static readonly DiagnosticDescriptor WrongTest = Rule.Error(
        "KEEL083", "The operator or option does not fit", "{0} cannot use {1}, which needs {2}. Remove it, or change the member.");

    public static readonly DiagnosticDescriptor Misplaced = Rule.Error(
        "KEEL084", "The attribute has no meaning here", "[{0}] on {1} has no meaning, because {2}. Remove it.");

    public static readonly DiagnosticDescriptor NestedPaging = Rule.Error(
        "KEEL085",
        "A nested filter sorts or pages",
        "{0} nests {1}, whose [{2}] would be ignored. Move that member to a filter that derives from {1}.");

    public static readonly DiagnosticDescriptor NotWritable = Rule.Error(
        "KEEL086", "The column cannot be written", "{0} cannot set {1}, because {2}. Remove the member, or add [NotMapped].");

    public static readonly DiagnosticDescriptor NotOptional = Rule.Error(
        "KEEL087",
        "A patch's member cannot tell whether it was given",
        "{0} would overwrite its column even when a request leaves it out. Declare it as Optional<{1}>, or make it required.");

    public static readonly DiagnosticDescriptor NoDefault = Rule.Error(
        "KEEL088",
        "The column has no default to take",
        "{0} may be left out, but {1} is required and has no default. Declare the member as {2}, or give the column a [Default].");

    public static readonly DiagnosticDescriptor Unreadable = Rule.Error(
        "KEEL089", "The member would be ignored", "{0} would be ignored. Make it an instance property with a getter, or add [NotMapped].");

    public static readonly DiagnosticDescriptor NoSuchPath = Rule.Error(
        "KEEL090", "The JSON path leads nowhere", "{0} cannot step from {1} to '{2}'. {3}.");

    public static readonly DiagnosticDescriptor Unmarked = Rule.Error(
        "KEEL091",
        "A record derives from another but is not marked",
        "{0} would be ignored: {1} has no [{2}<{3}>] of its own. Add that and 'partial', or mark the member [NotMapped].");

    public static readonly DiagnosticDescriptor EmptyFromQueryString = Rule.Warning(
        "KEEL092",
        "A list from the query string needs SkipEmpty",
        "{0} is bound as an empty list when a request leaves it out, and then matches nothing. Add SkipEmpty = true to its [Where].");
}
