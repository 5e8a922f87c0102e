namespace Keelson.Infrastructure;

/// <summary>The items of an array, as the rows of one column.</summary>
/// <param name="Alias">Its name.</param>
/// <param name="Query">A call of <see cref="SqlFunction.Items"/>.</param>
internal sealed record ItemSource(Alias Alias, CallNode Query) : Source(Alias)
{
    public override void Describe(Shape shape)
    {
        shape.Add(NodeKind.List, shape.Number(Alias));
        shape.Add(Query);
    }
}
