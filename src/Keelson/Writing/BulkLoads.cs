namespace Keelson;

/// <summary>Loads many entities the engine's fastest way, all or none, in constant memory, and leaves them as they are.</summary>
public static class BulkLoads
{
    extension<T, TColumns>(Table<T, TColumns> table)
        where TColumns : IColumns<T, TColumns>
    {
        /// <summary>Loads entities without filling in their keys, and gives their count.</summary>
        public Task<long> BulkLoadAsync(IEnumerable<T> entities, CancellationToken cancellationToken = default) =>
            table.BulkLoadAsync(entities, null, cancellationToken);

        /// <summary>Loads entities, reporting how many have been sent so far, and gives their count.</summary>
        public Task<long> BulkLoadAsync(IEnumerable<T> entities, IProgress<long>? progress, CancellationToken cancellationToken = default)
        {
            ArgumentNullException.ThrowIfNull(entities);
            return table.BulkLoadAsync(entities.ToAsyncEnumerable(), progress, cancellationToken);
        }

        /// <summary>Loads a stream of entities without filling in their keys, and gives their count.</summary>
        public Task<long> BulkLoadAsync(IAsyncEnumerable<T> entities, CancellationToken cancellationToken = default) =>
            table.BulkLoadAsync(entities, null, cancellationToken);

        /// <summary>Loads a stream of entities, reporting how many have been sent so far, and gives their count.</summary>
        public Task<long> BulkLoadAsync(
            IAsyncEnumerable<T> entities, IProgress<long>? progress, CancellationToken cancellationToken = default)
        {
            ArgumentNullException.ThrowIfNull(entities);
            return table.Map.Writer.LoadAsync(table.Executor, entities, progress, cancellationToken);
        }
    }
}
