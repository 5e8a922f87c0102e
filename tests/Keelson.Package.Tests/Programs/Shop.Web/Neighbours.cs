using System.ComponentModel.DataAnnotations;
using System.ComponentModel.DataAnnotations.Schema;
using System.Data;
using System.Transactions;
using Dapper;
using Keelson;
using Microsoft.EntityFrameworkCore;

namespace Shop.Web;

[Entity("suppliers"), Index(nameof(Name))]
internal sealed partial class Supplier
{
    [Key, DatabaseGenerated(DatabaseGeneratedOption.Identity)]
    public long Number { get; set; }

    [Indexed, Column("title"), Required]
    public required string Name { get; set; }

    [Digits(10, 2), Precision(10, 2)]
    public decimal Credit { get; set; }

    [NotMapped]
    public bool Seen { get; set; }
}

/// <summary>Uses each library's names beside Keelson's. Only Keelson's part runs: the others are not made for NativeAOT.</summary>
internal static class Neighbours
{
    public static async Task<string> WithKeelsonAsync(Database db)
    {
        await db.TransactAsync(tx => tx.Suppliers.InsertAsync(new Supplier { Name = "Acme Chandlers", Credit = 10.25m }));
        Query<Supplier, SupplierColumns> trusted = db.Suppliers.Where(s => s.Credit > 10m).OrderBy(s => s.Name);
        var first = await trusted.FirstAsync();
        var rows = await db.QueryAsync<Supplier>($"select * from {Sql.Identifier("suppliers")}");
        var listed = await trusted.ToListAsync();
        await db.ExecuteAsync($"delete from suppliers where number = {first.Number}");
        return $"{first.Name}; {listed.Count} of {rows.Count}; {await db.Suppliers.CountAsync()} left";
    }

    public static async Task<List<Supplier>> WithEFCoreAsync(DbContext context)
    {
        await context.Database.OpenConnectionAsync();
        return await context.Set<Supplier>().Where(s => s.Credit > 10m).OrderBy(s => s.Name).ToListAsync();
    }

    public static async Task<IEnumerable<Supplier>> WithDapperAsync(IDbConnection connection)
    {
        using var scope = new TransactionScope(TransactionScopeAsyncFlowOption.Enabled);
        await connection.ExecuteAsync("delete from suppliers where credit = 0", commandType: CommandType.Text);
        return await connection.QueryAsync<Supplier>("select * from suppliers");
    }
}
