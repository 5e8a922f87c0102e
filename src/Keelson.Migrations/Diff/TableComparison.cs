namespace Keelson;

/// <summary>Compares two forms of a table: its columns first, since other tables' foreign keys depend on what happens to them.</summary>
internal sealed class TableComparison
{
    private readonly SchemaTable _old;
    private readonly SchemaTable _new;
    private readonly Dialect _dialect;
    private readonly List<SchemaColumn> _dropped;
    private readonly List<SchemaColumn> _added;
    private readonly List<Transition<SchemaColumn>> _altered = [];
    private readonly List<string> _remade;
    private readonly List<string> _retyped;
    private readonly bool _keyChanges;

    public TableComparison(SchemaTable old, SchemaTable target, SchemaWriter writer)
    {
        (_old, _new, _dialect) = (old, target, writer.Dialect);
        var pairs = old.Columns.Join(target.Columns, column => column.Id, column => column.Id, (a, b) => new Transition<SchemaColumn>(a, b))
            .ToList();
        _dropped = [.. old.Columns.Except(pairs.Select(pair => pair.Old))];
        _added = [.. target.Columns.Except(pairs.Select(pair => pair.New))];
        _retyped = [.. pairs.Where(pair => !Same(pair.Old.Type, pair.New.Type) && !OnlyResized(pair)).Select(pair => pair.New.Name)];
        var unsettled = pairs.Where(pair => Restated(pair.Old, pair.New))
            .Select(pair => pair.New.Name).Concat(_dropped.Select(c => c.Name)).ToList();
        foreach (var (before, after) in pairs)
        {
            // No engine changes the expression of a stored column in place, or the type of a column that it reads.
            if (after.Computed is not null && (!Same(before.Computed, after.Computed)
                || unsettled.Exists(name => name == after.Name || _dialect.Mentions(before.Computed, name))))
            {
                _dropped.Add(before);
                _added.Add(after);
            }
            else if (Differ(before, after))
            {
                _altered.Add(new(before, after));
            }
        }

        _remade = [.. _dropped.Select(column => column.Name)];
        _keyChanges = old.Key?.Signature(_dialect) != target.Key?.Signature(_dialect);
    }

    public string Id => _new.Id;

    public TableName Name => _new.Name;

    public TableDiff Finish(ImmutableArray<Transition<string>> renames, Dictionary<TableName, TableComparison> tables)
    {
        var (dropped, added) = (_old.Parts.ToList(), _new.Parts.ToList());
        var candidates = dropped.Where(part => !IsDisturbed(part, tables)).ToLookup(part => part.Signature(_dialect));
        List<Transition<TablePart>> renamed = [];
        Match((before, after) => before.Name == after.Name);
        Match((_, _) => true);
        return new(_old, _new)
        {
            ColumnRenames = renames,
            DroppedColumns = [.. _dropped.OrderBy(column => column.Computed is null)],
            AlteredColumns = [.. _altered],
            AddedColumns = [.. _added.OrderBy(column => column.Computed is not null)],
            DroppedParts = [.. dropped],
            RenamedParts = [.. renamed.Where(pair => pair.Old.Name != pair.New.Name)],
            AddedParts = [.. added],
        };

        void Match(Func<TablePart, TablePart, bool> fits)
        {
            foreach (var after in added.ToList())
            {
                if (candidates[after.Signature(_dialect)].FirstOrDefault(part => dropped.Contains(part) && fits(part, after)) is { } before)
                {
                    dropped.Remove(before);
                    added.Remove(after);
                    renamed.Add(new(before, after));
                }
            }
        }
    }

    private static bool OnlyResized(Transition<SchemaColumn> pair) => pair.Old.Kind == pair.New.Kind
        && (pair.Old.MaxLength, pair.Old.Precision, pair.Old.Scale) != (pair.New.MaxLength, pair.New.Precision, pair.New.Scale);

    private bool IsDisturbed(TablePart part, Dictionary<TableName, TableComparison> tables) =>
        _remade.Exists(name => part.Uses(name, _dialect))
        || ((part is SchemaForeignKey or SchemaIndex { Search: not null } || part.Condition() is not null)
            && _retyped.Exists(name => part.Uses(name, _dialect)))
        || (part is SchemaForeignKey key && tables.TryGetValue(key.Table, out var parent)
            && (parent._keyChanges || key.References.Intersect(parent._retyped.Concat(parent._remade)).Any()));

    private bool Restated(SchemaColumn a, SchemaColumn b) => !Same(a.Type, b.Type) || !Same(a.Collation, b.Collation);

    private bool Differ(SchemaColumn a, SchemaColumn b) => Restated(a, b) || !Same(a.Default, b.Default) || !Same(a.Computed, b.Computed)
        || (a.Kind, a.MaxLength, a.Precision, a.Scale) != (b.Kind, b.MaxLength, b.Precision, b.Scale)
        || (a.Nullable, a.Identity) != (b.Nullable, b.Identity);

    private bool Same(string? a, string? b) => a == b || _dialect.Normalize(a) == _dialect.Normalize(b);
}
