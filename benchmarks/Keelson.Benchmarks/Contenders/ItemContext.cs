using System.Text.Json;
using Microsoft.EntityFrameworkCore.Infrastructure;

namespace Keelson.Benchmarks;

internal sealed class ItemContext(DbContextOptions<ItemContext> options) : DbContext(options)
{
    public DbSet<Item> Items => Set<Item>();

    public DbSet<Basket> Baskets => Set<Basket>();

    /// <summary>
    /// Contexts as EF Core's guide to performance sets them up: pooled, with no tracking of reads and no checks of threads.
    /// </summary>
    public static PooledDbContextFactory<ItemContext> Pool(Action<DbContextOptionsBuilder> useEngine)
    {
        var builder = new DbContextOptionsBuilder<ItemContext>();
        useEngine(builder.UseQueryTrackingBehavior(QueryTrackingBehavior.NoTracking).EnableThreadSafetyChecks(false));
        return new(builder.Options);
    }

    protected override void OnModelCreating(ModelBuilder modelBuilder)
    {
        foreach (var property in modelBuilder.Model.GetEntityTypes().SelectMany(entity => entity.GetProperties()))
        {
            property.SetColumnName(JsonNamingPolicy.SnakeCaseLower.ConvertName(property.Name));
        }
    }
}
