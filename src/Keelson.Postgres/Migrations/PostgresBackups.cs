using System.Text;

namespace Keelson.Postgres;

/// <summary>Backs up with pg_dump, as plain SQL, and restores with psql in one transaction.</summary>
internal sealed class PostgresBackups : BackupSupport
{
    // pg_dump --clean drops only what the dump has, and would leave what later migrations made. A dump expects public to be as new.
    private const string Emptying = """
        DO $$
        DECLARE found text;
        BEGIN
            FOR found IN SELECT pubname FROM pg_publication LOOP EXECUTE format('DROP PUBLICATION %I', found); END LOOP;
            FOR found IN SELECT nspname FROM pg_namespace WHERE nspname !~ '^pg_' AND nspname <> 'information_schema' LOOP
                EXECUTE format('DROP SCHEMA IF EXISTS %I CASCADE', found);
            END LOOP;
            PERFORM lo_unlink(oid) FROM pg_largeobject_metadata;
            IF current_setting('server_version_num')::int >= 150000 THEN
                CREATE SCHEMA public AUTHORIZATION pg_database_owner;
                GRANT USAGE ON SCHEMA public TO PUBLIC;
            ELSE
                CREATE SCHEMA public;
                GRANT ALL ON SCHEMA public TO PUBLIC;
            END IF;
            COMMENT ON SCHEMA public IS 'standard public schema';
        END $$
        """;

    public override string Extension => ".sql";

    public override Task BackupAsync(Database db, string path, CancellationToken cancellationToken) =>
        ClientProgram.RunAsync("pg_dump", ["--no-password", "--encoding=UTF8", $"--file={path}"], db, cancellationToken);

    public override Task RestoreAsync(Database db, string path, CancellationToken cancellationToken) => IsWhole(path)
        ? ClientProgram.RunAsync(
            "psql",
            [
                "--no-password", "--no-psqlrc", "--quiet", "--single-transaction", "--set=ON_ERROR_STOP=1",
                "--command=SET client_min_messages = warning", $"--command={Emptying}", $"--file={Path.GetFullPath(path)}",
            ],
            db,
            cancellationToken)
        : throw new MigrationException($"Cannot restore {path}: it is not a whole dump in plain SQL. The database is as it was.");

    // psql would run the first half of a dump without complaint.
    private static bool IsWhole(string path)
    {
        using var file = File.OpenHandle(path);
        Span<byte> tail = stackalloc byte[512];
        var read = RandomAccess.Read(file, tail, Math.Max(RandomAccess.GetLength(file) - tail.Length, 0));
        return Encoding.UTF8.GetString(tail[..read]).Contains("-- PostgreSQL database dump complete", StringComparison.Ordinal);
    }
}
