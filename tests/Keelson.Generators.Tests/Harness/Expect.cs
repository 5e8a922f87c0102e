using System.Globalization;
using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;

namespace Keelson.Generators.Tests;

/// <summary>Checks that a source gets the diagnostics that its comments name, each on that comment's line, and no others.</summary>
internal static partial class Expect
{
    /// <summary>Gives the messages.</summary>
    public static string Marked(string source, params MetadataReference[] references)
    {
        var expected = source.Split('\n').SelectMany((line, i) => Marker().Matches(line).Select(id => $"{id.Value} at line {i + 1}"));
        var found = Build.Of(source, references).Diagnostics.ToList();
        var messages = string.Join('\n', found.Select(one => one.GetMessage(CultureInfo.InvariantCulture)));
        var actual = found.Select(one => $"{one.Id} at line {one.Location.GetLineSpan().StartLinePosition.Line + 1}").Order().ToList();

        Assert.True(
            actual.SequenceEqual(expected.Order()),
            $"Expected [{string.Join(", ", expected)}], got [{string.Join(", ", actual)}]:\n{messages}");
        Assert.DoesNotMatch(@"\{\d\}", messages);
        return messages;
    }

    /// <summary>Puts a member in an entity that is otherwise right and that a query uses, and gives the message.</summary>
    public static string OnMember(string id, string member, string declarations = "") => Marked($$"""
        [Entity]
        public partial class Crate
        {
            public long Id { get; set; }
            {{member}} // {{id}}
        }

        static class Queries
        {
            static Task<List<Crate>> First(Database db) => db.Crates.Where(c => c.Id == 1).ToListAsync();
        }

        {{declarations}}
        """);

    [GeneratedRegex(@"(?<=//.*)\b(KEEL|CS)\d+")]
    private static partial Regex Marker();
}
