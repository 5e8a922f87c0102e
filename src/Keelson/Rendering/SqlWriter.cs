using System.Globalization;
using System.Runtime.CompilerServices;
using System.Text;

namespace Keelson.Infrastructure;

/// <summary>Collects the text of one statement, and numbers its parameters and aliases.</summary>
public sealed class SqlWriter
{
    private readonly StringBuilder _text = new();
    private readonly Dictionary<int, int> _numbers = [];
    private readonly List<int> _slots = [];
    private readonly Dictionary<Alias, string> _aliases = [];
    private readonly Dictionary<int, Func<SqlValue, SqlValue>> _derivations = [];
    private readonly Shape _shape;
    private ColumnLists? _lists;

    internal SqlWriter(Dialect dialect, Shape shape) => (Dialect, _shape) = (dialect, shape);

    internal Dialect Dialect { get; }

    internal bool IsHandWritten { get; set; }

    internal int Length => _text.Length;

    /// <summary>Those of the innermost SELECT that is being written.</summary>
    internal RelationJoins? RelationJoins { get; set; }

    /// <summary>Writes SQL. In the holes a node is rendered, a string or a table is quoted as a name, and a number is a literal.</summary>
    public SqlWriter Write([InterpolatedStringHandlerArgument("")] Handler sql) => this;

    /// <summary>Writes text as it is.</summary>
    public SqlWriter Append(string sql)
    {
        _text.Append(sql);
        return this;
    }

    /// <summary>Writes items with a separator between them.</summary>
    public SqlWriter Join<T>(IEnumerable<T> items, Action<T> write, string separator = ", ")
    {
        var next = "";
        foreach (var item in items)
        {
            Append(next);
            write(item);
            next = separator;
        }

        return this;
    }

    /// <summary>Writes nodes with commas between them.</summary>
    public SqlWriter Join(IEnumerable<SqlNode> nodes) => Join(nodes, node => Write($"{node}"));

    /// <summary>Writes at an earlier place in the text.</summary>
    internal void WriteAt(int position, Action write)
    {
        var end = _text.Length;
        write();
        var added = _text.ToString(end, _text.Length - end);
        _text.Remove(end, added.Length).Insert(position, added);
    }

    /// <summary>
    /// Writes a parameter whose value a function replaces each time that the statement runs, wherever else it is written too.
    /// </summary>
    public SqlWriter WriteDerived(ParameterNode parameter, Func<SqlValue, SqlValue> derive)
    {
        _derivations[_shape.Number((ValueNode)parameter)] = derive;
        WriteParameter(parameter);
        return this;
    }

    internal void WriteParameter(ParameterNode parameter) =>
        WriteParameter(parameter is SlotNode slot ? _shape.ValueCount + slot.Index : _shape.Number((ValueNode)parameter));

    internal void WriteParameter(int slot)
    {
        if (_numbers.TryAdd(slot, _slots.Count + 1))
        {
            _slots.Add(slot);
        }

        Dialect.WriteParameter(this, _numbers[slot]);
    }

    internal void TakeSlotsAsLists(int stride) => _lists = new(_shape.ValueCount, stride);

    internal void Name(Alias alias, string name) => _aliases[alias] = name;

    internal string NameOf(Alias alias)
    {
        if (!_aliases.TryGetValue(alias, out var name))
        {
            var namesakes = _aliases.Keys.Count(other => other.Letter == alias.Letter);
            _aliases[alias] = name = namesakes == 0 ? $"{alias.Letter}" : FormattableString.Invariant($"{alias.Letter}{namesakes + 1}");
        }

        return name;
    }

    internal string NameOf(Cte cte) => FormattableString.Invariant($"cte_{_shape.Number(cte) + 1}");

    internal Statement Finish(ReportedKey? key) => _slots.Count <= Dialect.MaxParameters
        ? new(_text.ToString(), [.. _slots], key) { Lists = _lists, Derivations = [.. _derivations], IsHandWritten = IsHandWritten }
        : throw new KeelsonException(
            ErrorCode.NotSupported,
            $"The statement has {_slots.Count} values, and {Dialect.Name} takes at most {Dialect.MaxParameters}. Pass them as a list to In.");

    /// <summary>Writes an interpolated string as its parts arrive.</summary>
    [InterpolatedStringHandler]
    public readonly ref struct Handler
    {
        private readonly SqlWriter _sql;

        /// <summary>Called by the compiler.</summary>
        public Handler(int literalLength, int formattedCount, SqlWriter sql) => _sql = sql;

        /// <summary>Writes text as it is.</summary>
        public void AppendLiteral(string text) => _sql.Append(text);

        /// <summary>Writes a node as a value, in parentheses if it needs them.</summary>
        public void AppendFormatted(SqlNode node) => ValueRenderer.Write(_sql, node);

        /// <summary>Writes a quoted name or, with the format <c>sql</c>, the dialect's own text as it is.</summary>
        public void AppendFormatted(string name, string? format = null) => _sql.Append(format == "sql" ? name : _sql.Dialect.Quote(name));

        /// <summary>Writes a table's quoted name.</summary>
        public void AppendFormatted(TableName table) => _sql.Append(_sql.Dialect.Quote(table));

        /// <summary>Writes a number.</summary>
        public void AppendFormatted(long number) => _sql.Append(number.ToString(CultureInfo.InvariantCulture));

        /// <summary>Writes a comparison's symbol.</summary>
        public void AppendFormatted(ComparisonOperator op) => _sql.Append(op switch
        {
            ComparisonOperator.Equal => "=",
            ComparisonOperator.NotEqual => "<>",
            ComparisonOperator.Less => "<",
            ComparisonOperator.LessOrEqual => "<=",
            ComparisonOperator.Greater => ">",
            _ => ">=",
        });

        /// <summary>Writes a call's OVER clause with its leading space, or nothing.</summary>
        public void AppendFormatted(WindowClause? window)
        {
            if (window is not null)
            {
                SelectRenderer.WriteWindow(_sql, window);
            }
        }

        internal void AppendFormatted(Alias alias) => _sql.Append(_sql.NameOf(alias));
    }
}
