namespace Keelson;

/// <summary>Builds the update of a join's first table, whose new values may come from the others.</summary>
internal static class JoinUpdate
{
    public static UpdateNode Of<T, TColumns, TRow>(
        EntityMapper<T, TColumns> mapper, Plan<TRow> plan, Func<TRow, IEnumerable<Assignment>> assignments)
        where TColumns : IColumns<T, TColumns>
    {
        var join = plan.Node;
        var name = Narrowing.Require(mapper.Table, join, "Update");
        if (join is { From: TableSource table, IsReduced: false, Lock: null }
            && join.Joins.All(other => other is { Kind: JoinKind.Inner, Source.Alias.IsLateral: false })
            && join.Columns.Take(mapper.Width).All(node => node is ColumnNode column && column.Alias == table.Alias))
        {
            var where = join.Joins.Select(other => other.On).Append(join.Where).OfType<SqlNode>().Aggregate(LogicalNode.And);
            return new(table, Evaluate(plan, table), where) { From = [.. join.Joins.Select(other => other.Source)] };
        }

        // Any other join becomes a subquery. The row's own values still come from the table, where they are the latest.
        Narrowing.RequireKey(mapper.Table, name, "Update");
        var map = new TableMap<T, TColumns>(mapper, name);
        var (rows, selection, _) = plan.Nested();
        var live = new Plan<TRow>(rows, selection.Over([.. map.Columns, .. rows.Columns[mapper.Width..]]));
        var sameRow = map.Statements.Matching(mapper.Table.Key, position => rows.Columns[position]);
        return new(map.Source, Evaluate(live, map.Source), sameRow) { From = [rows.From] };

        Changes Evaluate(Plan<TRow> over, TableSource target) => over.Evaluate(row => Assignments.CheckUpdate(target, assignments(row)));
    }
}
