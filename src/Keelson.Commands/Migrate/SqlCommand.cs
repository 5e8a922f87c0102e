namespace Keelson.Commands;

internal sealed class SqlCommand : WorkspaceVerb
{
    private readonly Option<bool> _check = Flags.Switch("--check", "Write nothing, and exit 1 if a file is missing or out of date.");

    public SqlCommand()
        : base("sql", "Write out the SQL of the C# migrations that use the schema builder, to commit.", Needs.Migrations | Needs.Folder) =>
        Add(_check);

    public override IEnumerable<(string, string)> Examples => [("", "after writing or changing a SchemaMigration"), ("--check", "in CI")];

    protected override Task<int> RunAsync(Session session)
    {
        var isCheck = session.Get(_check);
        var reports = session.Engines.Select(engine => session.Migrator(engine).WriteGeneratedSql(isCheck)).ToList();
        var all = new MigrationReport([.. reports.SelectMany(report => report.Steps)], [.. reports.SelectMany(report => report.Warnings)]);
        session.Steps.Finish(all, isCheck, "The SQL is up to date.");
        return Task.FromResult(ExitCode.Of(isCheck && all.Steps is not []));
    }
}
