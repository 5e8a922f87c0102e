using System.Text;

namespace Keelson;

/// <summary>Turns entities' definitions into the tables of one engine.</summary>
internal sealed class SchemaResolver(Engine engine)
{
    private const string AnyEngine = "*";

    private readonly SchemaWriter _writer = engine.ForSchema().SchemaWriter;

    public ImmutableArray<SchemaTable> Resolve(IReadOnlyList<EntityDefinition> entities)
    {
        if (entities.GroupBy(entity => entity.Table.ToString(), _writer.Names).FirstOrDefault(same => same.Count() > 1) is { } clash)
        {
            throw Invalid($"{string.Join(" and ", clash.Select(entity => entity.Entity))} both declare the table {clash.Key}. "
                + "Give one another table, or mark it [Entity(Migrate = false)].");
        }

        var tables = entities.OrderBy(entity => entity.Table.ToString(), StringComparer.Ordinal).Select(Unnamed).ToList();
        return [.. PartNaming.Name(_writer, tables).Select(_writer.Adapt)];
    }

    /// <summary>An entity's table, with an empty name on each part that the user did not name.</summary>
    public SchemaTable Unnamed(EntityDefinition entity)
    {
        RequireFit(entity.Name, "table");
        RequireFit(entity.Schema ?? entity.Name, "schema");
        List<TablePart> parts =
        [
            .. entity.Key is [] ? [] : new[] { new SchemaKey("", [.. entity.Key]) },
            .. entity.Checks.Where(check => (check.Engine ?? engine.Name) == engine.Name)
                .Select(check => new SchemaCheck(check.Name ?? "", Expression(check.Sql))),
            .. entity.ForeignKeys.Select(
                key => new SchemaForeignKey(key.Name ?? "", [.. key.Columns], key.Other, [.. key.References], key.OnDelete)),
            .. entity.Indexes.Select(
                index => new SchemaIndex(
                    index.Name ?? "", [.. index.Columns], index.Unique, Optional(index.Where)) { Search = index.Search }),
        ];
        foreach (var key in entity.ForeignKeys.OrderByDescending(key => key.Columns.Count))
        {
            if (!parts.Exists(part => Leads(part, key.Columns)))
            {
                parts.Add(new SchemaIndex("", [.. key.Columns.Select(name => new IndexColumn(name))], false, null));
            }
        }

        var columns = entity.Columns.Select(column => Column(entity, column));
        return new(entity.Table, [.. columns], [.. parts.DistinctBy(part => (part.Name, part.Signature(_writer.Dialect)))])
        {
            RenamedFrom = entity.RenamedFrom,
        };
    }

    private static bool Leads(TablePart part, List<string> columns) =>
        part is SchemaKey or SchemaIndex { Where: null, Search: null }
            && part.ColumnNames().Take(columns.Count).ToHashSet().SetEquals(columns);

    private static KeelsonException Invalid(string message, Exception? inner = null) => new(ErrorCode.Schema, message, inner);

    private SchemaColumn Column(EntityDefinition entity, ColumnDefinition declared)
    {
        RequireFit(declared.Name, "column");
        var column = new SchemaColumn(declared.Name, "")
        {
            Kind = declared.Type,
            MaxLength = declared.MaxLength,
            Precision = declared.Precision,
            Scale = declared.Precision is null ? null : declared.Scale ?? 0,
            Nullable = declared.Nullable && !entity.Key.Contains(declared.Name),
            Identity = declared.Identity,
            Collation = Pick(declared.Collation),
            Computed = Optional(Pick(declared.Computed)),
            Default = DefaultFor(engine.Name) ?? DefaultFor(AnyEngine),
            RenamedFrom = declared.RenamedFrom,
        };
        return column with { Type = Pick(declared.SqlType) ?? _writer.TypeOf(declared.Type, column) };

        string? DefaultFor(string key) => Optional(declared.DefaultSql.GetValueOrDefault(key))
            ?? (declared.Default.TryGetValue(key, out var text) ? Literal($"{entity.Table}.{declared.Name}", declared.Type, text) : null);
    }

    private string Literal(string column, StoreType kind, string text)
    {
        try
        {
            return _writer.Literal(LooseValue.As(kind, kind == StoreType.Bytes ? Convert.FromHexString(text) : text));
        }
        catch (Exception e) when (e is FormatException or OverflowException or InvalidCastException)
        {
            throw Invalid(
                $"The default of {column}, '{text}', is not a value of the type {kind}. Write it in that type's invariant form.", e);
        }
    }

    private string? Pick(Dictionary<string, string> byEngine) =>
        byEngine.GetValueOrDefault(engine.Name) ?? byEngine.GetValueOrDefault(AnyEngine);

    private string? Optional(string? sql) => sql is null ? null : Expression(sql);

    // A comment at the end would swallow the parenthesis that is written after it.
    private string Expression(string sql) => _writer.Dialect.Words(sql) is [var first, ..] words
        ? sql[first.Start..words[^1].End].ReplaceLineEndings("\n")
        : throw Invalid("A check, default, computed column or index condition has no SQL in it. Write some, or remove it.");

    private void RequireFit(string name, string kind)
    {
        if (name is "" || name.Any(char.IsControl))
        {
            throw Invalid($"The {kind} name '{name.ReplaceLineEndings(" ")}' is empty or holds a control character. Choose another.");
        }

        if (Encoding.UTF8.GetByteCount(name) > _writer.MaxNameBytes)
        {
            throw Invalid(
                $"The {kind} name '{name}' is longer than the {_writer.MaxNameBytes} bytes that {_writer.Dialect.Name} keeps. Shorten it.");
        }
    }
}
