namespace Keelson;

/// <summary>Asks about what looks like a rename, once for all engines.</summary>
internal sealed class RenameQuestions(Func<LikelyRename, bool>? confirm)
{
    private readonly Dictionary<LikelyRename, bool> _answers = [];

    public static IEnumerable<LikelyRename> Likely(SchemaDiff diff) =>
    [
        .. from old in diff.Dropped
           from table in diff.Created
           let shared = old.Columns.Count(column => table.Column(column.Name) is not null)
           where old.Name.Name == table.Name.Name || shared * 2 > old.Columns.Length
               || (shared * 2 == old.Columns.Length && diff.Created.Length == 1)
           orderby shared descending
           select new LikelyRename(null, $"{old.Name}", $"{table.Name}"),
        .. from table in diff.Altered
           from old in table.DroppedColumns
           from column in table.AddedColumns
           where old.Computed is null && column.Computed is null && Family(old) == Family(column)
           select new LikelyRename($"{table.New.Name}", old.Name, column.Name),
    ];

    /// <summary>Gives a model the ids of a snapshot, following its attributes and then the answers.</summary>
    public ImmutableArray<SchemaTable> Settle(ImmutableArray<SchemaTable> old, ImmutableArray<SchemaTable> model, SchemaWriter writer)
    {
        var traced = Lineage.Trace(old, model, writer);
        while (confirm is not null && Likely(SchemaDiff.Between(old, traced, writer)).FirstOrDefault(Confirmed) is { } rename)
        {
            traced = [.. traced.Select(table => Follow(rename, table, old, writer))];
        }

        return traced;
    }

    private static StoreType? Family(SchemaColumn column) => column.Kind is { } kind && kind.IsInteger() ? StoreType.Int64 : column.Kind;

    private static SchemaTable Follow(LikelyRename rename, SchemaTable table, ImmutableArray<SchemaTable> old, SchemaWriter writer)
    {
        if ($"{table.Name}" != (rename.Table ?? rename.To))
        {
            return table;
        }

        if (rename.Table is null)
        {
            return Lineage.Follow(old.Single(other => $"{other.Name}" == rename.From), table, writer);
        }

        var id = old.Single(other => other.Id == table.Id).Column(rename.From)!.Id;
        return table with { Columns = [.. table.Columns.Select(column => column.Name == rename.To ? column with { Id = id } : column)] };
    }

    private bool Confirmed(LikelyRename rename) =>
        _answers.TryGetValue(rename, out var answer) ? answer : _answers[rename] = confirm!(rename);
}
