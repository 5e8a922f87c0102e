using Keelson.Generators.Emitters;
using Keelson.Generators.Naming;
using static Keelson.Generators.Emitters.Known;

namespace Keelson.Generators.Requests;

/// <summary>Writes a filter's file. Its members are explicit, so that no name is taken and no binder sees them.</summary>
internal static class FilterEmitter
{
    private const string Conditions = Infrastructure + ".FilterConditions";
    private const string Paging = Infrastructure + ".FilterPaging";

    public static void Emit(SourceProductionContext output, FilterModel filter)
    {
        var (type, entity, columns) = filter.Type;
        var contract = $"{Infrastructure}.IFilter<{entity}, {columns}>";
        var query = $"global::Keelson.Query<{entity}, {columns}>";

        // The members of JSON paths are extensions in that namespace.
        var writer = new SourceWriter().Gap().Line("using global::Keelson;").Namespace(type.Namespace);
        using (writer.Blocks([.. type.Containers, $"{type.Header} : {contract}"]))
        {
            var join = filter.Any ? "Any" : "All";
            using (writer.Block($"{Expr}<bool>? {contract}.Condition({columns} row) => {Conditions}.{join}(", "[", "]);"))
            {
                writer.Lines(filter.Members.Select((member, i) => Condition(member, $"value{i}") + ","));
            }

            writer.Gap().Line($"{query} {contract}.Arrange({query} rows) => {Arranged(filter.Paging)};");
        }

        writer.AddTo(output, type.FileName);
    }

    private static string Member(string name) => $"this.{Identifiers.Escape(name)}";

    private static string Column(string name) => $"row.{Identifiers.Escape(name)}";

    private static string Column(ColumnPath? path)
    {
        var typed = $"row.{string.Join(".", path!.Members.Select(Identifiers.Escape))}";
        var place = path.Keys is [] ? typed : $"{typed}.AsJson().At({string.Join(", ", path.Keys.Select(SourceWriter.Literal))})";
        return place + path.ReadAs switch { null => "", "string" => ".AsString()", var type => $".As<{type}>()" };
    }

    private static string Condition(FilterMember member, string variable)
    {
        var (given, value) = member.Presence == Presence.Optional
            ? ($"{Member(member.Name)}.IsGiven", $"{Member(member.Name)}.Value")
            : ($"{Member(member.Name)} is {{ }} {variable}", variable);
        var tests = string.Join(", ", member.Tests.Select(test => Test(test, value)));
        var otherwise = member.Presence == Presence.Required ? $"{Conditions}.Missing({SourceWriter.Literal(member.Name)})" : "null";
        return $"{given} ? {(member.Tests.Count == 1 ? tests : $"{Conditions}.Any({tests})")} : {otherwise}";
    }

    private static string Test(FilterTest test, string value)
    {
        var operation = $"global::Keelson.FilterOperator.{test.Operator}";
        var skipEmpty = $"skipEmpty: {(test.SkipEmpty ? "true" : "false")}";
        return Conditions + test.Form switch
        {
            TestForm.Nested => $".Nested({value}, row)",
            TestForm.NestedList => $".AnyNested({value}, row, {skipEmpty})",
            TestForm.IsNull => $".IsNull({Column(test.Column)}, {value})",
            TestForm.List => $".In({Column(test.Column)}, {operation}, {value}, {skipEmpty})",
            TestForm.HasItem => $".HasAny({Column(test.Column)}, [{value}], skipEmpty: false)",
            TestForm.HasAnyItem => $".HasAny({Column(test.Column)}, {value}, {skipEmpty})",
            TestForm.Text => $".Text({Column(test.Column)}, {operation}, {value}, ignoreCase: {(test.IgnoreCase ? "true" : "false")})",
            _ => $".Compare({Column(test.Column)}, {operation}, {value})",
        };
    }

    private static string Arranged(PagingModel paging)
    {
        var sorted = paging.Sort switch
        {
            null => "rows",
            { Allowed: [] } sort => $"global::Keelson.NameSteps.SortBy(rows, {Member(sort.Name)})",
            var sort => $"global::Keelson.NameSteps.SortBy(rows, {Member(sort.Name)}, "
                + $"static row => [{string.Join(", ", sort.Allowed.Select(Column))}])",
        };
        var limit = paging.Limit is var (name, max, usual) ? Count(name, max) + (usual is null ? "" : $" ?? {usual}") : "null";
        var offset = paging.Offset is null ? "null" : Count(paging.Offset, null);
        return paging is { Limit: null, Offset: null } ? sorted : $"{Paging}.Page({sorted}, {offset}, {limit})";
    }

    private static string Count(string member, int? most) =>
        $"{Paging}.Count({Member(member)}, {SourceWriter.Literal(member)}{(most is null ? "" : $", {most}")})";
}
