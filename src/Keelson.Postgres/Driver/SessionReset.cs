using System.Data;
using Npgsql;

namespace Keelson.Postgres;

/// <summary>
/// Undoes what hand-written SQL may have left on a connection. Npgsql would do so after every use, which is much of the cost of a
/// small query; typed statements change no setting, so they go without.
/// </summary>
internal static class SessionReset
{
    // What DISCARD ALL does, less dropping the prepared statements.
    private const string Reset = "SET SESSION AUTHORIZATION DEFAULT; RESET ALL; CLOSE ALL; UNLISTEN *; "
        + "SELECT pg_advisory_unlock_all(); DISCARD SEQUENCES; DISCARD TEMP";

    /// <summary>Whether a statement may begin a transaction that Npgsql was not asked for.</summary>
    public static bool MayBegin(string sql) =>
        SqlLexer.Tokenize(sql, SqlSyntax.NestedComments).FirstOrDefault(token => !token.IsTrivia) is var first
        && (first.Is("BEGIN") || first.Is("START"));

    /// <summary>Never throws, so that no one need wait for it: the connection goes back to the pool only when it is clean.</summary>
    public static async Task ResetAndCloseAsync(NpgsqlConnection connection, bool mayBeInTransaction)
    {
        try
        {
            // A stray transaction ends first, or its rollback would undo the reset. Where there is none, the server logs a warning.
            using var reset = new NpgsqlCommand(mayBeInTransaction ? $"ROLLBACK; {Reset}" : Reset, connection);
            await reset.ExecuteNonQueryAsync().ConfigureAwait(false);
        }
        catch (Exception e) when (e is NpgsqlException or InvalidOperationException)
        {
            // One that is broken is dropped by itself. Npgsql has no way to drop just one that is not.
            if (connection.State == ConnectionState.Open)
            {
                NpgsqlConnection.ClearPool(connection);
            }
        }
        finally
        {
            await connection.CloseAsync().ConfigureAwait(false);
        }
    }
}
