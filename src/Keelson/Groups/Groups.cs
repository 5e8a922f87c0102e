using System.ComponentModel;

namespace Keelson;

/// <summary>A page of groups, from which only a <c>Select</c> or a count leads on.</summary>
/// <typeparam name="TGroup">What the lambdas get: a group's key and aggregates.</typeparam>
public class GroupPage<TGroup> : RowSource<TGroup>
{
    internal GroupPage(Executor executor, Plan<TGroup> plan)
        : base(executor, plan)
    {
    }

    /// <summary>Leaves out the first groups.</summary>
    public GroupPage<TGroup> Skip(int count) => new(Executor, Plan.Skip(count));

    /// <summary>Keeps only the first groups.</summary>
    public GroupPage<TGroup> Take(int count) => new(Executor, Plan.Take(count));
}

/// <summary>The groups of a query, in no order until they are given one.</summary>
/// <typeparam name="TGroup">What the lambdas get: a group's key and aggregates.</typeparam>
public sealed class Groups<TGroup> : GroupPage<TGroup>
{
    internal Groups(Executor executor, Plan<TGroup> plan)
        : base(executor, plan)
    {
    }

    /// <summary>Keeps the groups for which a condition holds.</summary>
    public Groups<TGroup> Having(Func<TGroup, Expr<bool>> predicate)
    {
        var plan = Plan.NestedIf(false);
        return new(
            Executor, plan with { Node = plan.Node with { Having = LogicalNode.And(plan.Node.Having, plan.Evaluate(predicate).Node) } });
    }

    /// <summary><see cref="Having"/>, under the name that query syntax calls.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public Groups<TGroup> Where(Func<TGroup, Expr<bool>> predicate) => Having(predicate);

    /// <summary>Sorts by a key, with null first.</summary>
    public Groups<TGroup> OrderBy(Func<TGroup, Expr> key) => new(Executor, Plan.OrderBy(key, descending: false, then: false));

    /// <summary>Sorts by a key from the greatest down, with null last.</summary>
    public Groups<TGroup> OrderByDescending(Func<TGroup, Expr> key) => new(Executor, Plan.OrderBy(key, descending: true, then: false));

    /// <summary>Breaks the ties of the latest sort by another key.</summary>
    public Groups<TGroup> ThenBy(Func<TGroup, Expr> key) => new(Executor, Plan.OrderBy(key, descending: false, then: true));

    /// <summary>Breaks the ties of the latest sort by another key from the greatest down.</summary>
    public Groups<TGroup> ThenByDescending(Func<TGroup, Expr> key) => new(Executor, Plan.OrderBy(key, descending: true, then: true));
}
