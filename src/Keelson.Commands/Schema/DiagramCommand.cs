namespace Keelson.Commands;

internal sealed class DiagramCommand() : WorkspaceVerb("diagram", "Print the model as a Mermaid ER diagram.", Needs.Model)
{
    public override IEnumerable<(string, string)> Examples => [("> schema.mmd", "draw the tables and their keys")];

    protected override Task<int> RunAsync(Session session)
    {
        session.Printer.Raw(SchemaText.Diagram(session.Model));
        return Task.FromResult(ExitCode.Done);
    }
}
