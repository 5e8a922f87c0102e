using System.ComponentModel;
using System.Runtime.CompilerServices;
using static Keelson.Infrastructure.ComparisonOperator;

namespace Keelson;

/// <summary>A column, or something computed from columns. Its operators build a query instead of computing a value.</summary>
/// <remarks>
/// The operators that C# also has for any object or string are declared here, since those would win over extensions. Each
/// takes null on either side, because comparing with null makes the compiler think that a column may be null afterwards.
/// </remarks>
/// <typeparam name="T">The type of its value.</typeparam>
public sealed class Expr<T> : Expr, IExpr<T>, IColumns<T, Expr<T>>
{
    internal Expr(SqlNode node, Codec<T> codec)
        : base(node) => Codec = codec;

    Expr IExpr<T>.Expr => this;

    ImmutableArray<Expr> IColumns.Members => [this];

    RowReader<T> IColumns<T, Expr<T>>.Reader => new ScalarReader<T>(Codec, Node);

    internal Codec<T> Codec { get; }

    internal override Codec Storage => Codec;

    internal override SqlNode Rank => Codec.Ranking is { } ranking ? Comparing.Rank(Node, ranking.Members) : Comparing.Ordered(this);

    /// <summary>Makes a constant, so that a plain condition can be joined with one on columns.</summary>
    public static implicit operator Expr<T>(T value) => Sql.Value(value);

    /// <summary>Whether it equals a value; null equals null.</summary>
    [OverloadResolutionPriority(1)]
    public static Expr<bool> operator ==(Expr<T>? left, T? right) => Comparing.WithValue(Equal, left, right);

    /// <summary>Whether it equals a value; null equals null.</summary>
    [OverloadResolutionPriority(1)]
    public static Expr<bool> operator ==(T? left, Expr<T>? right) => Comparing.WithValue(Equal, right, left);

    /// <summary>Whether two expressions are equal; null equals null.</summary>
    public static Expr<bool> operator ==(Expr<T>? left, IExpr<T?>? right) => Comparing.Both(Equal, left, right?.Expr);

    /// <summary>Whether it differs from a value; null differs from all but null.</summary>
    [OverloadResolutionPriority(1)]
    public static Expr<bool> operator !=(Expr<T>? left, T? right) => Comparing.WithValue(NotEqual, left, right);

    /// <summary>Whether it differs from a value; null differs from all but null.</summary>
    [OverloadResolutionPriority(1)]
    public static Expr<bool> operator !=(T? left, Expr<T>? right) => Comparing.WithValue(NotEqual, right, left);

    /// <summary>Whether two expressions differ; null differs from all but null.</summary>
    public static Expr<bool> operator !=(Expr<T>? left, IExpr<T?>? right) => Comparing.Both(NotEqual, left, right?.Expr);

    /// <summary>Whether it is less than a value; false for null.</summary>
    [OverloadResolutionPriority(1)]
    public static Expr<bool> operator <(Expr<T>? left, T? right) => Comparing.WithValue(Less, left, right);

    /// <summary>Whether a value is less than it; false for null.</summary>
    [OverloadResolutionPriority(1)]
    public static Expr<bool> operator <(T? left, Expr<T>? right) => Comparing.WithValue(Greater, right, left);

    /// <summary>Whether one expression is less than another; false for null.</summary>
    public static Expr<bool> operator <(Expr<T>? left, IExpr<T?>? right) => Comparing.Both(Less, left, right?.Expr);

    /// <summary>Whether it is greater than a value; false for null.</summary>
    [OverloadResolutionPriority(1)]
    public static Expr<bool> operator >(Expr<T>? left, T? right) => Comparing.WithValue(Greater, left, right);

    /// <summary>Whether a value is greater than it; false for null.</summary>
    [OverloadResolutionPriority(1)]
    public static Expr<bool> operator >(T? left, Expr<T>? right) => Comparing.WithValue(Less, right, left);

    /// <summary>Whether one expression is greater than another; false for null.</summary>
    public static Expr<bool> operator >(Expr<T>? left, IExpr<T?>? right) => Comparing.Both(Greater, left, right?.Expr);

    /// <summary>Whether it is at most a value; false for null.</summary>
    [OverloadResolutionPriority(1)]
    public static Expr<bool> operator <=(Expr<T>? left, T? right) => Comparing.WithValue(LessOrEqual, left, right);

    /// <summary>Whether a value is at most it; false for null.</summary>
    [OverloadResolutionPriority(1)]
    public static Expr<bool> operator <=(T? left, Expr<T>? right) => Comparing.WithValue(GreaterOrEqual, right, left);

    /// <summary>Whether one expression is at most another; false for null.</summary>
    public static Expr<bool> operator <=(Expr<T>? left, IExpr<T?>? right) => Comparing.Both(LessOrEqual, left, right?.Expr);

    /// <summary>Whether it is at least a value; false for null.</summary>
    [OverloadResolutionPriority(1)]
    public static Expr<bool> operator >=(Expr<T>? left, T? right) => Comparing.WithValue(GreaterOrEqual, left, right);

    /// <summary>Whether a value is at least it; false for null.</summary>
    [OverloadResolutionPriority(1)]
    public static Expr<bool> operator >=(T? left, Expr<T>? right) => Comparing.WithValue(LessOrEqual, right, left);

    /// <summary>Whether one expression is at least another; false for null.</summary>
    public static Expr<bool> operator >=(Expr<T>? left, IExpr<T?>? right) => Comparing.Both(GreaterOrEqual, left, right?.Expr);

    /// <summary>Adds a number, or appends text.</summary>
    [OverloadResolutionPriority(1)]
    public static Expr<T> operator +(Expr<T>? left, T? right) => Arithmetic.Plus(left!.Codec, left, left.Like(right));

    /// <summary>Adds a number, or prepends text.</summary>
    [OverloadResolutionPriority(1)]
    public static Expr<T> operator +(T? left, Expr<T>? right) => Arithmetic.Plus(right!.Codec, right.Like(left), right);

    /// <summary>Adds two numbers, or joins two texts.</summary>
    public static Expr<T> operator +(Expr<T>? left, IExpr<T?>? right) => Arithmetic.Plus(left!.Codec, left, right?.Expr ?? left.Null());

    /// <summary>Whether it is one of some values, of any number; a null among them matches null.</summary>
    public Expr<bool> In(params IEnumerable<T?> values) => Comparing.In(this, values.Select(Codec.Encode));

    /// <summary>Whether it lies between two values, both included.</summary>
    public Expr<bool> Between(T low, T high) => this >= low && this <= high;

    /// <summary>The value as another type of number, truncated as C# does; a number from text; or text from an integer.</summary>
    public Expr<TResult> Cast<TResult>() => Casts.To<TResult>(this);

    /// <summary>Gives the column a value, in an update.</summary>
    [OverloadResolutionPriority(1)]
    public Assignment Set(T value) => JsonPlace.Of(this)?.Set(this, value) ?? Assignment.Of(this, Like(value));

    /// <summary>Gives the column a value that is computed from its row, in an update.</summary>
    public Assignment Set(IExpr<T> value) => Assignment.Of(this, value.Expr);

    /// <summary>Not for queries: write <c>==</c>.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public override bool Equals(object? obj) => ReferenceEquals(this, obj);

    /// <summary>Not for queries.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public override int GetHashCode() => RuntimeHelpers.GetHashCode(this);

    Expr<T> IColumns<T, Expr<T>>.With(ImmutableArray<Expr> members) => (Expr<T>)members[0];

    /// <summary>A constant that is stored as this expression is.</summary>
    internal Expr<T> Like(T? value) => new(new ValueNode(Codec.Encode(value)), Codec);

    internal Expr<T> Null() => new(new ValueNode(SqlValue.Null(Codec.Type)), Codec);
}
