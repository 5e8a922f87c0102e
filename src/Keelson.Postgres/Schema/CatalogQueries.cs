namespace Keelson.Postgres;

/// <summary>The queries that describe the tables of some schemas. In each, <c>owner</c> tells the table.</summary>
internal sealed class CatalogQueries(string[] schemas)
{
    public const char Separator = '\u001F';

    public Sql Tables => $"""
        SELECT t.oid::bigint AS owner, n.nspname::text AS schema_name, t.relname::text AS table_name
        FROM pg_class t JOIN pg_namespace n ON n.oid = t.relnamespace
        WHERE t.oid IN ({Chosen})
            AND NOT EXISTS (SELECT FROM pg_depend WHERE classid = 'pg_class'::regclass AND objid = t.oid AND deptype = 'e')
        ORDER BY n.nspname, t.relname
        """;

    // A serial column is one whose default draws on a sequence that it owns.
    public Sql Columns => $"""
        SELECT a.attrelid::bigint AS owner, a.attname::text AS name, format_type(a.atttypid, a.atttypmod) AS type,
            NOT a.attnotnull AS nullable, a.attgenerated <> '' AS computed, pg_get_expr(d.adbin, d.adrelid) AS expression,
            a.attidentity <> '' OR (d.oid IS NOT NULL AND EXISTS (
                SELECT FROM pg_depend o JOIN pg_sequence s ON s.seqrelid = o.objid
                WHERE o.refclassid = 'pg_class'::regclass AND o.refobjid = a.attrelid AND o.refobjsubid = a.attnum
                    AND o.deptype = 'a')) AS identity,
            (SELECT collname::text FROM pg_collation WHERE oid = a.attcollation AND oid <> y.typcollation) AS collation_name
        FROM pg_attribute a JOIN pg_type y ON y.oid = a.atttypid LEFT JOIN pg_attrdef d ON d.adrelid = a.attrelid AND d.adnum = a.attnum
        WHERE a.attrelid IN ({Chosen}) AND a.attnum > 0 AND NOT a.attisdropped
        ORDER BY a.attrelid, a.attnum
        """;

    public Sql Constraints => $"""
        SELECT c.conrelid::bigint AS owner, c.conname::text AS name, c.contype::text AS kind, c.confdeltype::text AS rule,
            pg_get_expr(c.conbin, c.conrelid) AS condition, n.nspname::text AS schema_name, p.relname::text AS table_name,
            {Names($"c.conrelid", $"c.conkey")} AS columns, {Names($"c.confrelid", $"c.confkey")} AS referenced
        FROM pg_constraint c LEFT JOIN pg_class p ON p.oid = c.confrelid LEFT JOIN pg_namespace n ON n.oid = p.relnamespace
        WHERE c.conrelid IN ({Chosen}) AND c.contype IN ('p', 'c', 'f') AND c.conparentid = 0
        ORDER BY c.conname
        """;

    public Sql Indexes => $"""
        SELECT i.indrelid::bigint AS owner, c.relname::text AS name, i.indisunique AS is_unique, i.indoption::text AS options,
            pg_get_expr(i.indpred, i.indrelid) AS condition, {Names($"i.indrelid", $"i.indkey")} AS columns,
            CASE WHEN m.amname = 'gin' AND i.indisvalid AND i.indpred IS NULL THEN pg_get_expr(i.indexprs, i.indrelid) END AS searched,
            i.indexrelid IN (SELECT conindid FROM pg_constraint WHERE contype = 'u') AS is_constraint,
            i.indisvalid AND NOT i.indisexclusion AND i.indexprs IS NULL AND i.indnatts = i.indnkeyatts AND m.amname = 'btree'
                AND NOT EXISTS (SELECT FROM pg_opclass WHERE oid = ANY (i.indclass) AND NOT opcdefault) AS plain
        FROM pg_index i JOIN pg_class c ON c.oid = i.indexrelid JOIN pg_am m ON m.oid = c.relam
        WHERE i.indrelid IN ({Chosen}) AND NOT i.indisprimary
        ORDER BY c.relname
        """;

    private Sql Chosen => $"""
        SELECT r.oid FROM pg_class r JOIN pg_namespace s ON s.oid = r.relnamespace
        WHERE r.relkind IN ('r', 'p') AND NOT r.relispartition AND s.nspname::text IN {schemas}
        """;

    private static Sql Names(Sql table, Sql numbers) => $"""
        (SELECT string_agg(a.attname::text, chr(31) ORDER BY k.place) FROM unnest({numbers}) WITH ORDINALITY k (number, place)
         JOIN pg_attribute a ON a.attrelid = {table} AND a.attnum = k.number)
        """;
}
