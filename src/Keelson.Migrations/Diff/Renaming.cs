namespace Keelson;

/// <summary>Gives a schema's tables and columns the names that they have in another, wherever those names are used.</summary>
internal sealed class Renaming
{
    private readonly SchemaWriter _writer;
    private readonly Dictionary<TableName, TableName> _tables = [];
    private readonly Dictionary<TableName, Dictionary<string, string>> _columns = [];
    private readonly Dictionary<string, ImmutableArray<Transition<string>>> _steps = [];

    public Renaming(ImmutableArray<SchemaTable> old, ImmutableArray<SchemaTable> target, SchemaWriter writer)
    {
        _writer = writer;
        var targets = target.ToDictionary(table => table.Id);
        Tables = Order(
            [.. old.Select(table => (table.Name, targets.GetValueOrDefault(table.Id)?.Name))],
            name => name.ToString(),
            name => name with { Name = Aside(name.Name) },
            _tables);
        foreach (var table in old.Where(table => targets.ContainsKey(table.Id)))
        {
            var names = targets[table.Id].Columns.ToDictionary(column => column.Id, column => column.Name);
            _steps[table.Id] = Order(
                [.. table.Columns.Select(column => (column.Name, names.GetValueOrDefault(column.Id)))],
                name => name,
                Aside,
                _columns[table.Name] = []);
        }

        Result = [.. old.Select(table => Rename(table))];
    }

    public ImmutableArray<Transition<TableName>> Tables { get; }

    public ImmutableArray<SchemaTable> Result { get; }

    public ImmutableArray<Transition<string>> ColumnsOf(string tableId) => _steps[tableId];

    // What is to be dropped steps aside if its name is wanted, and so does one member of each cycle of renames.
    private ImmutableArray<Transition<T>> Order<T>(
        List<(T Old, T? New)> items, Func<T, string> key, Func<T, T> aside, Dictionary<T, T> final)
        where T : class
    {
        var pending = items.Where(item => item.New is not null && !item.New.Equals(item.Old))
            .Select(item => new Transition<T>(item.Old, item.New!)).ToList();
        var wanted = pending.Select(move => key(move.New)).ToHashSet(_writer.Names);
        pending.AddRange(
            items.Where(item => item.New is null && wanted.Contains(key(item.Old)))
                .Select(item => new Transition<T>(item.Old, aside(item.Old))));
        pending.ForEach(move => final[move.Old] = move.New);
        List<Transition<T>> steps = [];
        while (pending.Count > 0)
        {
            var held = pending.Select(move => key(move.Old)).ToHashSet(_writer.Names);
            var free = pending.FindAll(move => !held.Contains(key(move.New)));
            steps.AddRange(free);
            if (pending.RemoveAll(free.Contains) == 0)
            {
                var blocker = pending.FindIndex(move => pending.Exists(other => _writer.Names.Equals(key(other.New), key(move.Old))));
                steps.Add(new(pending[blocker].Old, aside(pending[blocker].Old)));
                pending[blocker] = pending[blocker] with { Old = steps[^1].New };
            }
        }

        return [.. steps];
    }

    private string Aside(string name) => _writer.Fit($"keelson_old_{name}");

    private SchemaTable Rename(SchemaTable table) => table with
    {
        Name = _tables.GetValueOrDefault(table.Name, table.Name),
        Columns =
        [
            .. table.Columns.Select(
                column => column with { Name = Column(table.Name, column.Name), Computed = Sql(table.Name, column.Computed) }),
        ],
        Parts = [.. table.Parts.Select(part => Rename(table.Name, part).WithCondition(Sql(table.Name, part.Condition())))],
    };

    private TablePart Rename(TableName table, TablePart part) => part switch
    {
        SchemaKey key => key with { Columns = Columns(table, key.Columns) },
        SchemaIndex index =>
            index with { Columns = [.. index.Columns.Select(column => column with { Name = Column(table, column.Name) })] },
        SchemaForeignKey key => key with
        {
            Columns = Columns(table, key.Columns),
            Table = _tables.GetValueOrDefault(key.Table, key.Table),
            References = Columns(key.Table, key.References),
        },
        _ => part,
    };

    private string Column(TableName table, string name) => _columns.GetValueOrDefault(table)?.GetValueOrDefault(name) ?? name;

    private ImmutableArray<string> Columns(TableName table, ImmutableArray<string> names) => [.. names.Select(name => Column(table, name))];

    private string? Sql(TableName table, string? sql) => sql is not null && _columns.GetValueOrDefault(table) is { Count: > 0 } renames
        ? _writer.Dialect.ReplaceNames(sql, name => renames
            .Where(rename => rename.Key.Equals(name, StringComparison.OrdinalIgnoreCase))
            .Select(rename => _writer.Dialect.Quote(rename.Value))
            .FirstOrDefault())
        : sql;
}
