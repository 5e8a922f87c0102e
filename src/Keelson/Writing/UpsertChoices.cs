using System.Collections.Concurrent;

namespace Keelson;

/// <summary>Turns the lambdas of a table's upserts into their forms.</summary>
internal sealed class UpsertChoices<T, TColumns>(TableMap<T, TColumns> map)
    where TColumns : IColumns<T, TColumns>
{
    private readonly ImmutableArray<UniqueIndex> _indexes = map.Mapper.UniqueIndexes;
    private readonly ConcurrentDictionary<(UniqueIndex Index, bool Skips), UpsertForms> _kept = new(1, 3);

    private TColumns Proposed => field ??= map.Plan.Selection.Over([.. map.Columns.Select(c => c.Of(ConflictClause.Proposed))]).Columns;

    public UpsertForms OnKey() => Kept(_indexes[0], skips: false);

    public UpsertForms On(Func<TColumns, UniqueColumns> on) => Kept(IndexOf(on), skips: false);

    public UpsertForms Skipping(Func<TColumns, UniqueColumns> on) => Kept(IndexOf(on), skips: true);

    public UpsertForms On(Func<TColumns, UniqueColumns> on, Func<TColumns, IEnumerable<Expr>> update)
    {
        ArgumentNullException.ThrowIfNull(update);
        var chosen = PositionsOf(update(map.Plan.Selection.Columns), nameof(update));
        return chosen.FirstOrDefault(position => map.Mapper.Table.Columns[position].Has(ColumnTraits.Computed), -1) is >= 0 and var computed
            ? throw Assignments.Unwritable(map.Columns[computed], map.Name, nameof(update))
            : new(map.Statements, IndexOf(on)) { Chosen = chosen };
    }

    public UpsertForms On(Func<TColumns, UniqueColumns> on, Func<TColumns, TColumns, IEnumerable<Assignment>> update)
    {
        ArgumentNullException.ThrowIfNull(update);
        var changes = map.Plan.Evaluate(existing => Assignments.Check(map.Source, update(existing, Proposed)));
        return new(map.Statements, IndexOf(on)) { Computed = changes };
    }

    public UniqueIndex IndexOf(Func<TColumns, UniqueColumns> on)
    {
        var named = PositionsOf(map.Plan.Evaluate(on).Columns, nameof(on));
        return _indexes.FirstOrDefault(index => index.Positions.Length == named.Length && index.Positions.All(named.Contains))
            ?? throw new ArgumentException(
                $"Cannot find a row of {map.Name} by ({string.Join(", ", named.Select(i => map.Mapper.Table.Columns[i].Property))}): "
                + "that is neither its key nor a unique index. Declare the index with [Unique], and migrate.",
                nameof(on));
    }

    private UpsertForms Kept(UniqueIndex index, bool skips) =>
        _kept.GetOrAdd((index, skips), static (key, table) => new(table, key.Index) { SkipsExisting = key.Skips }, map.Statements);

    private ImmutableArray<int> PositionsOf(IEnumerable<Expr> columns, string parameter) =>
    [
        .. columns.Select(column => map.Plan.Selection.Nodes.IndexOf(column.Node) is >= 0 and var position
            ? position
            : throw new ArgumentException($"Only columns of {map.Name} can be named here, and nothing computed.", parameter)).Distinct(),
    ];
}
