using System.Text;

namespace Keelson;

/// <summary>Reads Flyway's history, which is a log: a later row may undo, delete or repeat an earlier one.</summary>
internal static class FlywayHistory
{
    public static IEnumerable<ForeignEntry> Read(List<Row> rows, IReadOnlyDictionary<string, string> variables)
    {
        OrderedDictionary<string, ForeignEntry> entries = [];
        foreach (var row in rows.Where(row => row.Get<string>("type") != "SCHEMA"))
        {
            var (type, description, succeeded) = (row.Get<string>("type"), row.Get<string>("description"), row.Get<bool>("success"));
            var version = row["version"] is string number ? Versions.Normalize(number) : $"R__{description.Replace(' ', '_')}";
            var isBaseline = type.EndsWith("BASELINE", StringComparison.Ordinal);
            entries.Remove(version);
            if (type != "DELETE" && !(type.StartsWith("UNDO", StringComparison.Ordinal) && succeeded))
            {
                entries[version] = new(version)
                {
                    Description = row["version"] is null ? null : description,
                    Failed = !succeeded,
                    CoversEarlier = isBaseline,
                    IsBaseline = isBaseline,
                    Matches = isBaseline || row["checksum"] is null
                        ? null
                        : migration => TextsOf(migration, variables).Any(text => Checksum(text) == row.Get<int>("checksum")),
                };
            }
        }

        return entries.Values;
    }

    // A repeatable migration's checksum is taken after its placeholders are filled.
    private static string[] TextsOf(MigrationDefinition migration, IReadOnlyDictionary<string, string> variables) =>
        [migration.Files[0].Text, string.Concat(migration.Up!.Parts.Select(part => Placeholders.Fill(part, variables)))];

    /// <summary>The CRC-32 of the lines without their endings. A package for CRC-32 is not worth adding to every program.</summary>
    private static int Checksum(string text)
    {
        var crc = uint.MaxValue;
        foreach (var value in Encoding.UTF8.GetBytes(text).Where(value => value is not ((byte)'\r' or (byte)'\n')))
        {
            crc ^= value;
            for (var bit = 0; bit < 8; bit++)
            {
                crc = (crc >> 1) ^ ((crc & 1) * 0xEDB88320);
            }
        }

        return unchecked((int)~crc);
    }
}
