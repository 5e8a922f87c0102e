namespace Keelson.Lint.Tests;

/// <summary>Lints a script as the second migration of a folder, after one that makes some tables.</summary>
internal static class Linting
{
    private const string First = """
        create table pallets (id bigint primary key, code text);
        create table crates (
            id bigint primary key, label varchar(40), bay int, fee numeric(10, 2), twice int generated always as (bay * 2) stored);
        create index ix_bay on crates (bay);
        """;

    public static IReadOnlyList<Engine> Engines { get; } = [SqliteEngine.Instance, PostgresEngine.Instance];

    public static IReadOnlyList<LintFinding> Findings(string engine, string script)
    {
        var folder = TestScope.Folder();
        File.WriteAllText(Path.Combine(folder, "1_first.sql"), First);
        File.WriteAllText(Path.Combine(folder, "2_second.sql"), script);
        return In(folder, engine);
    }

    public static string[] Rules(string engine, string script) => [.. Findings(engine, script).Select(finding => finding.Rule.Name)];

    public static IReadOnlyList<LintFinding> In(string folder, string engine, string? after = null)
    {
        var chosen = Engines.Single(one => one.Name == engine);
        return new MigrationLinter(chosen).Check(new Migrator(chosen, MigrationSet.FromFolder(folder)).GetMigrations(), after);
    }
}
