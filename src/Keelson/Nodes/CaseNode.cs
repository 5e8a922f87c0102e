namespace Keelson.Infrastructure;

/// <summary>The result of the first branch whose condition holds.</summary>
internal sealed class CaseNode(ImmutableArray<(SqlNode When, SqlNode Then)> branches, SqlNode? otherwise, bool isNullable)
    : SqlNode(
        branches[0].Then.Type, isNullable, otherwise is { HasWindow: true } || branches.Any(b => b.When.HasWindow || b.Then.HasWindow))
{
    public ImmutableArray<(SqlNode When, SqlNode Then)> Branches { get; } = branches;

    public SqlNode? Otherwise { get; } = otherwise;

    internal override void Describe(Shape shape)
    {
        shape.Add(NodeKind.Case, this, Branches.Length);
        foreach (var (when, then) in Branches)
        {
            shape.Add(when);
            shape.Add(then);
        }

        shape.Add(Otherwise);
    }
}
