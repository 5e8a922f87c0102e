using System.Text;

namespace Keelson;

/// <summary>Joins a run of migrations into one. Each stays a part with its own transaction, so the effect is the same.</summary>
internal sealed class Squash(MigrationSetup setup, SquashOptions options)
{
    public MigrationReport Run()
    {
        if (setup.Models is not [var model] || setup.Options.KeepSqlxHistory)
        {
            throw MigrationErrors.Create("Squash one model at a time, and none whose history sqlx shares: sqlx would miss the old files.");
        }

        if (options.Name is "" || !options.Name.All(letter => char.IsLetterOrDigit(letter) || letter is '_' or '-'))
        {
            throw MigrationErrors.Create($"'{options.Name}' cannot name a migration. Use letters, digits, _ and -.");
        }

        List<string> warnings = [];
        var all = setup.Read(warnings);
        var chosen = Choose(all);
        var replaced = chosen.SelectMany(one => one.Replaces.IsEmpty ? [(one.Key, one.Name)] : one.Replaces).ToList();
        var inside = replaced.Select(one => one.Key).Concat(chosen.Select(one => one.Key)).ToHashSet();
        RequireNoneNamed(all, chosen, inside);

        var last = chosen.MaxBy(one => one.Key.Version, Versions.Order)!;
        var stem = Path.Combine(Path.GetDirectoryName(last.Source)!, $"{VersionAfter(last.Key, all)}_{options.Name}");
        var header = Directive("replaces", replaced.Select(one => one.Name.Any(c => c is ' ' or ',') ? one.Key.Version : one.Name))
            + Directive("after", chosen.SelectMany(one => one.After).Except(inside).Select(key => $"{key.Model}/{key.Version}"))
            + Directive("before", chosen.SelectMany(one => one.Before).Except(inside).Select(key => $"{key.Model}/{key.Version}"));

        var changes = new FileChanges();
        changes.Write($"{stem}.up.sql", header + Join(chosen.Select(one => (one, one.Up!))));
        if (chosen.Find(one => one.Down is null) is { } irreversible)
        {
            warnings.Add($"The squash is irreversible, because {irreversible} is.");
        }
        else
        {
            changes.Write($"{stem}.down.sql", Join(Enumerable.Reverse(chosen).Select(one => (one, one.Down!))));
        }

        // An older squash always goes, since two may not replace the same migrations.
        changes.Delete(all.Where(one => inside.Contains(one.Key) && (!options.KeepOriginals || !one.Replaces.IsEmpty)));
        return new(changes.Apply(options.DryRun), warnings);
    }

    private List<MigrationDefinition> Choose(List<MigrationDefinition> all)
    {
        // What other models hold does not bear on the order within this one.
        var model = setup.Models[0];
        var plan = new MigrationPlan(
            all.ConvertAll(one => one with { After = [.. one.After.Where(key => key.Model == model)] }), [], setup);
        var start = options.From is null ? 0 : plan.IndexOf(options.From);
        var end = options.To is null ? plan.Entries.Count : plan.IndexOf(options.To) + 1;
        var byKey = all.ToDictionary(one => one.Key);
        var chosen = plan.Entries.Take(start..end).Where(entry => !entry.IsRepeatable).Select(entry => byKey[entry.Key]).ToList();
        if (chosen.Count < 2)
        {
            throw MigrationErrors.Create($"There is nothing to squash: the range holds {chosen.Count} migration(s). Choose two or more.");
        }

        return chosen.Find(one => one.Files is not [{ IsOnDisk: true }, ..] || one.IsGenerated) is { } other
            ? throw MigrationErrors.Create(
                $"Cannot squash {other}: it is code, or is not in a folder that was given. Squash the migrations before and after it.")
            : chosen;
    }

    private static void RequireNoneNamed(List<MigrationDefinition> all, List<MigrationDefinition> chosen, HashSet<MigrationKey> inside)
    {
        var older = chosen.Where(one => !one.Replaces.IsEmpty).Select(one => one.Key).ToList();
        if (all.Find(one => !inside.Contains(one.Key) && one.After.Concat(one.Before).Any(older.Contains)) is { } dependent)
        {
            throw MigrationErrors.In(
                dependent.Source, "it names a squash that would go. Name one of the migrations that it replaces instead.");
        }
    }

    /// <summary>A version of its own that sorts straight after another: 30.1 after 30, or 30.0.1 if 30.1 is taken.</summary>
    private static string VersionAfter(MigrationKey last, List<MigrationDefinition> all)
    {
        var later = all.Where(one => !one.IsRepeatable && Versions.Compare(one.Key.Version, last.Version) > 0).ToList();
        var stem = last.Version;
        while (later.Exists(one => Versions.Compare(one.Key.Version, $"{stem}.1") <= 0))
        {
            stem += ".0";
        }

        return $"{stem}.1";
    }

    private static string Directive(string name, IEnumerable<string> arguments) =>
        string.Concat(arguments.Select(argument => $"{Directives.Prefix}{name} {argument}\n"));

    private string Join(IEnumerable<(MigrationDefinition Migration, MigrationScript Script)> scripts)
    {
        var (text, dialect) = (new StringBuilder(), setup.Engine.Dialect);
        foreach (var (migration, script) in scripts)
        {
            foreach (var part in script.Parts)
            {
                Placeholders.Fill(part, ImmutableDictionary<string, string>.Empty, (name, line) =>
                    throw MigrationErrors.At(
                        script.Path, line, $"a squash cannot hold the placeholder '{name}'. Leave this migration out."));
                var sql = SectionedFile.WithoutMarkers(Directives.HeaderLine.Replace(Batches.TextOf(part, script.Path, setup), "")).Trim();
                var tokens = SqlLexer.Tokenize(sql, dialect.Syntax).Where(token => !token.IsTrivia);
                text.Append(sql is "" ? "" : string.Concat(
                    $"\n{Directives.Prefix}part {migration.Name}\n",
                    part.InTransaction ? "" : $"{Directives.Prefix}no-transaction\n",
                    sql,
                    tokens.TakeLast(1).All(token => token.Is(";")) ? "\n" : "\n;\n"));
            }
        }

        return text.ToString();
    }
}
