namespace Keelson.Lint.Tests;

public sealed class AllowTests
{
    [Theory]
    [EveryEngine("-- keelson:allow drop-table\ndrop table a;\ndrop table b;", "")]
    [EveryEngine("drop table a;\n-- keelson:allow drop-table: it was copied\ndrop table b;\ndrop table c;", "a c")]
    [EveryEngine("drop table a; -- keelson:allow drop-table\ndrop table b;", "b")]
    [EveryEngine("drop table a;\ndrop -- KEELSON:ALLOW data-loss\ntable b;", "a")]
    [EveryEngine("-- keelson:allow rename-table, data-loss\ndrop table a;\nalter table b rename to c;", "")]
    [EveryEngine("-- keelson:allow data-loss\ndrop table a;\nalter table b rename to c;", "b")]
    [EveryEngine("select '\n-- keelson:allow drop-table\n';\ndrop table a;", "a")]
    [EveryEngine("-- keelson:part one\n-- keelson:allow drop-table\ndrop table a;\n-- keelson:part two\ndrop table b;", "b")]
    public void A_comment_covers_the_script_from_its_top_and_one_statement_elsewhere(TestEngine engine, string script, string left) =>
        Assert.Equal(left, string.Join(' ', Linting.Findings(engine.Name, script).Select(finding => finding.Subject)));

    [Theory, EveryEngine]
    public void A_misspelt_rule_is_reported_and_allows_nothing(TestEngine engine) =>
        Assert.Equal(["unknown-rule", "drop-table"], Linting.Rules(engine.Name, "-- keelson:allow drop-tabel\ndrop table a"));

    [Fact]
    public void A_file_for_every_engine_may_allow_a_rule_of_one() =>
        Assert.Empty(Linting.Rules("sqlite", "-- keelson:allow blocking-index\ncreate index ix on crates (label)"));

    [Theory, EveryEngine]
    public void The_schema_builder_can_allow_a_rule(TestEngine engine)
    {
        var target = Linting.Engines.Single(one => one.Name == engine.Name);
        var builder = new SchemaBuilder().DropTable("crates");

        Assert.Equal(["drop-table"], Linting.Rules(engine.Name, builder.ToSql(target)));
        Assert.Empty(Linting.Rules(engine.Name, builder.Allow("drop-table").ToSql(target)));
        Assert.Throws<ArgumentException>(() => builder.Allow("a\ndrop table b"));
    }
}
