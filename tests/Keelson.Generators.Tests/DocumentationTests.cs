using System.Reflection;
using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;

namespace Keelson.Generators.Tests;

public partial class DocumentationTests
{
    private static readonly string Docs = Path.Combine(AppContext.BaseDirectory, "docs");

    [Fact]
    public void Every_diagnostic_and_suppression_has_its_own_id_and_an_entry_in_the_docs()
    {
        var types = typeof(KeelsonGenerator).Assembly.GetTypes();
        var suppressions = types
            .Where(type => type.IsSubclassOf(typeof(DiagnosticSuppressor)))
            .SelectMany(type => ((DiagnosticSuppressor)Activator.CreateInstance(type)!).SupportedSuppressions)
            .Select(suppression => suppression.Id)
            .Distinct();
        var declared = types
            .SelectMany(type => type.GetFields(BindingFlags.Static | BindingFlags.Public | BindingFlags.NonPublic))
            .Where(field => field.FieldType == typeof(DiagnosticDescriptor))
            .Select(field => (DiagnosticDescriptor)field.GetValue(null)!)
            .Distinct()
            .Select(descriptor => descriptor.Id)
            .Concat(suppressions);
        var documented = Directory.GetFiles(Path.Combine(Docs, "diagnostics"))
            .SelectMany(page => Entry().Matches(File.ReadAllText(page)))
            .Select(entry => entry.Groups[1].Value);

        Assert.NotEmpty(declared);
        Assert.Equal(declared.Order(), documented.Order());
    }

    [Fact]
    public void The_examples_on_the_model_page_compile_with_no_warning()
    {
        var page = File.ReadAllText(Path.Combine(Docs, "model.md"));
        var examples = Example().Matches(page).Select(example => example.Groups[1].Value).ToList();

        Assert.NotEmpty(examples);
        Build.Of(string.Concat(examples)).AssertClean();
    }

    [GeneratedRegex(@"^#+ (KEEL\d{3})\b", RegexOptions.Multiline)]
    private static partial Regex Entry();

    [GeneratedRegex("```csharp(.*?)```", RegexOptions.Singleline)]
    private static partial Regex Example();
}
