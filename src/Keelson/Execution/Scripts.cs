namespace Keelson;

/// <summary>Runs scripts, a statement at a time.</summary>
internal static class Scripts
{
    public static async Task RunAsync(Connection connection, Dialect dialect, string script, CancellationToken cancellationToken)
    {
        if (script.Contains('\0'))
        {
            throw new KeelsonException(
                ErrorCode.InvalidSql, "The script holds the character U+0000. If it is a UTF-16 file, read it as one.");
        }

        connection.LiftTimeout();
        foreach (var (sql, line) in dialect.Split(script.TrimStart('\uFEFF')))
        {
            try
            {
                cancellationToken.ThrowIfCancellationRequested();
                await connection.ExecuteAsync(new(new(sql), default), cancellationToken).ConfigureAwait(false);
            }
            catch (KeelsonException e)
            {
                throw Failures.Within($"The script stopped at line {line}", e);
            }
        }
    }
}
