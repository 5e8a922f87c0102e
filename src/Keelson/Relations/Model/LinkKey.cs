namespace Keelson;

/// <summary>The stored values by which rows refer to each other. One value, which is the rule, costs no allocation.</summary>
internal readonly struct LinkKey : IEquatable<LinkKey>
{
    private readonly SqlValue _only;
    private readonly SqlValue[]? _parts;

    public LinkKey(SqlValue only) => _only = only;

    public LinkKey(SqlValue[] parts) => _parts = parts;

    /// <summary>Whether it has a null in it, and so matches nothing.</summary>
    public bool IsMissing => _parts is null ? _only.IsNull : new RowKey(_parts).HasNull;

    public SqlValue this[int part] => _parts is null ? _only : _parts[part];

    public static LinkKey Of(IEntityTable table, object entity, ImmutableArray<int> positions)
    {
        if (positions is [var only])
        {
            return new(table.ValueOf(entity, only));
        }

        var parts = new SqlValue[positions.Length];
        for (var i = 0; i < parts.Length; i++)
        {
            parts[i] = table.ValueOf(entity, positions[i]);
        }

        return new(parts);
    }

    /// <summary>
    /// A condition that holds for all the rows that have some keys. Each column gets one list, so that the SQL is the same for
    /// any number of keys; with several columns it may hold for other rows too, which the caller drops.
    /// </summary>
    public static SqlNode Covering(ImmutableArray<SqlNode> columns, IReadOnlyCollection<LinkKey> keys) => columns
        .Select(SqlNode (column, part) =>
        {
            var values = keys.Select(key => key[part]);
            var codec = ((ColumnNode)column).Origin!.Column.Codec;
            return new InListNode(column, new(codec.List([.. columns.Length == 1 ? values : values.Distinct()])));
        })
        .Aggregate(LogicalNode.And);

    public bool Equals(LinkKey other) =>
        _parts is null ? other._parts is null && _only == other._only : _parts.AsSpan().SequenceEqual(other._parts);

    public override bool Equals(object? obj) => obj is LinkKey other && Equals(other);

    public override int GetHashCode() => _parts is null ? _only.GetHashCode() : new RowKey(_parts).GetHashCode();
}
