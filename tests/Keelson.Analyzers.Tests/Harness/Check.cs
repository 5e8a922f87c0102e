using System.Globalization;
using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeActions;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Text;

namespace Keelson.Analyzers.Tests.Harness;

/// <summary>Assertions on a source file, in which <c>[|</c> and <c>|]</c> mark where a diagnostic is expected.</summary>
internal static partial class Check
{
    /// <summary>No error and no warning, from the compiler or from Keelson.</summary>
    public static async Task CleanAsync(string source, Project? project = null) =>
        Assert.Empty(await DiagnoseAsync(Open(source, project)));

    /// <summary>The diagnostic is at each mark, and there is no other of Keelson's. The compiler may object as well.</summary>
    public static async Task ReportsAsync(string id, string marked, Project? project = null)
    {
        var document = Open(marked, project);
        var found = (await DiagnoseAsync(document)).Where(diagnostic => diagnostic.Id == id || !IsCompilers(diagnostic));
        var text = await document.GetTextAsync();
        Assert.Equal(
            Spans(marked).Select(span => $"{id} at {span.Start}: {text.ToString(span)}"),
            found.Select(d => $"{d.Id} at {d.Location.SourceSpan.Start}: {text.ToString(d.Location.SourceSpan)}"));
    }

    /// <summary>The compiler warns, and Keelson takes it all back.</summary>
    public static async Task SuppressesAsync(string source)
    {
        var document = Open(source);
        Assert.Contains((await document.GetSemanticModelAsync())!.GetDiagnostics(), d => d.Severity == DiagnosticSeverity.Warning);
        Assert.Empty(await DiagnoseAsync(document));
    }

    public static async Task DoesNotCompileAsync(string source) =>
        Assert.Contains(await DiagnoseAsync(Open(source)), d => IsCompilers(d) && d.Severity == DiagnosticSeverity.Error);

    public static async Task SaysAsync(string advice, string source) =>
        Assert.Contains(advice, Assert.Single(await DiagnoseAsync(Open(source))).GetMessage(CultureInfo.InvariantCulture));

    /// <summary>The diagnostic is at each mark, and fixes turn the file into one that is clean.</summary>
    public static async Task FixesAsync(string id, string marked, string expected, Project? project = null)
    {
        await ReportsAsync(id, marked, project);
        var document = Open(marked, project);
        for (var round = 0; round < 4 && await FirstFixAsync(document) is { } fix; round++)
        {
            var change = (await fix.GetOperationsAsync(default)).OfType<ApplyChangesOperation>().Single();
            document = change.ChangedSolution.GetDocument(document.Id)!;
        }

        Assert.Equal(expected, (await document.GetTextAsync()).ToString(), ignoreLineEndingDifferences: true);
        Assert.Empty(await DiagnoseAsync(document));
    }

    public static async Task ReportsWithNoFixAsync(string id, string marked, Project? project = null)
    {
        await ReportsAsync(id, marked, project);
        Assert.Null(await FirstFixAsync(Open(marked, project)));
    }

    public static Document Open(string marked, Project? project = null) =>
        (project ?? Toolchain.UsingModel).AddDocument("Subject.cs", Marks.Replace(marked, ""), filePath: "/blog/Subject.cs");

    public static async Task<List<Diagnostic>> DiagnoseAsync(Document document, params DiagnosticAnalyzer[] others)
    {
        var compilation = (await document.Project.GetCompilationAsync())!;
        var all = await compilation
            .WithAnalyzers([.. Toolchain.Analyzers, .. others], document.Project.AnalyzerOptions).GetAllDiagnosticsAsync();
        return [.. all.Where(d => !d.IsSuppressed && d.Severity >= DiagnosticSeverity.Warning).OrderBy(d => d.Location.SourceSpan)];
    }

    [GeneratedRegex(@"\[\||\|\]")]
    private static partial Regex Marks { get; }

    private static bool IsCompilers(Diagnostic diagnostic) => diagnostic.Id.StartsWith("CS", StringComparison.Ordinal);

    private static IEnumerable<TextSpan> Spans(string marked) =>
        Marks.Matches(marked).Select((mark, i) => mark.Index - (2 * i)).Chunk(2).Select(ends => TextSpan.FromBounds(ends[0], ends[1]));

    private static async Task<CodeAction?> FirstFixAsync(Document document)
    {
        List<CodeAction> actions = [];
        foreach (var diagnostic in await DiagnoseAsync(document))
        {
            foreach (var fix in Toolchain.Fixes.Where(fix => fix.FixableDiagnosticIds.Contains(diagnostic.Id)))
            {
                await fix.RegisterCodeFixesAsync(new(document, diagnostic, (action, _) => actions.Add(action), default));
            }
        }

        return actions.FirstOrDefault();
    }
}
