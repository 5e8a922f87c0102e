namespace Keelson;

/// <summary>Makes migrations of files. Each file is known by its own name and markers, so a folder may mix the tools' formats.</summary>
internal sealed class FileMigrations(IReadOnlyList<MigrationFile> files, SqlSyntax syntax)
{
    private readonly ILookup<string, MigrationFile> _settings = files
        .Where(file => file.Path.EndsWith(FlywaySettings.Extension, StringComparison.OrdinalIgnoreCase))
        .ToLookup(file => file.Path[..^FlywaySettings.Extension.Length]);

    public List<MigrationDefinition> Read(List<string> warnings)
    {
        List<Named> named = [];
        foreach (var file in files)
        {
            if (MigrationFileName.Parse(file.Path) is { } name)
            {
                named.Add(new(file, name));
            }
            else if (file.Path.EndsWith(".sql", StringComparison.OrdinalIgnoreCase))
            {
                warnings.Add($"{file.Path} is not run: a migration's name starts with its version, as in 10_add_bio.sql.");
            }
        }

        return [.. named.GroupBy(one => new MigrationKey(one.File.Model, one.Name.Version)).Select(Pair)];
    }

    private MigrationDefinition Pair(IGrouping<MigrationKey, Named> version)
    {
        Named? up = null, down = null;
        foreach (var one in version)
        {
            ref var place = ref one.Name.Role == FileRole.Down ? ref down : ref up;
            place = place is null ? one : throw MigrationErrors.In(
                one.File.Path, $"{place.File.Path} has the same version, {version.Key}. Give the newer of the two a version of its own.");
        }

        return up switch
        {
            null =>
                throw MigrationErrors.In(down!.File.Path, "it reverts a migration that has no file. Add that file, or remove this one."),
            { Name.Role: FileRole.ForeignCode } => new(version.Key, up.Name.Name, up.File.Path),
            _ when down is { Name.IsFlyway: false } && !down.Name.Name.Equals(up.Name.Name, StringComparison.OrdinalIgnoreCase) =>
                throw MigrationErrors.In(down.File.Path, $"it has the version of {up.File.Path} but another name. Name the two alike."),
            _ => Define(version.Key, up, down),
        };
    }

    private MigrationDefinition Define(MigrationKey key, Named up, Named? down)
    {
        var header = new Directives(up.File, syntax);
        var downHeader = down is null ? null : new Directives(down.File, syntax);
        var sections = SectionedFile.Read(up.File, syntax);
        if (sections is { Down.IsEmpty: false } && down is not null)
        {
            throw MigrationErrors.In(down.File.Path, $"{up.File.Path} has a down section already. Keep one of the two.");
        }

        if (downHeader is not null && (downHeader.Has("after") || downHeader.Has("before") || downHeader.Has("replaces")))
        {
            throw MigrationErrors.In(down!.File.Path, $"the directives after, before and replaces belong in {up.File.Path}.");
        }

        var isIrreversible = header.Has("irreversible") || downHeader?.Has("irreversible") == true;
        MigrationFile[] scripts = down is null ? [up.File] : [up.File, down.File];
        var migration = new MigrationDefinition(key, up.Name.Name, up.File.Path)
        {
            Up = Script(up, sections?.Up ?? header.Parts, sections is null || !header.Has("no-transaction")),
            Down = isIrreversible ? null
                : down is not null ? Script(down, downHeader!.Parts, true)
                : sections is { Down.IsEmpty: false } ? Script(up, sections.Down, !header.Has("no-transaction"))
                : null,
            IsRepeatable = up.Name.Role == FileRole.Repeatable,
            IsGenerated = header.Has("generated"),
            Files = _settings.Count == 0 ? [.. scripts] : [.. scripts, .. scripts.SelectMany(script => _settings[script.Path])],
        };
        return header.Has("after") || header.Has("before") || header.Has("replaces")
            ? migration.Linked(header.ArgumentsOf("after"), header.ArgumentsOf("before"), header.ArgumentsOf("replaces"))
            : migration;
    }

    private MigrationScript Script(Named source, ImmutableArray<ScriptPart> parts, bool allowsTransaction)
    {
        // sqlx's marker, which it too reads only at the very start.
        if (!allowsTransaction || source.File.Text.StartsWith("-- no-transaction", StringComparison.Ordinal))
        {
            parts = [.. parts.Select(part => part with { InTransaction = false })];
        }

        var settings = _settings[source.File.Path].FirstOrDefault();
        return new(source.File.Path, source.Name.IsFlyway ? [.. parts.Select(part => FlywaySettings.Apply(part, settings))] : parts);
    }

    private sealed record Named(MigrationFile File, MigrationFileName Name);
}
