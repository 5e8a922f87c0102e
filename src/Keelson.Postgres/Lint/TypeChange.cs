namespace Keelson.Postgres;

/// <summary>What ALTER COLUMN ... TYPE costs.</summary>
/// <param name="Narrows">Whether the old type is known, and has values that the new one may not hold.</param>
/// <param name="Rewrites">Whether the table may be rewritten.</param>
internal sealed record TypeChange(bool Narrows, bool Rewrites)
{
    private static readonly Dictionary<string, int> IntegerDigits = new() { ["int2"] = 5, ["int4"] = 10, ["int8"] = 19 };

    public static TypeChange? Of(LintClause clause, LintScope scope)
    {
        if (clause.Kind != ClauseKind.AlterColumn || !clause.Rest.Starts("TYPE", "SET DATA TYPE"))
        {
            return null;
        }

        var to = SqlType.Read(clause.Rest.After("TYPE"));
        if (scope.Table(clause.Table).Columns.GetValueOrDefault(clause.Name) is not { } definition)
        {
            return new(Narrows: false, Rewrites: true);
        }

        var from = SqlType.Read(definition);
        var holds = Holds(from, to);
        var keepsBytes = holds && from.Name == to.Name
            && (from == to || from.Name != "char") && (to.Size is null || from.Scale == to.Scale);
        return new(!holds && !scope.IsNew(clause.Table, clause.Name), !keepsBytes || clause.Rest.Has("USING"));
    }

    private static bool Holds(SqlType from, SqlType to) => (from.Name, to.Name) switch
    {
        (_, "text") when to.Size is null => true,
        _ when from.Name == to.Name => to.Size is null || (to.Scale >= from.Scale && to.Size - to.Scale >= from.Size - from.Scale),
        ("char", "text") => to.Size >= from.Size,
        ("int2" or "int4" or "int8", "int4" or "int8") => IntegerDigits[to.Name] > IntegerDigits[from.Name],
        ("int2" or "int4" or "int8", "numeric") => to.Size is null || to.Size - to.Scale >= IntegerDigits[from.Name],
        ("int2" or "int4" or "float4", "float8") or ("int2", "float4") or ("date", "timestamp" or "timestamptz") => true,
        ("timestamp", "timestamptz") or ("timestamptz", "timestamp") or ("json", "jsonb") or ("jsonb", "json") => true,
        _ => false,
    };

    /// <summary>A type under one of its spellings, with varchar as text that has a size.</summary>
    private sealed record SqlType(string Name, int? Size, int Scale)
    {
        public static SqlType Read(SqlPhrase definition)
        {
            var type = definition.Before(
                "NOT", "NULL", "DEFAULT", "COLLATE", "USING", "GENERATED", "CONSTRAINT", "PRIMARY", "UNIQUE", "CHECK", "REFERENCES");
            var sizes = type.Inside.Items.Select(item => int.TryParse(item.Name, out var size) ? size : (int?)null).ToList();
            var name = type.Name.ToLowerInvariant() switch
            {
                "varchar" => "text",
                "char" or "character" or "bpchar" => type.Has("VARYING") ? "text" : "char",
                "smallint" or "smallserial" or "serial2" => "int2",
                "int" or "integer" or "serial" or "serial4" => "int4",
                "bigint" or "bigserial" or "serial8" => "int8",
                "real" => "float4",
                "double" or "float" => "float8",
                "decimal" => "numeric",
                "boolean" => "bool",
                ("timestamp" or "time") and var time when type.Has("WITH") => $"{time}tz",
                var other => other,
            };
            var size = sizes.FirstOrDefault() ?? (name == "char" ? 1 : null);
            return new(type.Has("[", "ARRAY") ? $"{name}[]" : name, size, sizes.ElementAtOrDefault(1) ?? 0);
        }
    }
}
