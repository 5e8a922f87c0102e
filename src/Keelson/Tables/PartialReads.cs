using System.Runtime.CompilerServices;

namespace Keelson;

/// <summary>
/// Reads entities with only some of their columns. The other properties are null, zero or empty, so such an entity cannot be written back.
/// </summary>
public static class PartialReads
{
    extension<T, TColumns>(RowSet<T, TColumns> rows)
        where T : class, IEntity<T, TColumns>
        where TColumns : IColumns<T, TColumns>
    {
        /// <summary>Reads only some columns, and the key.</summary>
        public Query<T, TColumns> Only(Func<TColumns, IEnumerable<Expr>> columns) => Narrow(rows, columns, keep: true);

        /// <summary>Reads all but some columns.</summary>
        public Query<T, TColumns> Without(Func<TColumns, IEnumerable<Expr>> columns) => Narrow(rows, columns, keep: false);
    }

    private static Query<T, TColumns> Narrow<T, TColumns>(RowSet<T, TColumns> rows, Func<TColumns, IEnumerable<Expr>> columns, bool keep)
        where T : class, IEntity<T, TColumns>
        where TColumns : IColumns<T, TColumns>
    {
        var (mapper, nodes, earlier) = (T.Mapper, rows.Plan.Selection.Nodes, rows.Output.Blanks);
        var named = rows.Plan.Evaluate(all => columns(all).Select(column => nodes.IndexOf(column.Node)).ToHashSet());
        if (named.Contains(-1))
        {
            throw new ArgumentException(
                $"Only columns of {mapper.Table.Name} can be named here. To compute something, use Select.", nameof(columns));
        }

        var blanks = mapper.Table.Columns.Select((column, i) => named.Contains(i) != keep ? Blank(column) : earlier.ElementAtOrDefault(i));
        var mapping = new Marking<T>(
            rows.Output.PlainMapping,
            mapper.PartlyRead ?? Interlocked.CompareExchange(ref mapper.PartlyRead, [], null) ?? mapper.PartlyRead);
        return new(rows.Executor, rows.Plan, rows.Output with { Blanks = [.. blanks], PlainMapping = mapping });
    }

    // A required column of a converted type is read all the same, since its converter may take no blank.
    private static ValueNode? Blank(ColumnModel column) => column switch
    {
        _ when column.Has(ColumnTraits.Key) => null,
        { IsNullable: true } => new(SqlValue.Null(column.Codec.Type)),
        { Codec.Encoding: null } => new(SqlValue.Blank(column.Codec.Type)),
        _ => null,
    };

    private sealed class Marking<T>(IRowMapping<T> inner, ConditionalWeakTable<object, object?> marks) : IRowMapping<T>
        where T : class
    {
        public void Start(Cursor cursor) => inner.Start(cursor);

        public T Read(Cursor cursor)
        {
            var entity = inner.Read(cursor);
            marks.TryAdd(entity, null);
            return entity;
        }
    }
}
