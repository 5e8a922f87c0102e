using System.Text.RegularExpressions;

namespace Keelson;

/// <summary>A script's <c>-- keelson:allow</c> comments. One above the first statement covers all; any other, one statement.</summary>
internal sealed partial class Allowances(IEnumerable<SqlToken> tokens, IReadOnlyList<SqlPhrase> statements)
{
    [GeneratedRegex(@"^--+\s*keelson\s*:\s*allow\b(\s*,?\s*(?<name>\w[\w-]*))*", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Comment { get; }

    /// <summary>Each name that is allowed, with where its comment starts and the statement that it covers, or null for all.</summary>
    public IReadOnlyList<(string Name, int Start, SqlPhrase? Statement)> All => field ??=
    [
        .. from token in tokens
           where token.Kind == SqlTokenKind.Comment
           let match = Comment.Match(token.Text.ToString())
           where match.Success
           from name in match.Groups["name"].Captures.Select(capture => capture.Value).DefaultIfEmpty("")
           select (name, token.Start, Covered(token)),
    ];

    public bool Cover(LintRule rule, LintClause clause) => All.Any(allowed => (allowed.Statement ?? clause.Statement) == clause.Statement
        && (LintScope.Names.Equals(allowed.Name, rule.Name) || LintScope.Names.Equals(allowed.Name, rule.Group)));

    // A comment belongs to the statement that it is in or on the last line of, and otherwise to the next.
    private SqlPhrase? Covered(SqlToken comment) => statements is [] || comment.Start < statements[0].Words[0].Start
        ? null
        : statements.FirstOrDefault(statement => statement.Words[^1].End is var end
            && (comment.Start < end || !comment.Source.AsSpan(end..comment.Start).Contains('\n')), statements[^1]);
}
