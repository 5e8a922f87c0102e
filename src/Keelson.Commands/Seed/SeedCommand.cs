namespace Keelson.Commands;

internal sealed class SeedCommand : WorkspaceVerb
{
    private readonly Argument<string[]> _names = new("names") { Description = "The only seeders to consider." };
    private readonly Option<bool> _again = Flags.Switch("--again", "Run them even if they have run.");
    private readonly Option<bool> _list = Flags.Switch("--list", "List the seeders, with when each ran.");
    private readonly Option<bool> _dryRun = Flags.DryRun();

    public SeedCommand()
        : base("seed", "Run the seeders that have not run on the database.", Needs.Database | Needs.Seeders)
    {
        Add(_names);
        Array.ForEach<Option>([_again, _list, _dryRun], Add);
        AllowOneOf(_again, _list);
    }

    public override IEnumerable<(string, string)> Examples =>
        [("", "run those that have not run"), ("countries --again", "run one once more")];

    protected override async Task<int> RunAsync(Session session)
    {
        if (session.Get(_list))
        {
            var seeders = await session.Migrator().SeedStatusAsync(session.Cancellation).ConfigureAwait(false);
            session.Printer.Table(["Seeder", "Model", "Ran at"], seeders.Select(Row));
            return ExitCode.Done;
        }

        var options = new SeedOptions
        {
            Names = session.Get(_names) is [_, ..] names ? names : null,
            Again = session.Get(_again),
            DryRun = session.Get(_dryRun),
        };
        var report = await session.Migrator().SeedAsync(options, session.Cancellation).ConfigureAwait(false);
        return session.Steps.Finish(report, options.DryRun, "No seeder is left to run.");
    }

    private static Cell[] Row(SeederInfo seeder) =>
        [seeder.Name, seeder.Model, seeder.RanAt is null ? new Cell("pending", Tint.Yellow) : StepPrinter.Time(seeder.RanAt)];
}
