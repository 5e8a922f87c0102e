using System.Collections.Concurrent;

namespace Keelson;

/// <summary>Inserts that do something else when a unique index already has their values.</summary>
/// <param name="table">The table.</param>
/// <param name="index">The index.</param>
internal sealed class UpsertForms(EntityStatements table, UniqueIndex index) : IWriteForms
{
    private readonly ConcurrentDictionary<(EntityWrite Insert, ulong OmittedFromUpdate), EntityWrite> _forms = new(1, 3);

    public UniqueIndex Index { get; } = index;

    /// <summary>The positions of the columns to update from the entity, if not all that its own update would.</summary>
    public ImmutableArray<int>? Chosen { get; init; }

    /// <summary>What to update, in place of any columns from the entity.</summary>
    public Changes? Computed { get; init; }

    /// <summary>Whether an entity whose row is there already is passed over: neither written nor changed.</summary>
    public bool SkipsExisting { get; init; }

    public EntityWrite For(ReadOnlySpan<SqlValue> row, Dialect dialect) => _forms.GetOrAdd(
        (table.Inserts.For(row, dialect), table.Updates.OmittedFrom(row)),
        static (form, self) => self.Build(form.Insert, form.OmittedFromUpdate),
        this);

    private EntityWrite Build(EntityWrite plain, ulong omittedFromUpdate)
    {
        // A key that is yet to be generated names no row, and must not overwrite one that a sequence has fallen behind.
        var written = plain.Written;
        if (written.IsEmpty || Index.Positions.Any(i => table.Model.Columns[i].Has(ColumnTraits.Identity) && !written.Contains(i)))
        {
            return plain;
        }

        var insert = new InsertNode(table.Table, table.Nodes(written));
        if (SkipsExisting)
        {
            // Only a statement of its own tells safely whether a row was passed over.
            insert = insert with { Conflict = new(Index, Changes.None), Returning = table.Nodes(plain.Returned) };
            return table.Inserts.Complete(insert, written, plain.Returned, distinct: null);
        }

        var copied = Computed is null ? Chosen ?? table.Updates.Written(omittedFromUpdate).RemoveAll(Index.Positions.Contains) : [];
        var changes = Computed ?? Copy(copied, written);
        var returned = table.Positions(i => !written.Contains(i) || !(copied.Contains(i) || IsMatched(i, changes)));
        changes = changes.Columns.IsEmpty ? Touch(written) : changes;
        insert = insert with { Conflict = new(Index, changes), Returning = table.Nodes(returned) };

        // One statement cannot write a row twice, so rows share one only where they can be told apart beforehand.
        var canTellApart = Index.ComparesExactly && Index.Positions.All(written.Contains);
        return table.Inserts.Complete(insert, written, returned, canTellApart ? Index.Positions : null);
    }

    private bool IsMatched(int position, Changes changes) => Index.ComparesExactly
        && Index.Positions.Contains(position)
        && !changes.Columns.Any(set => set.Name == table.Columns[position].Name);

    // The proposed row has the default where the insert leaves a column out, and not the entity's value.
    private Changes Copy(ImmutableArray<int> positions, ImmutableArray<int> written) => new(
        table.Nodes(positions),
        [.. positions.Select(SqlNode (i) => written.Contains(i) ? table.Columns[i].Of(ConflictClause.Proposed) : table.Slot(i))]);

    // Only a row that is updated is given back, so one column is set to itself.
    private Changes Touch(ImmutableArray<int> written)
    {
        var column = table.Columns[Index.Positions.FirstOrDefault(written.Contains, written[0])];
        return new([column], [column]);
    }
}
