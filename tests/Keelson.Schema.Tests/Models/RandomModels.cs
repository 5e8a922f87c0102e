using System.Collections.Immutable;
using Keelson.Infrastructure;

namespace Keelson.Schema.Tests;

/// <summary>Makes a random model, rows for it, and a random successor that those rows can satisfy.</summary>
public sealed class RandomModels(int seed)
{
    private static readonly StoreType[] Kinds = [.. Enum.GetValues<StoreType>().Where(kind => kind < StoreType.Json)];

    private readonly Random _random = new(seed);
    private int _names;

    /// <summary>The columns whose values the successor may change, as "table.column" in the first model's names.</summary>
    public HashSet<string> Touched { get; } = [];

    /// <summary>The value that a column has in a row. Each row's differs, but for truth values.</summary>
    public static Sql Value(Col column, int row) => column.Type switch
    {
        _ when column.Nullable && row == 3 => $"null",
        StoreType.Boolean => $"{row == 1}",
        StoreType.Decimal => $"{row + 0.25m}",
        StoreType.Single or StoreType.Double => $"{row + 0.5}",
        StoreType.Text => $"{"it's " + row}",
        StoreType.Bytes => $"{new[] { (byte)row }}",
        StoreType.Guid => $"{new Guid(row, 0xAB, 0, new byte[8])}",
        StoreType.DateOnly => $"{new DateOnly(2031, 3, row)}",
        StoreType.TimeOnly => $"{new TimeOnly(row, 15)}",
        StoreType.TimeSpan => $"{TimeSpan.FromHours(row)}",
        StoreType.DateTimeOffset => $"{new DateTimeOffset(2031, 3, row, 8, 15, 0, TimeSpan.Zero)}",
        StoreType.DateTime or StoreType.ZonelessDateTime => $"{new DateTime(2031, 3, row, 8, 15, 0, DateTimeKind.Utc)}",
        _ => $"{row}",
    };

    public Def[] First()
    {
        List<Def> tables = [];
        for (var count = _random.Next(2, 5); count > 0; count--)
        {
            var table = Table();
            tables.Add(Decorate(table, [.. tables, table]));
        }

        return [.. tables];
    }

    public Def[] Successor(Def[] model)
    {
        var kept = model.Where((_, at) => at == 0 || !Chance(8)).ToList();
        var moved = kept.ToDictionary(table => table.Name, table => Chance(4) ? Rename(table) : table);
        var tables = kept.Select(table => Change(table, moved[table.Name]) with { Indexes = [], Checks = [], ForeignKeys = [] }).ToList();
        tables.AddRange(Chance(2) ? [Table()] : []);
        return [.. tables.Select((table, at) => Decorate(at < kept.Count ? Inherit(kept[at], table, moved) : table, tables))];
    }

    private static string Constant(StoreType kind) => kind switch
    {
        StoreType.Boolean => "1",
        StoreType.Decimal or StoreType.Single or StoreType.Double => "7.10",
        StoreType.Text => "a'b\\c\n",
        StoreType.Bytes => "00FF",
        StoreType.Guid => "0191a2b3-c4d5-7e6f-8a9b-0c1d2e3f4a5b",
        StoreType.DateOnly => "2030-01-02",
        StoreType.TimeOnly => "07:08:09.5",
        StoreType.TimeSpan => "9000000010",
        _ => kind.IsDateTime() ? "2030-01-02 03:04:05.25" : "7",
    };

    private static string? NameIn(Def table, string column) =>
        table.Columns.FirstOrDefault(other => (other.RenamedFrom ?? other.Name) == column)?.Name;

    private Def Inherit(Def old, Def table, Dictionary<string, Def> moved) => table with
    {
        Indexes =
        [
            .. old.Indexes.Where(index => !Chance(4) && index.Columns.All(column => NameIn(table, column.Name) is not null))
                .Select(index => index with
            {
                Columns = [.. index.Columns.Select(column => column with { Name = NameIn(table, column.Name)! })],
                Where = index.Where is null ? null : $"{NameIn(table, index.Columns[0].Name)} is not null",
            }),
        ],
        Checks =
        [
            .. old.Checks.Select(check => NameIn(table, check.Sql.Split(' ')[0])).OfType<string>().Select(name => new Ck($"{name} > -1")),
        ],
        ForeignKeys =
        [
            .. old.ForeignKeys.Where(key => !Chance(4) && moved.ContainsKey(key.Table) && NameIn(table, key.Columns[0]) is not null)
                .Select(key =>
                new Fk(
                    [NameIn(table, key.Columns[0])!],
                    moved[key.Table].Name,
                    Chance(3) ? DeleteRule.Cascade : key.OnDelete,
                    moved[key.Table].Schema)),
        ],
    };

    private Def Rename(Def table) =>
        table with
        {
            Name = Name("t"),
            RenamedFrom = $"{new TableName(table.Name, table.Schema)}",
            Schema = Chance(3) ? "south" : table.Schema,
        };

    private Def Change(Def old, Def table)
    {
        var columns = table.Columns.Where(column => column.Name == "id" || (column.Computed is null ? !Chance(7) : Chance(2)))
            .Select(column => column.Name == "id" ? column with { Identity = column.Identity != Chance(6) } : Change(old, column));
        return table with { Columns = [.. columns, .. Enumerable.Range(0, _random.Next(3)).Select(_ => Column(forRows: true))] };
    }

    private Col Change(Def table, Col column)
    {
        var changed = _random.Next(10) switch
        {
            _ when column.Computed is not null => column with { Computed = Pick<ByEngine?>([null, "id + 2", column.Computed]) },
            0 => column with { Default = column.Default is null ? Constant(column.Type) : null },
            1 => column with { Nullable = true },
            2 when column.Type == StoreType.Text => column with { MaxLength = Pick<int?>([null, 10, 60]) },
            2 or 3 when column.Type <= StoreType.Int32 =>
                column with { Type = Pick([StoreType.Int64, StoreType.Decimal, StoreType.Double]) },
            2 or 3 when column.Type.IsDateTime() =>
                column with { Type = Pick([StoreType.DateTime, StoreType.DateTimeOffset, StoreType.ZonelessDateTime]) },
            4 when column.Name[0] != 'r' => column with { Nullable = false, Default = Constant(column.Type) },
            _ => column,
        };
        if (changed.Type != column.Type || column.Computed is not null || (column.Nullable && !changed.Nullable))
        {
            Touched.Add($"{table.Name}.{column.Name}");
        }

        return Chance(5) ? changed with { Name = Name(column.Name[..1]), RenamedFrom = column.Name } : changed;
    }

    private Def Table() => new(
        Name("t"), [Col.Id with { Identity = !Chance(4) }, .. Enumerable.Range(0, _random.Next(1, 6)).Select(_ => Column(forRows: false))])
    {
        Schema = Chance(4) ? "north" : null,
    };

    private Col Column(bool forRows)
    {
        var kind = Chance(2) ? Pick([StoreType.Int32, StoreType.Text, StoreType.Decimal]) : Pick(Kinds);
        var column = new Col(Name("c"), kind, Chance(2)) { MaxLength = kind == StoreType.Text && Chance(2) ? 40 : null };
        return Chance(10) ? new(column.Name, StoreType.Int64) { Computed = "id + 1" }
            : Chance(3) || (forRows && !column.Nullable) ? column with { Default = Constant(kind) }
            : column;
    }

    // A unique index includes the key, so that rows filled with one default still satisfy it.
    private Def Decorate(Def table, List<Def> parents)
    {
        var (column, parent, reference) = (Pick([.. table.Columns]), Pick([.. parents]), new Col(Name("r"), StoreType.Int64));
        ImmutableArray<IndexColumn> keys = [.. new IndexColumn[] { new(column.Name, Chance(3)), new("id") }.DistinctBy(key => key.Name)];
        var index = new Ix(keys, Chance(2), Chance(3) ? $"{column.Name} is not null" : null);
        var number = table.Columns.LastOrDefault(other => other.Type.IsNumber() && Chance(3));
        table = table with
        {
            Indexes = Chance(3) ? table.Indexes : table.Indexes.Add(index),
            Checks = number is null ? table.Checks : table.Checks.Add(new($"{number.Name} > -1")),
        };
        return Chance(2) ? table : table.With(reference) with
        {
            ForeignKeys = table.ForeignKeys.Add(
                new([reference.Name], parent.Name, Pick([DeleteRule.Refuse, DeleteRule.Cascade, DeleteRule.SetNull]), parent.Schema)),
        };
    }

    private string Name(string prefix) => $"{prefix}{++_names}";

    private bool Chance(int oneIn) => _random.Next(oneIn) == 0;

    private T Pick<T>(T[] choices) => choices[_random.Next(choices.Length)];
}
