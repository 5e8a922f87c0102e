using System.Runtime.CompilerServices;

namespace Keelson;

/// <summary>Takes apart a key that a lambda gave.</summary>
internal static class Keys
{
    public static ImmutableArray<Expr> MembersOf(object? key) => key switch
    {
        IColumns columns => columns.Members,
        ITuple tuple => [.. Enumerable.Range(0, tuple.Length).SelectMany(i => MembersOf(tuple[i]))],
        _ => throw new ArgumentException(
            "A key is an expression or a tuple of them, such as (u.Name, u.Age). Wrap a constant in Sql.Value."),
    };

    public static ImmutableArray<SqlNode> NodesOf(object key) => ImmutableArray.CreateRange(MembersOf(key), member => member.Node);
}
