using System.Diagnostics;
using Keelson.Infrastructure;

namespace Keelson.Benchmarks;

/// <summary>What migrations cost a large project. These have no peer to race, so they are times.</summary>
internal static class MigrationCosts
{
    public const string Name = "Migrations";

    private const int Migrations = 1000;
    private const int Tables = 500;
    private const int Runs = 9;

    public static async Task<string> MeasureAsync(Site site)
    {
        var folder = Directory.CreateTempSubdirectory("keelson-");
        try
        {
            var check = await CheckAsync(site.Db, folder.CreateSubdirectory("applied").FullName);
            var diff = await DiffAsync(site.Db.GetEngine(), folder.CreateSubdirectory("written").FullName);
            return $"""
                | {site.Name} | Check {Migrations:N0} applied migrations | Diff {Tables} tables |
                | --- | ---: | ---: |
                | Median | {check:0} ms | {diff:0} ms |

                """;
        }
        finally
        {
            folder.Delete(recursive: true);
        }
    }

    private static async Task<double> CheckAsync(Database db, string folder)
    {
        for (var i = 1; i <= Migrations; i++)
        {
            await File.WriteAllTextAsync(Path.Combine(folder, $"{i}_step.sql"), $"create view step_{i} as select {i} as number;");
        }

        await UpAsync(expected: Migrations);
        return await MedianAsync(() => UpAsync(expected: 0));

        async Task UpAsync(int expected) =>
            Require((await new Migrator(db, MigrationSet.FromFolder(folder)).UpAsync()).Steps.Count == expected);
    }

    private static Task<double> DiffAsync(Engine engine, string folder)
    {
        MigrationAuthor.Write([.. Enumerable.Range(0, Tables).Select(i => Table(i, columns: 8))], [engine], folder, new("first"));
        string[] changed = [.. Enumerable.Range(0, Tables).Select(i => Table(i, columns: i % 10 == 0 ? 9 : 8))];
        return MedianAsync(() =>
        {
            Require(MigrationAuthor.Unwritten(changed, [engine], folder, ModelAttribute.Default).Count == Tables / 10);
            return Task.CompletedTask;
        });
    }

    private static string Table(int number, int columns) => $$"""
        {"version":1,"name":"table_{{number}}","key":["id"],
         "columns":[{"name":"id","type":"Int64","identity":true},{"name":"parent_id","type":"Int64","nullable":true},
           {{string.Join(',', Enumerable.Range(0, columns).Select(i => $$"""{"name":"column_{{i}}","type":"Text","nullable":true}"""))}}],
         "indexes":[{"columns":[{"name":"column_0"}]}],
         "foreignKeys":[{"columns":["parent_id"],"table":"table_{{number / 2}}","references":["id"]}]}
        """;

    private static async Task<double> MedianAsync(Func<Task> run)
    {
        List<double> times = [];
        for (var i = 0; i < Runs; i++)
        {
            var start = Stopwatch.GetTimestamp();
            await run();
            times.Add(Stopwatch.GetElapsedTime(start).TotalMilliseconds);
        }

        return times.Order().ElementAt(Runs / 2);
    }

    private static void Require(bool isRight)
    {
        if (!isRight)
        {
            throw new InvalidOperationException("The migrations gave a wrong result, so their time would mean nothing.");
        }
    }
}
