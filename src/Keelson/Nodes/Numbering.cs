using System.Runtime.InteropServices;

namespace Keelson.Infrastructure;

/// <summary>Numbers objects by identity, in the order in which they first appear.</summary>
internal sealed class Numbering<T>
    where T : class
{
    // Nearly every statement has fewer, and scanning them costs less than hashing.
    private const int MostScanned = 16;

    private readonly List<T> _items = [];
    private Dictionary<T, int>? _beyond;

    public ReadOnlySpan<T> Items => CollectionsMarshal.AsSpan(_items);

    public int Number(T item)
    {
        var items = Items;
        for (var i = 0; i < items.Length && i < MostScanned; i++)
        {
            if (ReferenceEquals(items[i], item))
            {
                return i;
            }
        }

        if (items.Length >= MostScanned && !(_beyond ??= new(ReferenceEqualityComparer.Instance)).TryAdd(item, items.Length))
        {
            return _beyond[item];
        }

        _items.Add(item);
        return items.Length;
    }

    public void Clear()
    {
        _items.Clear();
        _beyond = null;
    }
}
