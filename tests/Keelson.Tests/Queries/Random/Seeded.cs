using CsCheck;

namespace Keelson.Tests.Queries;

/// <summary>Draws from generators with a fixed seed. CsCheck's own runs fix only their first case.</summary>
internal static class Seeded
{
    private static readonly uint Seed = uint.TryParse(Environment.GetEnvironmentVariable("KEELSON_TEST_SEED"), out var seed) ? seed : 1;

    public static List<T> Draw<T>(this Gen<T> gen, int count)
    {
        var random = new PCG(Seed, 0x5EED);
        return [.. Enumerable.Range(0, count).Select(_ => gen.Generate(random, null, out var _))];
    }

    public static async Task CheckAsync<T>(this Gen<T> gen, int count, Func<T, Task> check)
    {
        foreach (var sample in gen.Draw(count))
        {
            try
            {
                await check(sample);
            }
            catch (Exception e)
            {
                throw new InvalidOperationException($"Failed for {sample} with seed {Seed}.", e);
            }
        }
    }
}
