namespace Keelson;

/// <summary>
/// Joins the to-one relations that a SELECT turns out to use while it is written. Each gets one LEFT JOIN, straight after the
/// source that it starts from, so that all later clauses can see it.
/// </summary>
internal sealed class RelationJoins
{
    private readonly SqlWriter _sql;
    private readonly SelectNode _select;
    private readonly RelationJoins? _outer;
    private readonly List<(Alias Source, int Position)> _places = [];
    private readonly List<Alias> _used = [];

    private RelationJoins(SqlWriter sql, SelectNode select) => (_sql, _select, _outer) = (sql, select, sql.RelationJoins);

    /// <summary>The source whose own join is being written, which comes too early for a relation that is joined after it.</summary>
    public Alias? Unfinished { get; set; }

    public static RelationJoins Open(SqlWriter sql, SelectNode select) => sql.RelationJoins = new(sql, select);

    /// <summary>Writes a related row's column, as a subquery where nothing can be joined, as in an UPDATE.</summary>
    public static void WriteColumn(SqlWriter sql, ColumnNode column, RelatedRow row)
    {
        _ = sql.RelationJoins?.TryReach(column.Alias, row) is true
            ? sql.Write($"{column.Alias}.{column.Name}")
            : SelectRenderer.Write(sql.Append("("), row.Select with { Columns = [column] }).Append(")");
    }

    /// <summary>Notes that a source and its condition have just been written.</summary>
    public void Mark(Source source)
    {
        _places.Add((source.Alias, _sql.Length));
        Unfinished = null;
    }

    public void Close()
    {
        // From the last place back, so that the earlier ones do not move.
        foreach (var (source, position) in Enumerable.Reverse(_places))
        {
            var joins = _used.Select(alias => alias.Related!).Where(row => row.JoinsTo == source)
                .Select(row => new JoinClause(JoinKind.Left, row.Select.From, row.Select.Where)).ToList();
            _sql.WriteAt(position, () => joins.ForEach(join => SourceRenderer.WriteJoin(_sql, join)));
        }

        _sql.RelationJoins = _outer;
    }

    private bool TryReach(Alias alias, RelatedRow row)
    {
        if (_select.Defines(alias))
        {
            return true;
        }

        if (row.JoinsTo is not { } start || !_select.Defines(start))
        {
            return _outer?.TryReach(alias, row) is true;
        }

        if (start != Unfinished)
        {
            Use(alias);
        }

        return start != Unfinished;
    }

    private void Use(Alias alias)
    {
        if (alias.Related is { } row && !_used.Contains(alias))
        {
            Use(row.Owner);
            _used.Add(alias);
        }
    }
}
