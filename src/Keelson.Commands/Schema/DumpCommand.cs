namespace Keelson.Commands;

internal sealed class DumpCommand() : WorkspaceVerb("dump", "Print the DDL that creates the model. It needs no database.", Needs.Model)
{
    public override IEnumerable<(string, string)> Examples => [("--engine postgres > schema.sql", "keep the whole schema in one file")];

    protected override Task<int> RunAsync(Session session)
    {
        session.Printer.Raw(SchemaText.Dump(session.Model, session.Engine));
        return Task.FromResult(ExitCode.Done);
    }
}
