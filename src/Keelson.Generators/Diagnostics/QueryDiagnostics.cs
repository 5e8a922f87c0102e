namespace Keelson.Generators.Diagnostics;

/// <summary>KEEL101 to KEEL199: queries and hand-written SQL that compile, and do not mean what they say.</summary>
internal static class QueryDiagnostics
{
    public static readonly DiagnosticDescriptor ComparedAsObject = Rule.Error(
        "KEEL101",
        "An expression is compared as an object",
        "This compares the object that stands for '{0}', not its value in the database. {1}.");

    public static readonly DiagnosticDescriptor UsedAsValue = Rule.Error(
        "KEEL102",
        "An expression is used as text or as an object",
        "'{0}' has a value only in the database, so C# cannot use it as {1}. Join text with +, or select the value and use the result.");

    public static readonly DiagnosticDescriptor MatchedByPattern = Rule.Error(
        "KEEL103",
        "An expression is matched against a pattern",
        "This tests the object that stands for '{0}', not its value in the database. Write {1}.");

    public static readonly DiagnosticDescriptor NullCoalescing = Rule.Error(
        "KEEL104",
        "?? is applied to an expression",
        "?? never takes its right side here, because the object that stands for '{0}' is never null. Write {0}.Coalesce({1}).");

    public static readonly DiagnosticDescriptor ConditionalAccess = Rule.Error(
        "KEEL105",
        "An expression is accessed conditionally",
        "?. tests the object that stands for '{0}', which is never null. Write a plain dot: in a query, a function of null is null.");

    public static readonly DiagnosticDescriptor BranchOnCondition = Rule.Error(
        "KEEL106",
        "C# branches on a condition that the database decides",
        "Only the database can decide '{0}', so C# cannot branch on it. Write Sql.Case(condition, a).Else(b) for a value, "
        + "or join conditions with && and ||.");

    public static readonly DiagnosticDescriptor OptionalComparedWithNull = Rule.Error(
        "KEEL107",
        "An optional expression is compared with null",
        "{1} null builds a condition for the database, and throws when '{0}' itself is null. Write '{0} {2} null' to test the variable.");

    public static readonly DiagnosticDescriptor OperatorNotForType = Rule.Error(
        "KEEL108",
        "An operator does not apply to the type",
        "A query cannot apply {0} to {1}. {2}.");

    public static readonly DiagnosticDescriptor SetOnNonColumn = Rule.Error(
        "KEEL109",
        "Set is called on something other than a column",
        "'{0}' is not a column of the table that is updated, so it cannot be set. Call Set on a column, and pass what is computed to it.");

    public static readonly DiagnosticDescriptor CultureComparison = Rule.Error(
        "KEEL110",
        "Text is compared by culture",
        "A database cannot compare text by a .NET culture. Write StringComparison.{0}.");

    public static readonly DiagnosticDescriptor DiscardedQuery = Rule.Error(
        "KEEL111",
        "A query is built and discarded",
        "{0} gives a new query and leaves the old one as it is, so this statement does nothing. Assign the result.");

    public static readonly DiagnosticDescriptor TaskTestedForNull = Rule.Error(
        "KEEL112",
        "A task is tested for null instead of its result",
        "This tests the task that {0} gives, which is never null. Await it, and test the result.");

    public static readonly DiagnosticDescriptor UnreadableSelection = Rule.Error(
        "KEEL113",
        "A query selects a type that rows cannot be read into",
        "Rows cannot be read into an anonymous type or a plain class. Select a tuple, or mark a record [Projection] and call its Of.");

    public static readonly DiagnosticDescriptor QuotedHole = Rule.Error(
        "KEEL120",
        "A hole is inside quotes or a comment",
        "'{0}' is sent as a parameter, which the database does not see inside {1}. {2}.");

    public static readonly DiagnosticDescriptor UnstorableHole = Rule.Error(
        "KEEL121",
        "A hole's type cannot be a parameter",
        "A value of the type {0} cannot be a parameter. Pass one of its members, cast it to a type that a column can hold, "
        + "or give the type a [ConvertWith] attribute.");

    public static readonly DiagnosticDescriptor FormattedHole = Rule.Error(
        "KEEL122",
        "A hole has a format or an alignment",
        "'{0}' is sent as a parameter, so it has no format or alignment. Remove that, or call ToString in the hole to send text.");

    public static readonly DiagnosticDescriptor UnreadableResult = Rule.Error(
        "KEEL123",
        "A result cannot be read into the type",
        "{0} cannot read into {1}. {2}.");

    public static readonly DiagnosticDescriptor HandlerNeedsReturnType = Rule.Error(
        "KEEL130",
        "A route handler needs an explicit return type",
        "ASP.NET Core's route generator cannot see what Keelson generates in this project, so it cannot tell what this handler returns. "
        + "{0}, or move the entities to a class library.");
}
