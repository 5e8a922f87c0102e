namespace Keelson;

/// <summary>Combines two queries of one type. The result has no order until it is given one; null equals null.</summary>
public static class SetOperations
{
    extension<T, TColumns>(RowSet<T, TColumns> rows)
    {
        /// <summary>The rows of either, each once.</summary>
        public Query<T, TColumns> Union(RowSet<T, TColumns> other) => Combine(SetOperator.Union, rows, other);

        /// <summary>All the rows of both: SQL's UNION ALL.</summary>
        public Query<T, TColumns> Concat(RowSet<T, TColumns> other) => Combine(SetOperator.UnionAll, rows, other);

        /// <summary>The rows that are in both, each once.</summary>
        public Query<T, TColumns> Intersect(RowSet<T, TColumns> other) => Combine(SetOperator.Intersect, rows, other);

        /// <summary>The rows that are not in the other, each once.</summary>
        public Query<T, TColumns> Except(RowSet<T, TColumns> other) => Combine(SetOperator.Except, rows, other);

        /// <summary>The same rows as a common table expression, which is written once however often a statement uses it.</summary>
        public Query<T, TColumns> AsCte() => rows.Next(Use(new(Operand(rows.Plan.Node)), rows.Plan.Selection, _ => false));

        /// <summary>These rows, and all that a step gives when it is applied to the rows found so far, until it finds no more.</summary>
        /// <param name="step">Gets the rows found last, which it must use once, directly or in a join.</param>
        /// <param name="distinct">Whether a row that was found before is dropped, which ends the search in a cycle.</param>
        public Query<T, TColumns> Recursive(Func<Query<T, TColumns>, RowSet<T, TColumns>> step, bool distinct = true)
        {
            var (selection, first) = (rows.Plan.Selection, Operand(rows.Plan.Node));
            var cte = new Cte(first with { Columns = Unsized(selection, first.Columns) });
            var next = step(rows.Next(Use(cte, selection, i => selection.Members[i].Storage.AcceptsNull))).Plan;
            RequireAlike(selection, next.Selection);
            var later = Operand(next.Node);
            cte.Step = (distinct ? SetOperator.Union : SetOperator.UnionAll, later with { Columns = Unsized(selection, later.Columns) });
            return rows.Next(Use(cte, selection, i => later.Columns[i].IsNullable));
        }
    }

    private static Query<T, TColumns> Combine<T, TColumns>(SetOperator op, RowSet<T, TColumns> rows, RowSet<T, TColumns> other)
    {
        rows.Executor.RequireSameDatabase(other.Executor);
        RequireAlike(rows.Plan.Selection, other.Plan.Selection);
        var source = new SetSource(new('s'), op, Operand(rows.Plan.Node), Operand(other.Plan.Node));
        ImmutableArray<SqlNode> selected = [.. source.Left.Columns.Zip(source.Right.Columns, Mixed)];
        var columns = Source.ColumnsOf(source.Alias, selected, i => source.Right.Columns[i].IsNullable);
        return rows.Next(Plan<TColumns>.Over(source, rows.Plan.Selection.Over(columns)));
    }

    private static SqlNode Mixed(SqlNode left, SqlNode right) =>
        (left, right) is (ColumnNode { Origin: { } one } column, ColumnNode { Origin: { } other })
        && (other.MixesSchemas || one.Table.Schema != other.Table.Schema)
            ? new ColumnNode(column.Alias, column.Name, column.Type, column.IsNullable, one with { MixesSchemas = true })
            : left;

    private static SelectNode Operand(SelectNode query) =>
        (query.IsPaged || query.Lock is not null ? query.Nested(new('s')) : query) with { OrderBy = [] };

    private static Plan<TColumns> Use<TColumns>(Cte cte, Selection<TColumns> selection, Func<int, bool> mayBeNull)
    {
        var source = new CteSource(new('w'), cte);
        return Plan<TColumns>.Over(source, selection.Over(Source.ColumnsOf(source.Alias, cte.Seed.Columns, mayBeNull)));
    }

    // PostgreSQL wants both parts of a recursive query to have the very same types, down to their lengths and widths.
    private static ImmutableArray<SqlNode> Unsized<TColumns>(Selection<TColumns> selection, ImmutableArray<SqlNode> columns) =>
    [
        .. selection.Members.Zip(columns, (member, column) =>
            column is not ColumnNode || column.Type is StoreType.Text or StoreType.Decimal || column.Type != member.Storage.Type
                ? Cast(member.Storage, column)
                : column),
    ];

    private static SqlNode Cast(Codec codec, SqlNode column) =>
        !codec.IsUntyped && (codec.Type.IsNumber() || codec.Type == StoreType.Text)
            ? CallNode.Of(SqlFunction.Convert, codec.Type, column)
            : column;

    private static void RequireAlike<TColumns>(Selection<TColumns> left, Selection<TColumns> right)
    {
        foreach (var (a, b) in left.Members.Zip(right.Members))
        {
            Comparing.RequireSameEncoding(a, b);
        }
    }
}
