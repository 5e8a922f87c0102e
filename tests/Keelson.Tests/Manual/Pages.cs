using System.Text.RegularExpressions;

namespace Keelson.Tests.Manual;

/// <summary>The marked code blocks of the README and the pages under docs/.</summary>
internal static partial class Pages
{
    private static readonly Lock Files = new();

    public static string Root { get; } = FindRoot(new(AppContext.BaseDirectory));

    private static IEnumerable<string> All =>
        Directory.GetFiles(Path.Combine(Root, "docs"), "*.md", SearchOption.AllDirectories).Concat(Directory.GetFiles(Root, "README.md"));

    /// <summary>Asserts that the manual shows a statement, as PostgreSQL gets it, after <c>&lt;!-- sql: name --&gt;</c>.</summary>
    public static void Shows(this TestEngine engine, string name, string sql)
    {
        if (engine == TestEngine.Postgres)
        {
            Holds("sql", name, Clause().Replace(sql.Length > 110 ? sql : sql.Replace(' ', '\0'), "\n").Replace('\0', ' '));
        }
    }

    public static List<string> Names(string kind)
    {
        lock (Files)
        {
            return [.. All.SelectMany(page => Block(kind, @"[\w-]+").Matches(File.ReadAllText(page)))
                .Select(block => block.Groups["name"].Value)];
        }
    }

    /// <summary>Asserts that there is such a block and that it holds a text; with KEELSON_UPDATE_DOCS set, it makes it so.</summary>
    public static void Holds(string kind, string name, string text)
    {
        lock (Files)
        {
            var block = Block(kind, Regex.Escape(name));
            var pages = All.Select(path => (Path: path, Text: File.ReadAllText(path))).Where(page => block.IsMatch(page.Text)).ToList();
            Assert.True(pages.Count > 0, $"No page has a block after <!-- {kind}: {name} -->.");
            foreach (var page in pages)
            {
                var wanted = block.Replace(page.Text, match => $"{match.Groups["head"]}{text}\n```");
                if (Environment.GetEnvironmentVariable("KEELSON_UPDATE_DOCS") is not null && wanted != page.Text)
                {
                    File.WriteAllText(page.Path, wanted);
                }

                Assert.True(
                    File.ReadAllText(page.Path) == wanted,
                    $"{page.Path} differs at {kind} {name}. Run with KEELSON_UPDATE_DOCS=1 to write:\n{text}");
            }
        }
    }

    private static Regex Block(string kind, string name) =>
        new($@"(?<head><!-- {kind}: (?<name>{name}) -->\n```\w+\n).*?```", RegexOptions.Singleline);

    private static string FindRoot(DirectoryInfo folder) =>
        File.Exists(Path.Combine(folder.FullName, "Keelson.slnx")) ? folder.FullName : FindRoot(folder.Parent!);

    // The spaces before the clauses of the outermost statement, at which a long one is broken into lines.
    [GeneratedRegex(@"(?<!LEFT|RIGHT|FULL|CROSS|DELETE|DISTINCT) (?=(SELECT|FROM|(LEFT |RIGHT |FULL |CROSS )?JOIN|WHERE|GROUP BY|HAVING|ORDER BY|LIMIT|SET|ON CONFLICT|RETURNING)\b(?>[^()]+|\((?<open>)|\)(?<-open>))*(?(open)(?!))$)")]
    private static partial Regex Clause();
}
