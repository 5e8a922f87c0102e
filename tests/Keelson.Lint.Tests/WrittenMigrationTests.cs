using Keelson.Schema.Tests;

namespace Keelson.Lint.Tests;

public sealed class WrittenMigrationTests
{
    private static readonly Def Pallets = new("pallets", Col.Id);
    private static readonly Col Label = new("label") { MaxLength = 40 };
    private static readonly Col Bay = new("bay", StoreType.Int64, Nullable: false) { Default = "4" };
    private static readonly Def Crates = new("crates", Col.Id, Label, Bay) { Indexes = [Ix.On("label")] };

    private static readonly Dictionary<string, Def[]> SafeChanges = new()
    {
        ["new table"] = [Crates, new("lids", Col.Id, Bay) { ForeignKeys = [new(["bay"], "crates")], Indexes = [Ix.On("id", "bay")] }],
        ["nullable column"] = [Crates.With(new("note"))],
        ["column with a default"] = [Crates.With(Bay with { Name = "shelf" })],
        ["column with the time"] = [Crates.With(new("at", StoreType.DateTime, Nullable: false) { DefaultSql = "CURRENT_TIMESTAMP" })],
        ["longer text"] = [Crates.With(Label with { MaxLength = 60 })],
        ["unbounded text"] = [Crates.With(Label with { MaxLength = null })],
        ["other default"] = [Crates.With(Bay with { Default = "9" })],
        ["now nullable"] = [Crates.With(Bay with { Nullable = true, Default = null })],
        ["new index"] = [Crates with { Indexes = [Ix.On("label"), Ix.On("bay")] }],
        ["index made unique"] = [Crates with { Indexes = [Ix.On("label") with { Unique = true }] }],
        ["no index"] = [Crates with { Indexes = [] }],
        ["check"] = [Crates with { Checks = [new("bay > 0")] }],
        ["foreign key"] = [Crates.With(new("pallet_id", StoreType.Int64)) with { ForeignKeys = [new(["pallet_id"], "pallets")] }],
        ["renamed column"] = [Crates.With(Label with { Name = "caption", RenamedFrom = "label" }) with { Indexes = [Ix.On("caption")] }],
        ["renamed table"] = [Crates with { Name = "boxes", RenamedFrom = "crates" }],
    };

    private static readonly Dictionary<string, Def[]> LossyChanges = new()
    {
        ["dropped table"] = [],
        ["dropped column"] = [Crates.Without("label") with { Indexes = [] }],
        ["dropped column in a rebuild"] = [Crates.Without("bay") with { Checks = [new("id > 0")] }],
    };

    public static TheoryData<string> Safe { get; } = [.. SafeChanges.Keys];

    public static TheoryData<string> Lossy { get; } = [.. LossyChanges.Keys];

    [Theory, MemberData(nameof(Safe))]
    public void A_safe_change_is_written_so_that_it_lints_clean(string change) => Assert.Empty(Lint(Write(SafeChanges[change], false)));

    [Theory, MemberData(nameof(Lossy))]
    public void A_loss_that_was_allowed_lints_clean_only_through_its_comment(string change)
    {
        var folder = Write(LossyChanges[change], allowsLoss: true);
        Assert.Empty(Lint(folder));

        foreach (var file in Directory.GetFiles(folder, "*.sql", SearchOption.AllDirectories))
        {
            File.WriteAllText(file, File.ReadAllText(file).Replace("keelson:allow data-loss", "", StringComparison.Ordinal));
        }

        Assert.All(Linting.Engines, engine => Assert.Equal("data-loss", Assert.Single(Linting.In(folder, engine.Name)).Rule.Group));
    }

    [Fact]
    public void Requiring_and_shortening_a_column_lint_clean_once_allowed() =>
        Assert.Empty(Lint(Write([Crates.With(Label with { Nullable = false, MaxLength = 20, Default = "a" })], allowsLoss: true)));

    private static string Write(Def[] tables, bool allowsLoss)
    {
        var folder = TestScope.Folder();
        MigrationAuthor.Write([$"{Pallets}", $"{Crates}"], Linting.Engines, folder, new("first"));
        var written = MigrationAuthor.Write(
            tables.Append(Pallets).Select(table => $"{table}"), Linting.Engines, folder, new("change") { AllowDataLoss = allowsLoss });
        Assert.NotEmpty(written.Files);
        return folder;
    }

    private static IEnumerable<string> Lint(string folder) =>
        Linting.Engines.SelectMany(engine => Linting.In(folder, engine.Name), (engine, finding) => $"{engine.Name} {finding.Rule.Name}");
}
