namespace Keelson.Infrastructure;

/// <summary>Something before and after a change.</summary>
/// <typeparam name="T">What changes.</typeparam>
/// <param name="Old">It before.</param>
/// <param name="New">It after.</param>
public readonly record struct Transition<T>(T Old, T New);

/// <summary>What turns one schema into another. Renames come first, and all else is said in the names that they leave.</summary>
public sealed class SchemaDiff
{
    internal SchemaDiff()
    {
    }

    /// <summary>The tables to rename, in an order in which each name is free.</summary>
    public ImmutableArray<Transition<TableName>> TableRenames { get; internal init; } = [];

    /// <summary>The tables to create, each after those that it refers to unless they form a cycle.</summary>
    public ImmutableArray<SchemaTable> Created { get; internal init; } = [];

    /// <summary>The tables to drop, each before those that it refers to unless they form a cycle.</summary>
    public ImmutableArray<SchemaTable> Dropped { get; internal init; } = [];

    /// <summary>The tables to alter.</summary>
    public ImmutableArray<TableDiff> Altered { get; internal init; } = [];

    /// <summary>The schemas that held none of the tables before and now do.</summary>
    public ImmutableArray<string> NewSchemas { get; internal init; } = [];

    internal bool IsEmpty => TableRenames.IsEmpty && Created.IsEmpty && Dropped.IsEmpty && Altered.IsEmpty;

    /// <summary>Compares two schemas whose tables and columns are matched by their ids.</summary>
    internal static SchemaDiff Between(ImmutableArray<SchemaTable> old, ImmutableArray<SchemaTable> target, SchemaWriter writer)
    {
        var renaming = new Renaming(old, target, writer);
        var before = renaming.Result.ToDictionary(table => table.Id);
        var kept = target.Where(table => before.ContainsKey(table.Id))
            .Select(table => new TableComparison(before[table.Id], table, writer)).ToList();
        var byName = kept.ToDictionary(comparison => comparison.Name);
        var schemas = target.Select(table => table.Name.Schema).Except(old.Select(table => table.Name.Schema));
        return new()
        {
            TableRenames = renaming.Tables,
            NewSchemas = [.. schemas.OfType<string>()],
            Created = [.. ParentsFirst([.. target.Where(table => !before.ContainsKey(table.Id))])],
            Dropped =
            [
                .. ParentsFirst([.. renaming.Result.ExceptBy(target.Select(table => table.Id), table => table.Id)])
                    .AsEnumerable().Reverse(),
            ],
            Altered =
            [
                .. kept.Select(comparison => comparison.Finish(renaming.ColumnsOf(comparison.Id), byName)).Where(table => !table.IsEmpty),
            ],
        };
    }

    private static List<SchemaTable> ParentsFirst(List<SchemaTable> tables)
    {
        var waiting = tables.ToDictionary(table => table.Name);
        List<SchemaTable> ordered = [];
        tables.ForEach(table => Visit(table.Name));
        return ordered;

        void Visit(TableName name)
        {
            if (waiting.Remove(name, out var table))
            {
                foreach (var key in table.Parts.OfType<SchemaForeignKey>())
                {
                    Visit(key.Table);
                }

                ordered.Add(table);
            }
        }
    }
}
