using System.Text.RegularExpressions;
using Keelson.Generators.Diagnostics;
using Keelson.Generators.Symbols;

namespace Keelson.Generators.Migrations;

/// <summary>Finds two migrations of one version, or two seeders of one name, within an assembly.</summary>
internal static class DuplicateRules
{
    private static readonly Regex Version = new(@"^[0-9]+(\.[0-9]+)*(?=$|[-_ ]|\.up\.|\.sql)", RegexOptions.IgnoreCase);
    private static readonly Regex NeedlessZeros = new(@"(?<![0-9])0+(?=[0-9])|(\.0+)+$");

    public static IEnumerable<Problem> Find(IEnumerable<Reading<MarkedClass>> classes, IEnumerable<ScriptFile> files, string model)
    {
        var ofFiles =
            from file in files
            let name = file.Path.Split('/').Last()
            where Version.IsMatch(name) && name.EndsWith(".sql", StringComparison.OrdinalIgnoreCase)
                && !name.EndsWith(".down.sql", StringComparison.OrdinalIgnoreCase) && !file.Text.Contains("-- keelson:generated")
            select new Claim(file.Model ?? model, VersionOf(name), "version", file.Engine, file.Path, Location.None);
        var ofClasses =
            from reading in classes
            let one = reading.Model
            where one is not null
            let key = one.IsSeeder ? one.Name : VersionOf(one.Name)
            select new Claim(one.Model, key, one.IsSeeder ? "name" : "version", null, one.Label, reading.Location);

        return from claims in ofFiles.Concat(ofClasses).GroupBy(claim => (claim.Model, claim.Key, claim.Kind))
               from later in claims
               let earlier = claims.TakeWhile(one => one != later)
                   .FirstOrDefault(one => (one.Engine ?? later.Engine) == (later.Engine ?? one.Engine))
               where earlier is not null
               select new Problem(MigrationDiagnostics.Duplicate, later.Location, [earlier.Source, later.Source, later.Key, later.Kind]);
    }

    private static string VersionOf(string name) => NeedlessZeros.Replace(Version.Match(name).Value, "");

    private sealed record Claim(string Model, string Key, string Kind, string? Engine, string Source, Location Location);
}
