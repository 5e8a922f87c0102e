using System.Runtime.CompilerServices;

namespace Keelson;

/// <summary>Reads a query a part at a time. Ties in its order are broken by the entity's key, or else by all that is selected.</summary>
public static class PagingEndings
{
    extension<T, TColumns>(RowSet<T, TColumns> rows)
    {
        /// <summary>Reads a page by its number, from 1, and counts all the rows.</summary>
        public async Task<Page<T>> ToPageAsync(int number, int size, CancellationToken cancellationToken = default)
        {
            ArgumentOutOfRangeException.ThrowIfNegativeOrZero(number);
            ArgumentOutOfRangeException.ThrowIfNegativeOrZero(size);
            var skipped = (number - 1L) * size;
            var items = await rows.Next(new Keyset<T, TColumns>(rows).Plan.Skip(skipped).Take(size)).ToListAsync(cancellationToken)
                .ConfigureAwait(false);
            var isLast = items.Count < size && (items.Count > 0 || skipped == 0);
            return new(
                items, number, size, isLast ? skipped + items.Count : await rows.LongCountAsync(cancellationToken).ConfigureAwait(false));
        }

        /// <summary>
        /// Reads the rows that follow a cursor, or the first. Unlike a page, a slice is as quick at any depth, and writes do not shift it.
        /// </summary>
        /// <exception cref="KeelsonException">
        /// The cursor is malformed, or is of a query with another order: <see cref="ErrorCode.InvalidCursor"/>.
        /// </exception>
        public async Task<Slice<T>> ToSliceAsync(int size, string? after = null, CancellationToken cancellationToken = default)
        {
            var keyset = new Keyset<T, TColumns>(rows);
            var position = string.IsNullOrEmpty(after) ? null : CursorText.Read(after, keyset.Order);
            var (items, next) = await keyset.ReadAsync(size, position, cancellationToken).ConfigureAwait(false);
            return new(items, next is null ? null : CursorText.Write(next, keyset.Order));
        }

        /// <summary>
        /// Reads all the rows in chunks, each by its own statement, so that no connection is held while one is worked on.
        /// </summary>
        public async IAsyncEnumerable<List<T>> ChunksAsync(int size, [EnumeratorCancellation] CancellationToken cancellationToken = default)
        {
            var keyset = new Keyset<T, TColumns>(rows);
            KeysetPosition? position = null;
            do
            {
                (var items, position) = await keyset.ReadAsync(size, position, cancellationToken).ConfigureAwait(false);
                if (items.Count > 0)
                {
                    yield return items;
                }
            }
            while (position is not null);
        }
    }
}
