namespace Keelson.Infrastructure;

/// <summary>One migration as one engine runs it, whatever it was written in.</summary>
public sealed record MigrationDefinition
{
    internal MigrationDefinition(MigrationKey key, string name, string source) => (Key, Name, Source) = (key, name, source);

    /// <summary>Its model and version.</summary>
    public MigrationKey Key { get; }

    /// <summary>Its name with its version, such as <c>10_add_bio</c>.</summary>
    public string Name { get; }

    /// <summary>Its file or class.</summary>
    public string Source { get; }

    /// <summary>The SQL that applies it, or null if code does.</summary>
    public MigrationScript? Up { get; internal init; }

    /// <summary>The SQL that reverts it, or null if code does or nothing can.</summary>
    public MigrationScript? Down { get; internal init; }

    /// <summary>Whether it has a way down.</summary>
    public bool IsReversible => Down is not null || Class is { HasDown: true };

    /// <summary>Whether it runs again whenever it changes, after all the others.</summary>
    public bool IsRepeatable { get; internal init; }

    internal MigrationClass? Class { get; init; }

    /// <summary>Whether its SQL was written by a class, and so may be spelt otherwise by another version of Keelson.</summary>
    internal bool IsGenerated { get; init; }

    /// <summary>Its files, the one that applies it first.</summary>
    internal ImmutableArray<MigrationFile> Files { get; init; } = [];

    internal ImmutableArray<MigrationKey> After { get; init; } = [];

    internal ImmutableArray<MigrationKey> Before { get; init; } = [];

    internal ImmutableArray<(MigrationKey Key, string Name)> Replaces { get; init; } = [];

    /// <inheritdoc/>
    public override string ToString() => Key.Qualify(Name);

    internal MigrationDefinition Linked(IEnumerable<string> after, IEnumerable<string> before, IEnumerable<string> replaces) => this with
    {
        After = [.. after.Select(Refer)],
        Before = [.. before.Select(Refer)],
        Replaces = [.. replaces.Select(name => (Key: Refer(name), name[(name.LastIndexOf('/') + 1)..])).DistinctBy(other => other.Key)],
    };

    private MigrationKey Refer(string reference) => MigrationKey.Parse(reference, Key.Model)
        ?? throw MigrationErrors.In(Source, $"'{reference}' names no migration. Write a version, such as 10, 10_add_bio or billing/10.");
}
