using System.Runtime.CompilerServices;

namespace Keelson;

/// <summary>
/// Remembers the lists that were loaded through a filter or a limit, so that the rows they lack are never taken as removed.
/// </summary>
internal static class PartialLists
{
    private static readonly ConditionalWeakTable<object, object?> Marks = [];

    public static void Mark(IEnumerable<object> lists)
    {
        foreach (var list in lists)
        {
            Marks.TryAdd(list, null);
        }
    }

    public static bool Contains(object list) => Marks.TryGetValue(list, out _);
}
