namespace Keelson.Commands;

internal sealed class LintCommand : WorkspaceVerb
{
    private readonly Option<string> _from = Flags.Text("--from", "version", "Report only on the migrations after this one.");
    private readonly Option<string[]> _allow = Flags.List("--allow", "rule", "Silence a rule or a group everywhere.");
    private readonly Option<bool> _rules = Flags.Switch("--rules", "List the rules.");

    public LintCommand()
        : base("lint", "Find what loses data, breaks running code or locks a big table. Exit 1 if anything does.", Needs.Migrations) =>
        Array.ForEach<Option>([_from, _allow, _rules], Add);

    public override IEnumerable<(string, string)> Examples =>
    [
        ("", "check every engine's migrations"),
        ("--dir db/migrations --engine postgres --from 41", "check the new ones of a folder"),
    ];

    public override Task<int> StartAsync(Call call)
    {
        if (!call.Parsed.GetValue(_rules))
        {
            return base.StartAsync(call);
        }

        call.Printer.Table(["Rule", "Group", "Engines", "Problem"],
            from engine in Registry.Engines
            from rule in new MigrationLinter(engine).Rules
            group engine.Name by (rule.Name, rule.Group, rule.Problem) into engines
            orderby engines.Key.Group, engines.Key.Name
            select new Cell[] { engines.Key.Name, engines.Key.Group, string.Join(',', engines.Order()), engines.Key.Problem });
        return Task.FromResult(ExitCode.Done);
    }

    protected override Task<int> RunAsync(Session session)
    {
        var printer = session.Printer;
        var findings = EnginesOf(session).SelectMany(engine => Check(session, engine)).Distinct().ToList();
        foreach (var (rule, file, line, subject) in findings)
        {
            printer.Line($"{printer.Paint($"{file}:{line}:", Tint.Bold)} {printer.Paint(rule.Name, Tint.Red)} ({rule.Group}): {subject}");
            printer.Line($"  {rule.Problem}\n  Instead: {rule.Remedy}");
            var silencing = file.EndsWith(".sql", StringComparison.OrdinalIgnoreCase)
                ? $"  If it is meant, write above it: -- keelson:allow {rule.Name}"
                : $"  If it is meant, call schema.Allow(\"{rule.Name}\").";
            printer.Line(rule.CanBeAllowed ? $"{printer.Paint(silencing, Tint.Faint)}\n" : "");
        }

        printer.Line(findings.Count switch { 0 => "No problems found.", 1 => "1 problem found.", var count => $"{count} problems found." });
        return Task.FromResult(ExitCode.Of(findings is not []));
    }

    private static IReadOnlyList<Engine> EnginesOf(Session session)
    {
        if (session is not { KnownEngines: [], Workspace.LikelyEngine: { } likely })
        {
            return session.Engines;
        }

        session.Printer.Warn([$"Nothing says which engine this is for, so {likely.Name} is assumed. Name one with --engine."]);
        return [likely];
    }

    private IEnumerable<LintFinding> Check(Session session, Engine engine)
    {
        var (linter, allowed) = (new MigrationLinter(engine), session.Get(_allow) ?? []);
        if (allowed.FirstOrDefault(name => !linter.Knows(name)) is { } unknown)
        {
            throw new UsageException($"There is no rule or group '{unknown}'. List them with --rules.");
        }

        var migrations = session.Migrator(engine).GetMigrations();
        if (migrations is [])
        {
            throw new MigrationException(
                $"There are no migrations for {engine.Name} in {session.Workspace.Folder}. Check --dir and --model.");
        }

        return linter.Check(migrations, session.Get(_from))
            .Where(finding => !allowed.Intersect([finding.Rule.Name, finding.Rule.Group], StringComparer.OrdinalIgnoreCase).Any());
    }
}
