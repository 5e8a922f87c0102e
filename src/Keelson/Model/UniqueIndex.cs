using System.Text.Json;

namespace Keelson.Infrastructure;

/// <summary>A table's key or one of its unique indexes, as the thing by which an upsert finds its row.</summary>
public sealed class UniqueIndex
{
    private UniqueIndex(TableModel model, IEnumerable<string> names, HashSet<string> collated)
    {
        TableColumns = ImmutableArray.CreateRange(model.Columns, column => (column.Name, column.Codec.Type));
        var all = ImmutableArray.CreateRange(model.Columns, column => column.Name);
        Positions = [.. names.Select(name => all.IndexOf(name))];
        ComparesExactly = Positions.Select(position => model.Columns[position]).All(column =>
            column.Codec is { IsUntyped: false, Type: <= StoreType.TimeSpan and not (StoreType.Single or StoreType.Double) }
            && !collated.Contains(column.Name));
    }

    /// <summary>Whether it is the table's key.</summary>
    public bool IsKey { get; private init; }

    /// <summary>The SQL condition that limits it to some rows, as the model gives it.</summary>
    public string? Where { get; private init; }

    /// <summary>Its columns.</summary>
    public IEnumerable<(string Name, StoreType Type)> Columns => Positions.Select(position => TableColumns[position]);

    /// <summary>All the columns of its table, which its condition may name.</summary>
    public ImmutableArray<(string Name, StoreType Type)> TableColumns { get; }

    internal ImmutableArray<int> Positions { get; }

    /// <summary>Whether values that differ in C# differ in it too, which they need not under a collation or another SQL type.</summary>
    internal bool ComparesExactly { get; }

    /// <summary>Reads a table's definition. The key comes first, and indexes on all rows before those on some.</summary>
    internal static ImmutableArray<UniqueIndex> AllOf(TableModel model, string definition)
    {
        using var json = JsonDocument.Parse(definition);
        HashSet<string> collated = [.. Items(json.RootElement, "columns").Where(column => Has(column, "collation")).Select(NameOf)];
        var indexes = Items(json.RootElement, "indexes")
            .Where(index => Has(index, "unique"))
            .Select(index => new UniqueIndex(model, Items(index, "columns").Select(NameOf), collated)
            {
                Where = index.TryGetProperty("where", out var where) ? where.GetString() : null,
            })
            .OrderBy(index => index.Where is not null);
        var key = model.Key.Select(position => model.Columns[position].Name);
        return model.Key.IsEmpty ? [.. indexes] : [new(model, key, collated) { IsKey = true }, .. indexes];

        static JsonElement[] Items(JsonElement owner, string name) =>
            owner.TryGetProperty(name, out var all) ? [.. all.EnumerateArray()] : [];

        static bool Has(JsonElement owner, string name) => owner.TryGetProperty(name, out _);

        static string NameOf(JsonElement column) => column.GetProperty("name").GetString()!;
    }

    internal void Describe(Shape shape)
    {
        shape.Add(NodeKind.List, (Positions.Length << 1) | (IsKey ? 1 : 0));
        shape.Add(Where);
        foreach (var (name, type) in Where is null ? Columns : Columns.Concat(TableColumns))
        {
            shape.Add(name, (int)type);
        }
    }
}
