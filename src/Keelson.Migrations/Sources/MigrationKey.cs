namespace Keelson.Infrastructure;

/// <summary>What identifies a migration, whatever its file is called.</summary>
/// <param name="Model">Its model.</param>
/// <param name="Version">Numbers joined by dots, with no leading zeros; for a repeatable migration, its name.</param>
public sealed record MigrationKey(string Model, string Version)
{
    /// <inheritdoc/>
    public override string ToString() => Qualify(Version);

    /// <summary>Reads <c>10</c>, <c>10_name</c> or <c>billing/10_name</c>.</summary>
    internal static MigrationKey? Parse(string reference, string model)
    {
        var slash = reference.LastIndexOf('/');
        return MigrationFileName.VersionOf(reference[(slash + 1)..]) is { } version
            ? new(slash < 0 ? model : reference[..slash], version)
            : null;
    }

    internal string Qualify(string name) => Model == ModelAttribute.Default ? name : $"{Model}/{name}";
}
