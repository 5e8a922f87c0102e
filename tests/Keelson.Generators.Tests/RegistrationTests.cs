using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;

namespace Keelson.Generators.Tests;

public partial class RegistrationTests
{
    private const string Catalog = "Keelson-Catalog.g.cs";
    private const string Entity = "[Entity] public partial record Crate(long Id);";

    [Fact]
    public void Nothing_is_generated_when_there_is_nothing_to_register() => Assert.Empty(Build.Of("class Plain;").Result.GeneratedSources);

    [Fact]
    public void Nothing_is_generated_when_Keelson_is_not_referenced() =>
        Assert.Empty(new Build(Build.Compile(Entity).RemoveReferences(Build.Library)).Result.GeneratedSources);

    [Fact]
    public void A_program_with_no_entities_registers_the_engines_and_catalogs_that_it_references()
    {
        var engine = Build.Of(
            """
            [assembly: Keelson.Infrastructure.ProvidesEngine(typeof(PaperEngine), "paper")]
            public static class PaperEngine { public static Keelson.Infrastructure.Engine Instance => null!; }
            """,
            "Paper").ToReference();

        var registered = Registered(Build.Of("class Plain;", engine, Build.Of(Entity, "Yard").ToReference()));

        Assert.Collection(registered, one => Assert.Matches(@"\.YardCatalog\w{8}$", one), one => Assert.Equal("PaperEngine", one));
    }

    [Fact]
    public void Assemblies_with_like_names_that_share_their_internals_keep_their_catalogs_apart()
    {
        var library = Build.Of($"""
            [assembly: System.Runtime.CompilerServices.InternalsVisibleTo("Yard_Core")]
            {Entity}
            [Entity] internal partial record Seal(long Id);
            """, "Yard.Core").ToReference();

        var build = Build.Of(
            "[Entity] internal partial record Label(long Id, [property: References<Seal>] long SealId);", "Yard_Core", library);

        Assert.Equal(2, Registered(build).Distinct().Count());
    }

    [Fact]
    public void An_assembly_behind_an_extern_alias_is_left_to_register_itself()
    {
        var aliased = ((PortableExecutableReference)Build.Of(Entity, "Yard").ToReference()).WithAliases(["old"]);

        Assert.Empty(Build.Of("class Plain;", aliased).AssertClean().Result.GeneratedSources);
    }

    [Fact]
    public void A_definition_names_its_file_as_the_path_map_does()
    {
        var input = Build.Compile("\n\n" + Entity);
        var resolver = new SourceFileResolver([], null, [new("/src/", "/_/")]);

        var build = new Build(input.WithOptions(input.Options.WithSourceReferenceResolver(resolver)));

        Assert.Contains("\"/_/Model.cs\", 3)]", build.File("Keelson-Definitions.g.cs"), StringComparison.Ordinal);
    }

    private static List<string> Registered(Build build) =>
        [.. Addition().Matches(build.AssertClean().File(Catalog)).Select(add => add.Groups[1].Value)];

    [GeneratedRegex(@"Registry\.Add\(global::(.*)\.Instance\)")]
    private static partial Regex Addition();
}
