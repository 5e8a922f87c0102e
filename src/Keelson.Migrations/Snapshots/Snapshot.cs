using System.Text.Json;

namespace Keelson;

/// <summary>The schema that one model's migrations for one engine add up to.</summary>
/// <param name="Tables">The schema.</param>
/// <param name="Withdrawn">The steps whose migrations were deleted, which count for nothing.</param>
internal sealed record Snapshot(ImmutableArray<SchemaTable> Tables, IReadOnlyList<string> Withdrawn)
{
    public static Snapshot Read(EngineFolder folder)
    {
        var replay = new SnapshotReplay(folder.Writer);
        var standing = folder.StandingVersions();
        var steps = folder.Steps().ToLookup(step => standing.Contains(step.Version), step => step.Path);
        foreach (var path in steps[true])
        {
            try
            {
                replay.Apply(Path.GetFileNameWithoutExtension(path), SnapshotStep.Read(path));
            }
            catch (JsonException e)
            {
                throw new KeelsonException(ErrorCode.Migration, $"Cannot read {path}: {e.Message} Restore it from version control.", e);
            }
        }

        return new(replay.Finish(), [.. steps[false]]);
    }
}
