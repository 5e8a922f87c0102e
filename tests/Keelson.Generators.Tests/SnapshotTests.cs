namespace Keelson.Generators.Tests;

/// <summary>Keeps the generated code in view, so that a change to it is read in review.</summary>
public class SnapshotTests
{
    private static readonly Build Yard = Build.Of("""
        namespace Yard;

        public readonly record struct CrateId(long Value);
        public enum Size : byte { Small, Large }

        [Entity]
        public partial class Crate
        {
            public CrateId Id { get; init; }
            [Unique, MaxLength(40)] public required string Label { get; set; }
            public int? Bay { get; set; }
            public Size Size { get; }
        }

        [Entity(Schema = "north")] internal partial record Slot([property: Key] int Bay, [property: Key] int Row);
        [Projection] public partial record Tally(CrateId Crate, int? Count);
        """);

    [Theory]
    [InlineData("Yard.Crate")]
    [InlineData("Yard.Slot")]
    [InlineData("Yard.Tally")]
    [InlineData("Keelson-Catalog")]
    [InlineData("Keelson-Definitions")]
    public void Generated_code_is_as_it_was_reviewed(string name)
    {
        var folder = Directory.CreateDirectory(Path.Combine(AppContext.BaseDirectory, "Snapshots")).FullName;
        var (verified, received) = (Path.Combine(folder, $"{name}.verified.txt"), Path.Combine(folder, $"{name}.received.txt"));
        var code = Yard.File($"{name}.g.cs");
        if (!File.Exists(verified) || File.ReadAllText(verified).ReplaceLineEndings("\n") != code)
        {
            File.WriteAllText(received, code);
            Assert.Fail($"The generated code has changed. If {received} is right, copy it over Snapshots/{name}.verified.txt.");
        }
    }
}
