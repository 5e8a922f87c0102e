using Microsoft.AspNetCore.Builder;
using Microsoft.CodeAnalysis;

namespace Keelson.Analyzers.Tests;

public sealed class RequestRecordTests
{
    private const string Filters = """
        [Filter<User>]
        partial record Strict { public long[]? Id { get; init; } }

        [Filter<User>]
        partial record Lenient
        {
            [Where(SkipEmpty = true)] public long[]? Id { get; init; }
            [Where(FilterOperator.NotEqual)] public string[]? Name { get; init; }
        }
        """;

    private static readonly Project Web = Toolchain.DeclaringModel.AddMetadataReferences(Toolchain.FrameworkOf(typeof(WebApplication)));

    [Fact]
    public Task A_derived_record_that_adds_a_member_needs_the_attribute_too() => Check.ReportsAsync("KEEL091", $$"""
        {{Filters}}
        record [|Unmarked|] : Strict { public bool? Active { get; init; } }
        record Same : Strict { public string Summary => "computed"; }
        [Filter<User>] partial record Marked : Strict { public bool? Active { get; init; } }
        """, Web);

    [Fact]
    public Task A_list_that_is_bound_from_the_query_string_needs_to_be_skipped_when_empty() => Check.ReportsAsync("KEEL092", $$"""
        using Microsoft.AspNetCore.Builder;
        using Microsoft.AspNetCore.Http;

        {{Filters}}

        static class Routes
        {
            static int Method([AsParameters] Strict [|filter|]) => 1;

            static void Map(WebApplication app)
            {
                app.MapGet("/a", ([AsParameters] Strict [|filter|]) => 1);
                app.MapGet("/b", ([AsParameters] Lenient filter) => 1);
                app.MapPost("/c", (Strict filter) => 1);
            }
        }
        """, Web);
}
