namespace Keelson.Infrastructure;

/// <summary>An immutable piece of an expression tree.</summary>
public abstract class SqlNode
{
    private protected SqlNode(StoreType type, bool isNullable, bool hasWindow = false) =>
        (Type, IsNullable, HasWindow) = (type, isNullable, hasWindow);

    /// <summary>The kind of value that it gives.</summary>
    public StoreType Type { get; }

    /// <summary>Whether it can give null.</summary>
    public bool IsNullable { get; }

    /// <summary>Whether it or one of its operands is computed over a window of rows.</summary>
    internal bool HasWindow { get; }

    internal static bool AnyWindow(ImmutableArray<SqlNode> nodes)
    {
        foreach (var node in nodes)
        {
            if (node.HasWindow)
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>Adds to a shape everything that its SQL depends on, and its values.</summary>
    internal abstract void Describe(Shape shape);
}

/// <summary>A node that is true or false as it would be in C#: never null, whatever its operands are.</summary>
internal abstract class ConditionNode(bool hasWindow = false) : SqlNode(StoreType.Boolean, isNullable: false, hasWindow);
