using System.Globalization;
using System.Numerics;
using System.Text.RegularExpressions;

namespace Keelson;

/// <summary>Numbers new migrations: by the time in UTC, but always above every migration there is.</summary>
internal static partial class MigrationVersions
{
    private const string Timestamp = "yyyyMMddHHmmss";

    private static CultureInfo Invariant => CultureInfo.InvariantCulture;

    [GeneratedRegex("(?<=^[VU]?)[0-9]+")]
    private static partial Regex Leading { get; }

    /// <summary>The number that a migration's name starts with.</summary>
    public static BigInteger? Of(string name) =>
        Leading.Match(name) is { Success: true } match ? BigInteger.Parse(match.Value, Invariant) : null;

    public static BigInteger Next(string folder, IEnumerable<string> others, TimeProvider clock)
    {
        // A snapshot's steps count too, or one whose migration was deleted would be taken for the new one's.
        var files = Directory.Exists(folder) ? Directory.EnumerateFiles(folder, "*", SearchOption.AllDirectories) : [];
        var latest = files.Where(path => Path.GetExtension(path).ToUpperInvariant() is ".SQL" or ".JSON")
            .Select(path => Path.GetFileName(path)).Concat(others).Max(Of) ?? 0;
        return BigInteger.Max(Of(clock.GetUtcNow().UtcDateTime), After(latest));
    }

    public static BigInteger After(BigInteger version) =>
        DateTime.TryParseExact(version.ToString(Invariant), Timestamp, Invariant, DateTimeStyles.None, out var time) && time.Year < 9999
            ? Of(time.AddSeconds(1))
            : version + 1;

    private static BigInteger Of(DateTime time) => BigInteger.Parse(time.ToString(Timestamp, Invariant), Invariant);
}
