using System.Buffers;

namespace Keelson;

/// <summary>Cuts a script into what is run and recorded at a time. It does no I/O, so all are checked before any runs.</summary>
internal sealed class Batches
{
    private static readonly SearchValues<char> Invisible = SearchValues.Create("\u00A0\u2007\u200B\u202F\u3000\uFEFF");

    private readonly List<Batch> _batches = [];
    private readonly MigrationSetup _setup;
    private readonly string _path;

    private Batches(MigrationSetup setup, string path) => (_setup, _path) = (setup, path);

    public static List<Batch> Of(MigrationScript script, MigrationSetup setup)
    {
        var cutter = new Batches(setup, script.Path);
        foreach (var part in script.Parts)
        {
            cutter.Cut(part);
            if (cutter._batches is [.., var last])
            {
                cutter._batches[^1] = last with { EndsPart = true };
            }
        }

        return cutter._batches;
    }

    /// <summary>A part as the engine is to see it: its placeholders filled, and what is meant for a shell turned into SQL.</summary>
    public static string TextOf(ScriptPart part, string path, MigrationSetup setup)
    {
        var filled = Placeholders.Fill(part, setup.Options.Variables, (name, line) =>
            throw MigrationErrors.At(path, line, $"the placeholder '{name}' has no value. Give it one, as with --var {name}=VALUE."));
        return setup.Support.Translate(filled, (line, problem) => MigrationErrors.At(path, part.Line + line - 1, problem));
    }

    private void Cut(ScriptPart part)
    {
        var pieces = _setup.Engine.Dialect.Split(TextOf(part, _path, _setup))
            .Select(statement => statement with { Line = part.Line + statement.Line - 1 })
            .Select(statement => new Piece(statement, _setup.Support.Classify(statement.Sql)))
            .ToList();

        pieces.ForEach(piece => RequireVisible(piece.Statement));

        // golang-migrate and Flyway need no marker on a file that holds nothing but, say, CREATE INDEX CONCURRENTLY.
        var needsNone = pieces.Exists(piece => piece.Kind == StatementKind.OutsideTransaction)
            && pieces.TrueForAll(piece => piece.Kind is StatementKind.OutsideTransaction or StatementKind.Setting);

        // A file that begins transactions itself means the rest to be outside them, where alone SQLite heeds PRAGMA foreign_keys.
        Group(pieces, part.InTransaction && !needsNone && !pieces.Exists(piece => piece.Kind == StatementKind.Begin));
    }

    // Text pasted from a page has them, and an engine takes one for a letter: "n int" would name a column.
    private void RequireVisible(ScriptStatement statement)
    {
        var sql = statement.Sql;
        foreach (var token in sql.ContainsAny(Invisible) ? SqlLexer.Tokenize(sql, _setup.Engine.Dialect.Syntax) : [])
        {
            if (token.Kind is SqlTokenKind.Space or SqlTokenKind.Word && token.Text.IndexOfAny(Invisible) is >= 0 and var at)
            {
                throw MigrationErrors.At(
                    _path,
                    statement.Line + sql.AsSpan(..(token.Start + at)).Count('\n'),
                    $"it has the invisible character U+{(int)token.Text[at]:X4} outside quotes. Replace it with a plain space.");
            }
        }
    }

    /// <summary>A file's own BEGIN and COMMIT are not sent: they mark a batch, whose transaction then holds its record too.</summary>
    private void Group(List<Piece> pieces, bool inTransaction)
    {
        List<Piece> open = [];
        Piece? begun = null;
        foreach (var piece in pieces)
        {
            switch (piece.Kind)
            {
                case StatementKind.OtherTransactionControl:
                case StatementKind.Begin when begun is not null:
                    throw Refuse(
                        piece, "a migration may begin and commit transactions, but not nest them, roll back or give them options.");
                case StatementKind.Begin or StatementKind.Commit:
                    Flush(transaction: true);
                    begun = piece.Kind == StatementKind.Begin ? piece : null;
                    break;
                case StatementKind.OutsideTransaction when begun is not null || inTransaction:
                    throw Refuse(piece, "this statement cannot run in a transaction. "
                        + $"Start the file with '{Directives.Prefix}no-transaction', or give the statement a migration of its own.");
                case var kind when (begun is null && !inTransaction) || !_setup.Support.HasTransactionalDdl:
                    // A change to rows commits with its record, so that a runner which dies just then cannot make it twice.
                    Flush(transaction: true);
                    open.Add(piece);
                    Flush(transaction: kind == StatementKind.Data);
                    break;
                default:
                    open.Add(piece);
                    break;
            }
        }

        if (begun is not null)
        {
            throw Refuse(begun, "this transaction is never committed. Add COMMIT, or remove BEGIN.");
        }

        Flush(transaction: true);

        void Flush(bool transaction)
        {
            if (open.Count > 0)
            {
                _batches.Add(new(open.ConvertAll(piece => piece.Statement), transaction));
                open.Clear();
            }
        }
    }

    private MigrationException Refuse(Piece piece, string problem) => MigrationErrors.At(_path, piece.Statement.Line, problem);

    private sealed record Piece(ScriptStatement Statement, StatementKind Kind);
}
