using System.Text;
using Keelson.Generators.Migrations;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Text;

namespace Keelson.Generators.Tests;

public class MigrationGeneratorTests
{
    private const string Data = """
        abstract class Data : DataMigration
        {
            public override Task UpAsync(Executor db, IServiceProvider services, System.Threading.CancellationToken token) =>
                Task.CompletedTask;
        }

        abstract class Rows : Seeder
        {
            public override Task SeedAsync(Executor db, IServiceProvider services, System.Threading.CancellationToken token) =>
                Task.CompletedTask;
        }
        """;

    private static readonly MetadataReference[] References =
    [
        MetadataReference.CreateFromFile(typeof(Migrator).Assembly.Location),
        MetadataReference.CreateFromFile(typeof(IServiceProvider).Assembly.Location),
    ];

    [Theory]
    [InlineData("KEEL203", """[CodeMigration("1_a")] class A;""")]
    [InlineData("KEEL203", """[Seeder("a")] class A;""")]
    [InlineData("KEEL204", """[CodeMigration("1_a")] class A<T> : Data;""")]
    [InlineData("KEEL204", """[Seeder("a")] class A : Rows { public A(int needed) { } }""")]
    [InlineData("KEEL204", """class Outer { [Seeder("a")] private class A : Rows; }""")]
    [InlineData("KEEL205", """[CodeMigration("fill")] class A : Data;""")]
    [InlineData("KEEL205", """[CodeMigration("1_a", After = ["soon"])] class A : Data;""")]
    [InlineData("KEEL205", """[Seeder("a/b")] class A : Rows;""")]
    [InlineData("KEEL206", """[CodeMigration("10_a")] class A : Data; [CodeMigration("010.0_b")] class B : Data;""")]
    [InlineData("KEEL206", """[Seeder("a")] class A : Rows; [Seeder("a")] class B : Rows;""")]
    [InlineData("KEEL206", """[CodeMigration("7_a")] class A : Data;""")]
    [InlineData("KEEL207", "class A : Data;")]
    public void A_class_that_could_not_run_is_an_error(string id, string source) =>
        Assert.Equal(id, Assert.Single(Run(source, new Script("sqlite/7_file.sql", [])).Diagnostics).Id);

    [Theory]
    [InlineData("KEEL201", "1_a.sql", new byte[] { 45, 45, 0xE9, 10 })]
    [InlineData("KEEL201", "1_a.sql", new byte[] { 0xEF, 0xBB, 0xBF, 45, 45, 0xE9, 10 })]
    [InlineData("KEEL201", "1_a.sql", new byte[] { 45, 0, 45, 0 })]
    [InlineData("KEEL202", "Postgres/1_a.sql", new byte[0])]
    [InlineData("KEEL202", "a/b/sqlite/1_a.sql", new byte[0])]
    public void A_file_that_would_be_mangled_or_never_run_is_an_error(string id, string path, byte[] content) =>
        Assert.Equal(id, Assert.Single(Run("", new Script(path, content)).Diagnostics).Id);

    [Theory, InlineData("utf-8"), InlineData("utf-16")]
    public void A_file_is_built_in_letter_for_letter(string encoding)
    {
        var script = new Script("billing/sqlite/1_a.sql", Encoding.GetEncoding(encoding).GetBytes("\uFEFF'é\uFFFD\"\r\n"));

        var catalog = Run("", script).AssertClean().File("Keelson-Migrations.g.cs");

        Assert.Contains("\"billing\", \"migrations/billing/sqlite/1_a.sql\", \"\uFEFF'é\uFFFD\\\"\\r\\n\"u8", catalog);
    }

    [Fact]
    public void One_version_may_be_used_by_each_engine_and_model_and_by_the_file_written_from_a_class() => Run(
        """[CodeMigration("2_b")] class B : Data; [CodeMigration("2_b"), Model("other")] class C : Data;""",
        new("sqlite/1_a.up.sql", []),
        new("sqlite/1_a.down.sql", []),
        new("postgres/1_a.up.sql", []),
        new("sqlite/2_b.up.sql", [.. "-- keelson:generated from B"u8])).AssertClean();

    [Fact]
    public void An_edit_that_moves_a_class_does_not_write_the_catalog_again()
    {
        const string source = """[Seeder("a")] class A : Rows;""";

        var second = new Build(Build.Compile($"\n\n{source}\n{Data}", "App", References), Run(source, new Script("1_a.sql", [])).Driver);

        Assert.All(
            second.Result.TrackedSteps["Migrations"].SelectMany(step => step.Outputs),
            output => Assert.True(output.Reason is IncrementalStepRunReason.Cached or IncrementalStepRunReason.Unchanged));
    }

    private static Build Run(string source, params Script[] scripts) => new(
        Build.Compile($"{source}\n{Data}", "App", References),
        CSharpGeneratorDriver.Create(
            [new MigrationGenerator().AsSourceGenerator()],
            scripts,
            Build.Language,
            new Places(),
            new(IncrementalGeneratorOutputKind.None, trackIncrementalGeneratorSteps: true)));

    private sealed class Script(string path, byte[] content) : AdditionalText
    {
        public override string Path => path;

        public override SourceText GetText(CancellationToken cancellationToken = default) =>
            SourceText.From(new MemoryStream(content), new UTF8Encoding(encoderShouldEmitUTF8Identifier: false));
    }

    private sealed class Places : AnalyzerConfigOptionsProvider
    {
        public override AnalyzerConfigOptions GlobalOptions { get; } = new Value("migrations");

        public override AnalyzerConfigOptions GetOptions(SyntaxTree tree) => GlobalOptions;

        public override AnalyzerConfigOptions GetOptions(AdditionalText textFile) => new Value($"/{Path.GetDirectoryName(textFile.Path)}");
    }

    private sealed class Value(string only) : AnalyzerConfigOptions
    {
        public override bool TryGetValue(string key, out string value)
        {
            value = only;
            return true;
        }
    }
}
