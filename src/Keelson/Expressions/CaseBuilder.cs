using System.Runtime.CompilerServices;

namespace Keelson;

/// <summary>
/// A choice of value by conditions, which <see cref="Else(T)"/> completes. It stands for <c>?:</c> and <c>switch</c> in a query.
/// </summary>
/// <typeparam name="T">The type of the value.</typeparam>
public sealed class CaseBuilder<T>
{
    private readonly ImmutableArray<Branch> _branches;

    private CaseBuilder(ImmutableArray<Branch> branches) => _branches = branches;

    internal static CaseBuilder<T> Empty { get; } = new([]);

    /// <summary>Gives a value where a condition holds and no earlier one does.</summary>
    [OverloadResolutionPriority(1)]
    public CaseBuilder<T> When(Expr<bool> condition, T value) => new(_branches.Add(new(condition.Node, null, value)));

    /// <summary>Gives a value where a condition holds and no earlier one does.</summary>
    public CaseBuilder<T> When(Expr<bool> condition, IExpr<T> value) => new(_branches.Add(new(condition.Node, (Expr<T>)value, default)));

    /// <summary>Gives a value where no condition holds.</summary>
    [OverloadResolutionPriority(1)]
    public Expr<T> Else(T value) => When(true, value).Build();

    /// <summary>Gives a value where no condition holds.</summary>
    public Expr<T> Else(IExpr<T> value) => When(true, value).Build();

    // A constant is stored as the expressions beside it are.
    private Expr<T> Build()
    {
        var model = _branches.Select(branch => branch.Expr).FirstOrDefault(expr => expr is not null) ?? Sql.Value(_branches[0].Constant!);
        var values = _branches.Select(branch => branch.Expr ?? model.Like(branch.Constant)).ToList();
        values.ForEach(value => Comparing.RequireSameEncoding(model, value));
        var branches = _branches.Zip(values, (branch, value) => (branch.Condition, value.Node)).SkipLast(1);
        return new(new CaseNode([.. branches], values[^1].Node, values.Exists(value => value.Node.IsNullable)), model.Codec);
    }

    private readonly record struct Branch(SqlNode Condition, Expr<T>? Expr, T? Constant);
}
