using System.Data.Common;

namespace Keelson.Benchmarks;

internal sealed class ParentsWithChildren : Workload<int, List<Basket>>
{
    private const string Query = $"{Basket.Join} @shop order by b.id";

    public override string Name => "100 parents with 1,000 children";

    protected override int Input(int operation) => operation % Basket.Shops;

    protected override async Task<bool> IsRightAsync(Database db, int shop, List<Basket> result)
    {
        var baskets = await db.Baskets.Where(basket => basket.Shop == shop).OrderBy(basket => basket.Id).ToListAsync();
        var lines = (await db.BasketLines.OrderBy(line => line.Id).ToListAsync()).ToLookup(line => line.BasketId);
        return baskets.Count == 100
            && result.OrderBy(basket => basket.Id).Select(basket => basket with { Lines = null }).SequenceEqual(baskets)
            && result.All(basket => basket.Lines!.OrderBy(line => line.Id).SequenceEqual(lines[basket.Id]));
    }

    protected override Task<List<Basket>> WithKeelsonAsync(Database db, int shop) =>
        db.Baskets.Where(basket => basket.Shop == shop).Include(basket => basket.Lines).ToListAsync();

    protected override List<Basket> WithAdo(SqliteAdo ado, int shop)
    {
        ado.ByShop.Parameters[0].Value = shop;
        using var reader = ado.ByShop.ExecuteReader();
        List<Basket> baskets = [];
        while (reader.Read())
        {
            Fold(reader, baskets);
        }

        return baskets;
    }

    protected override async ValueTask<List<Basket>> WithAdoAsync(PostgresAdo ado, int shop)
    {
        PostgresAdo.Set(ado.ByShop, 0, shop);
        await using var reader = await ado.ByShop.ExecuteReaderAsync();
        List<Basket> baskets = [];
        while (await reader.ReadAsync())
        {
            Fold(reader, baskets);
        }

        return baskets;
    }

    protected override async ValueTask<List<Basket>> WithDapperAsync(Clients clients, int shop)
    {
        await using var connection = await clients.OpenAsync();
        List<Basket> baskets = [];
        _ = clients.IsSqlite
            ? connection.Query<Basket, BasketLine?, Basket>(Query, Add, new { shop })
            : await connection.QueryAsync<Basket, BasketLine?, Basket>(Query, Add, new { shop });
        return baskets;

        Basket Add(Basket basket, BasketLine? line)
        {
            if (baskets is [] || baskets[^1].Id != basket.Id)
            {
                basket.Lines = [];
                baskets.Add(basket);
            }

            if (line is not null)
            {
                baskets[^1].Lines!.Add(line);
            }

            return baskets[^1];
        }
    }

    protected override async ValueTask<List<Basket>> WithEFCoreAsync(Clients clients, int shop)
    {
        await using var context = clients.EFCore.CreateDbContext();
        var query = context.Baskets.Where(basket => basket.Shop == shop).Include(basket => basket.Lines);
        return clients.IsSqlite ? query.ToList() : await query.ToListAsync();
    }

    private static void Fold(DbDataReader row, List<Basket> baskets)
    {
        var id = row.GetInt64(0);
        if (baskets is [] || baskets[^1].Id != id)
        {
            baskets.Add(new() { Id = id, Shop = row.GetInt32(1), Customer = row.GetString(2), CreatedAt = row.GetDateTime(3), Lines = [] });
        }

        if (!row.IsDBNull(4))
        {
            baskets[^1].Lines!.Add(new()
            {
                Id = row.GetInt64(4),
                BasketId = id,
                Product = row.GetString(6),
                Quantity = row.GetInt32(7),
                Price = row.GetDecimal(8),
            });
        }
    }
}
