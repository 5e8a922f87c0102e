namespace Keelson.Infrastructure;

/// <summary>
/// The name of a declared member, as a step of a JSON path. A dialect writes it as an escaped literal, so that an index on the
/// path is used; a key that is chosen at run time is a parameter instead.
/// </summary>
public sealed class JsonNameNode : SqlNode
{
    private readonly int _hash;

    internal JsonNameNode(string name)
        : base(StoreType.Text, isNullable: false) => (Name, _hash) = (name, name.GetHashCode());

    /// <summary>The name.</summary>
    public string Name { get; }

    internal override void Describe(Shape shape)
    {
        shape.Add(NodeKind.Text);
        shape.Add(Name, _hash);
    }
}
