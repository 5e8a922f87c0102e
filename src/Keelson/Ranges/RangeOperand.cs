namespace Keelson.Infrastructure;

/// <summary>The other range of an operator: a value, or an expression that may be null.</summary>
/// <typeparam name="T">The type of its bounds.</typeparam>
public sealed class RangeOperand<T>
    where T : struct, IComparable<T>
{
    private readonly ValueRange<T> _value;
    private readonly Expr? _expr;

    private RangeOperand(ValueRange<T> value, Expr? expr) => (_value, _expr) = (value, expr);

    /// <summary>Takes a value.</summary>
    public static implicit operator RangeOperand<T>(ValueRange<T> value) => new(value, null);

    /// <summary>Takes an expression that is never null.</summary>
    public static implicit operator RangeOperand<T>(Expr<ValueRange<T>> expr) => new(default, expr);

    /// <summary>Takes an expression that may be null.</summary>
    public static implicit operator RangeOperand<T>(Expr<ValueRange<T>?> expr) => new(default, expr);

    internal SqlNode Beside(Expr<ValueRange<T>> range) => (_expr ?? range.Like(_value)).Node;
}
