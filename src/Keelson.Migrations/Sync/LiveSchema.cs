namespace Keelson.Infrastructure;

/// <summary>Compares a database with any model, or syncs it; <see cref="SchemaSync"/> does so with the program's own.</summary>
public static class LiveSchema
{
    /// <summary>Reports how a database differs from a model, changing nothing.</summary>
    public static async Task<SchemaReport> CompareAsync(Executor db, SchemaModel model, CancellationToken cancellationToken = default)
    {
        var comparison = await LiveComparison.ReadAsync(db, model, cancellationToken).ConfigureAwait(false);
        return new([], SchemaDiff.Between(comparison.Live, comparison.Model, Writer(db)).Describe(), comparison.Unknown);
    }

    /// <summary>Brings a database as near to a model as it can without losing data, in one transaction.</summary>
    public static Task<SchemaReport> SyncAsync(Executor db, SchemaModel model, CancellationToken cancellationToken = default) =>
        ChangeAsync(db, model, comparison => new SyncTarget(comparison, Writer(db)).Build(), cancellationToken);

    internal static Task<SchemaReport> CreateAsync(Executor db, SchemaModel model, CancellationToken cancellationToken) =>
        ChangeAsync(
            db,
            model,
            comparison => comparison.Live is [] ? new SyncTarget(comparison, Writer(db)).Build() : comparison.Live,
            cancellationToken);

    internal static Task DropAsync(Executor db, TableName name, CancellationToken cancellationToken)
    {
        return ScriptApplier.ApplyLockedAsync(db, PlanAsync, cancellationToken);

        async Task<IEnumerable<string>> PlanAsync(Executor transaction)
        {
            var live = await db.GetEngine().ForSchema().SchemaReader.ReadAsync(transaction, [name], cancellationToken)
                .ConfigureAwait(false);
            ImmutableArray<SchemaTable> dropped = [.. live.Where(table => table.Name == name)];
            var children = live.Where(table => table.Name != name && table.Parts.OfType<SchemaForeignKey>().Any(key => key.Table == name))
                .ToList();
            return dropped is [] || children is [] ? Writer(db).Write(new() { Dropped = dropped }) : throw new KeelsonException(
                ErrorCode.Schema,
                $"Cannot drop {name}: a foreign key of {string.Join(" and ", children.Select(table => table.Name))} refers to it. "
                + "Drop that first.")
            { Table = name.ToString() };
        }
    }

    private static async Task<SchemaReport> ChangeAsync(
        Executor db, SchemaModel model, Func<LiveComparison, ImmutableArray<SchemaTable>> aim, CancellationToken cancellationToken)
    {
        SchemaReport? report = null;
        await ScriptApplier.ApplyLockedAsync(db, PlanAsync, cancellationToken).ConfigureAwait(false);
        return report!;

        async Task<IEnumerable<string>> PlanAsync(Executor transaction)
        {
            var comparison = await LiveComparison.ReadAsync(transaction, model, cancellationToken).ConfigureAwait(false);
            var target = aim(comparison);

            // The other tables take part so that their schemas count as there, and their foreign keys follow a renamed or rekeyed table.
            ImmutableArray<SchemaTable> live = [.. comparison.Live, .. comparison.Others];
            var others = new Renaming(live, [.. target, .. comparison.Others], Writer(db)).Result.Skip(comparison.Live.Length);
            var diff = SchemaDiff.Between(live, [.. target, .. others], Writer(db));
            report = new(diff.Describe(), SchemaDiff.Between(target, comparison.Model, Writer(db)).Describe(), comparison.Unknown);
            return Writer(db).Write(diff);
        }
    }

    private static SchemaWriter Writer(Executor db) => db.GetEngine().ForSchema().SchemaWriter;
}
