namespace Keelson.Generators.Tests;

public sealed class TrimmingTests
{
    [Theory]
    [InlineData("[MaxLength(9)] public string? A { get; set; }")]
    [InlineData("[Length(1, 9)] public byte[]? A { get; set; } public int Size() => A?.Length ?? 0;")]
    public void The_false_warning_of_a_length_is_silenced_for_NativeAOT(string members) => Assert.Contains("IL2026", Generated(members));

    [Theory]
    [InlineData("public string? A { get; set; }")]
    [InlineData("[MaxLength(9), Compare(\"Id\")] public string? A { get; set; }")]
    [InlineData("[MaxLength(9)] public string? A { get; set; } public object Load() => typeof(Tag).Assembly.GetTypes();")]
    public void A_warning_that_may_matter_is_never_silenced(string members) => Assert.DoesNotContain("IL2026", Generated(members));

    private static string Generated(string members) =>
        Build.Of($"[Entity] partial class Tag {{ public int Id {{ get; set; }} {members} }}").File("Tag.g.cs");
}
