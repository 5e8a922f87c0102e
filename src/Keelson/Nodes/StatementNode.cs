namespace Keelson.Infrastructure;

/// <summary>The root of a tree: one SQL statement.</summary>
internal abstract record StatementNode
{
    /// <summary>Adds to a shape everything that its SQL depends on, and its values.</summary>
    public abstract void Describe(Shape shape);
}
