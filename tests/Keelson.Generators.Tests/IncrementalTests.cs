using Microsoft.CodeAnalysis;

namespace Keelson.Generators.Tests;

public class IncrementalTests
{
    private static readonly string[] Outputs = ["Entities", "Projections", "Definitions", "Catalog"];

    private static readonly string[] Files =
    [
        "[Entity(\"pallets\")] public partial record Pallet(long Id, int Weight, [property: HasMany] List<Crate>? Crates);",
        """
        [Entity, Indexed("Size"), Check("id > 0")]
        public partial record Crate(long Id, long PalletId, [property: Default(Size.Small)] Size Size, [property: BelongsTo] Pallet? Pallet)
        {
            public int Volume() => 1;
        }
        """,
        "[Entity] public partial record Depot(long Id);",
        "[Projection] public partial record Line(Size Size, int Count);",
        "[StoredAs(Storage.Text)] public enum Size { Small }",
        "class Unrelated { int Answer() => 41; }",
    ];

    [Theory]
    [InlineData("41", "42", "")]
    [InlineData("Volume() => 1", "Volume() => 2", "")]
    [InlineData("[Entity] public", "\n\n[Entity] public", "Definitions")]
    [InlineData("int Weight", "long Weight", "Pallet")]
    [InlineData("\"pallets\"", "\"skids\"", "Pallet Crate")]
    [InlineData("int Count", "long Count", "Line")]
    [InlineData("{ Small }", "{ Small, Large }", "Crate Line Catalog")]
    public void An_edit_regenerates_only_what_depends_on_it(string before, string after, string regenerated)
    {
        var input = Build.Compile("").AddSyntaxTrees(Files.Select((text, i) => Build.Parse(text, $"/src/{i}.cs")));
        var first = new Build(input);
        var tree = input.SyntaxTrees.Single(one => one.ToString().Contains(before, StringComparison.Ordinal));
        var edited = Build.Parse(tree.ToString().Replace(before, after, StringComparison.Ordinal), tree.FilePath);

        var second = new Build(input.ReplaceSyntaxTree(tree, edited), first.Driver);

        // An output that did not run again gives back the very text that it gave before.
        var fresh = second.Result.GeneratedSources
            .Where(source => !first.Result.GeneratedSources.Any(old => ReferenceEquals(old.SourceText, source.SourceText)))
            .Select(source => source.HintName.Replace("Keelson-", "", StringComparison.Ordinal).Split('.')[0]);
        var changed = Outputs.SelectMany(name => second.Result.TrackedSteps[name]).SelectMany(step => step.Outputs)
            .Count(output => output.Reason is not (IncrementalStepRunReason.Cached or IncrementalStepRunReason.Unchanged));
        Assert.Equal(regenerated, string.Join(' ', fresh));
        Assert.Equal(fresh.Count(), changed);
    }
}
