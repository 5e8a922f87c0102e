namespace Keelson.Infrastructure;

/// <summary>One statement of a script.</summary>
/// <param name="Sql">Its text, from its first word up to its semicolon.</param>
/// <param name="Line">The line on which it starts, from 1.</param>
public readonly record struct ScriptStatement(string Sql, int Line);

/// <summary>Cuts a script at the semicolons that end statements: not those in strings, comments, parentheses or bodies.</summary>
internal static class ScriptSplitter
{
    public static IEnumerable<ScriptStatement> Split(string script, SqlSyntax syntax)
    {
        var (line, counted) = (1, 0);
        var statement = new Scan();
        foreach (var token in SqlLexer.Tokenize(script, syntax).Where(token => !token.IsTrivia))
        {
            if (!token.Is(";") || statement.IsOpen)
            {
                statement.Add(token);
            }
            else if (statement.Start >= 0)
            {
                yield return Finish();
            }
        }

        if (statement.Start >= 0)
        {
            yield return Finish();
        }

        ScriptStatement Finish()
        {
            var (start, end) = (statement.Start, statement.End);
            line += script.AsSpan(counted..start).Count('\n');
            (counted, statement) = (start, new Scan());
            return new(script[start..end], line);
        }
    }

    private sealed class Scan
    {
        private SqlToken _previous;
        private int _parentheses;
        private int _tokens;
        private bool _creates;
        private bool _createsTrigger;
        private bool _inBody;

        public int Start { get; private set; } = -1;

        public int End => _previous.End;

        public bool IsOpen => _parentheses > 0 || _inBody;

        public void Add(SqlToken token)
        {
            if (_tokens++ == 0)
            {
                (Start, _creates) = (token.Start, token.Is("CREATE"));
            }

            _createsTrigger |= _creates && _tokens <= 3 && token.Is("TRIGGER");
            _parentheses += token.Is("(") ? 1 : token.Is(")") ? -1 : 0;

            // A body's END follows a semicolon, which is what tells it from the END of a CASE.
            _inBody = _inBody
                ? !(token.Is("END") && (_previous.Is(";") || _previous.Is("ATOMIC")))
                : _parentheses == 0
                    && ((_createsTrigger && token.Is("BEGIN")) || (_creates && _previous.Is("BEGIN") && token.Is("ATOMIC")));
            _previous = token;
        }
    }
}
