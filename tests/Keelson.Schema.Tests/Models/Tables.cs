using System.Collections.Immutable;
using System.Text.Json;
using System.Text.Json.Serialization;
using Keelson.Infrastructure;

namespace Keelson.Schema.Tests;

/// <summary>A table's definition as the generator writes it, so that one test can have several forms of one table.</summary>
public sealed record Def(string Name, params ImmutableArray<Col> Columns)
{
    private static readonly JsonSerializerOptions Json = new(JsonSerializerDefaults.Web)
    {
        DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull,
        Converters = { new JsonStringEnumConverter() },
    };

    public int Version { get; init; } = 1;

    public string Model { get; init; } = ModelAttribute.Default;

    public string? Schema { get; init; }

    public string? RenamedFrom { get; init; }

    public ImmutableArray<string> Key { get; init; } = ["id"];

    public ImmutableArray<Ix> Indexes { get; init; } = [];

    public ImmutableArray<Ck> Checks { get; init; } = [];

    public ImmutableArray<Fk> ForeignKeys { get; init; } = [];

    /// <summary>Adds a column, or replaces the one of its name or former name.</summary>
    public Def With(Col column) => Columns.FirstOrDefault(other => other.Name == (column.RenamedFrom ?? column.Name)) is { } old
        ? this with { Columns = Columns.Replace(old, column) }
        : this with { Columns = Columns.Add(column) };

    public Def Without(string column) => this with { Columns = Columns.RemoveAll(other => other.Name == column) };

    public override string ToString() => JsonSerializer.Serialize(this, Json);
}

public sealed record Col(string Name, StoreType Type = StoreType.Text, bool Nullable = true)
{
    public static Col Id { get; } = new("id", StoreType.Int64, Nullable: false) { Identity = true };

    public bool Identity { get; init; }

    public int? MaxLength { get; init; }

    public int? Precision { get; init; }

    public int? Scale { get; init; }

    public string? RenamedFrom { get; init; }

    public ByEngine? SqlType { get; init; }

    public ByEngine? Collation { get; init; }

    public ByEngine? Computed { get; init; }

    public ByEngine? DefaultSql { get; init; }

    public ByEngine? Default { get; init; }
}

public sealed record ByEngine([property: JsonPropertyName("*")] string? All = null, string? Sqlite = null, string? Postgres = null)
{
    public static implicit operator ByEngine?(string? all) => all is null ? null : new(all);
}

public sealed record Ix(ImmutableArray<IndexColumn> Columns, bool Unique = false, string? Where = null, string? Name = null)
{
    public string? Search { get; init; }

    public static Ix On(params string[] columns) => new([.. columns.Select(column => new IndexColumn(column))]);
}

public sealed record Ck(string Sql, string? Name = null, string? Engine = null);

public sealed record Fk(ImmutableArray<string> Columns, string Table, DeleteRule OnDelete = DeleteRule.Refuse, string? Schema = null)
{
    public ImmutableArray<string> References { get; init; } = ["id"];
}
