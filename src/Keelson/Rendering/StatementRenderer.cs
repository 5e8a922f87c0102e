using System.Diagnostics;

namespace Keelson.Infrastructure;

/// <summary>Turns a tree into SQL.</summary>
internal static class StatementRenderer
{
    public static Statement Render(Dialect dialect, Shape shape, StatementNode statement)
    {
        var sql = new SqlWriter(dialect, shape);
        SourceRenderer.WriteWith(sql, shape.Ctes);
        switch (statement)
        {
            case SelectNode select:
                SelectRenderer.Write(sql, select);
                break;
            case InsertNode insert:
                WriteRenderer.Write(sql, insert);
                break;
            case UpdateNode update:
                WriteRenderer.Write(sql, update);
                break;
            case DeleteNode delete:
                WriteRenderer.Write(sql, delete);
                break;
            case RawNode raw:
                RawRenderer.Write(sql, raw);
                break;
            default:
                throw new UnreachableException();
        }

        return sql.Finish(statement is InsertNode { ReportedKey: { } key, Table.Name: var table } ? new(table, key.Name) : null);
    }
}
