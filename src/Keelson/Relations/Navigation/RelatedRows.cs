namespace Keelson;

/// <summary>One use of a relation in a query: the targets of one owner's row, under an alias of their own.</summary>
/// <param name="Relation">The relation.</param>
/// <param name="Owner">The alias of the owner's row.</param>
/// <param name="All">The subquery of all the targets.</param>
/// <param name="Keys">Its columns that equal the owner's.</param>
/// <param name="Links">The parts of its condition that refer to the owner's row.</param>
internal sealed record RelatedRows(
    Relation Relation, Alias Owner, SelectNode All, ImmutableArray<SqlNode> Keys, ImmutableArray<SqlNode> Links)
{
    public static RelatedRows Of(Relation relation, ImmutableArray<Expr> members)
    {
        var owner = ImmutableArray.CreateRange(members, member => member.Node);
        var home = HomeOf(relation, owner);
        var all = Scan(relation.Target.Table);
        var keys = Pick(all.Columns, relation.Target);
        if (relation.Pivot is { } pivot)
        {
            var links = Scan(pivot.Table);
            var on = Equalities(Pick(links.Columns, pivot.ToTarget), keys).Aggregate(LogicalNode.And);
            (all, keys) = (all with { Joins = [new(JoinKind.Inner, links.From, on)] }, Pick(links.Columns, pivot.ToOwner));
        }

        ImmutableArray<SqlNode> toOwner = [.. Equalities(keys, Pick(owner, relation.Owner)), .. Discriminate(owner, relation.Owner)];
        var where = toOwner.Concat(Discriminate(all.Columns, relation.Target)).Aggregate(LogicalNode.And);
        return new(relation, ((ColumnNode)owner[0]).Alias, all with { Where = where }, keys, toOwner);

        SelectNode Scan(TableModel table)
        {
            var name = relation.Locate(table, home);
            var alias = Alias.For(name);
            var columns = table.Columns.Select(one => new ColumnNode(alias, one.Name, one.Codec.Type, one.IsNullable, new(name, one)));
            return new(new TableSource(alias, name), [.. columns]);
        }
    }

    public static ImmutableArray<SqlNode> Pick(ImmutableArray<SqlNode> columns, RelationEnd end) =>
        ImmutableArray.CreateRange(end.Positions, position => columns[position]);

    public static IEnumerable<SqlNode> Equalities(ImmutableArray<SqlNode> left, ImmutableArray<SqlNode> right) =>
        left.Zip(right, SqlNode (one, other) => new ComparisonNode(ComparisonOperator.Equal, one, other, nullsMatch: false));

    /// <summary>The target's key as a sort, which settles what the user's order leaves open.</summary>
    public ImmutableArray<Ordering> ByKey(SelectNode select) =>
        [.. Relation.Target.Table.Key.Select(position => new Ordering(select.Columns[position], Descending: false, NullsFirst: true))];

    /// <summary>A condition on the targets, with another test in place of its tie to one owner.</summary>
    public SqlNode Untie(SqlNode? condition, SqlNode owners) =>
        (condition is LogicalNode { IsAnd: true } run ? run.Operands() : [condition!]).Except(Links).Aggregate(owners, LogicalNode.And);

    /// <summary>The table that the owner's row is read from, which may be a tenant's.</summary>
    private static TableName HomeOf(Relation relation, ImmutableArray<SqlNode> owner)
    {
        var origin = owner.OfType<ColumnNode>().FirstOrDefault(column => column.Origin is not null)?.Origin;
        return origin is { MixesSchemas: true }
            ? throw new KeelsonException(
                ErrorCode.NotSupported, $"Cannot follow {relation} from rows of several schemas. Use it before the queries are combined.")
            : origin?.Table ?? relation.Owner.Table.Name;
    }

    private static SqlNode[] Discriminate(ImmutableArray<SqlNode> columns, RelationEnd end) => end.Discriminator is var (position, value)
        ? [new ComparisonNode(ComparisonOperator.Equal, columns[position], new ValueNode(value))]
        : [];
}
