using System.ComponentModel;
using System.Runtime.CompilerServices;

namespace Keelson;

/// <summary>
/// Hand-written SQL, made from an interpolated string. A hole is always a parameter; a list in one expands, and another
/// <see cref="Sql"/> in one is spliced in.
/// </summary>
[InterpolatedStringHandler]
public sealed class Sql : ISqlFragment
{
    private readonly RawParts _parts;

    /// <summary>Called by the compiler.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public Sql(int literalLength, int formattedCount) => _parts = new((2 * formattedCount) + 1);

    /// <summary>A fragment with nothing in it.</summary>
    public static Sql Empty => new(0, 0);

    RawParts ISqlFragment.Parts => _parts;

    /// <summary>Makes a fragment that is a quoted name; several parts are joined by dots.</summary>
    public static Sql Identifier(params ReadOnlySpan<string> parts)
    {
        var sql = Empty;
        for (var i = 0; i < parts.Length; i++)
        {
            ArgumentException.ThrowIfNullOrEmpty(parts[i], nameof(parts));
            sql.AppendLiteral(i == 0 ? "" : ".");
            sql._parts.Add(new(NodeKind.Identifier, parts[i]));
        }

        return sql;
    }

    /// <summary>Makes a fragment of text that is run as it is. It must never hold anything that a user typed.</summary>
    public static Sql Raw(string text)
    {
        ArgumentNullException.ThrowIfNull(text);
        var sql = Empty;
        sql.AppendLiteral(text);
        return sql;
    }

    /// <summary>Joins fragments, with another between each two.</summary>
    public static Sql Join(Sql separator, IEnumerable<Sql> fragments)
    {
        var sql = Empty;
        foreach (var (index, fragment) in fragments.Index())
        {
            sql.AppendFormatted(index == 0 ? Empty : separator);
            sql.AppendFormatted(fragment);
        }

        return sql;
    }

    /// <summary>Makes a constant for a typed query, where an expression is expected.</summary>
    public static Expr<T> Value<T>(T value) => typeof(T) == typeof(bool)
        ? (Expr<T>)(object)Comparing.Condition(TruthNode.Of((bool)(object)value!))
        : new(new ValueNode(DefaultCodec<T>.Value.Encode(value)), DefaultCodec<T>.Value);

    /// <summary>Makes hand-written SQL an expression of a typed query. Its holes may hold other expressions.</summary>
    public static Expr<T> Expression<T>(Sql sql)
    {
        // Even a condition may be unknown, which then counts as false.
        var codec = DefaultCodec<T>.Value;
        var isCondition = typeof(T) == typeof(bool);
        var node = new RawValueNode(sql.ToNode(), codec.Type, isCondition || codec.AcceptsNull);
        return new(isCondition ? new HoldsNode(node) : node, codec);
    }

    /// <summary>Starts a choice of value: this one, where a condition holds.</summary>
    [OverloadResolutionPriority(1)]
    public static CaseBuilder<T> Case<T>(Expr<bool> condition, IExpr<T> value) => CaseBuilder<T>.Empty.When(condition, value);

    /// <summary>Starts a choice of value: this one, where a condition holds.</summary>
    public static CaseBuilder<T> Case<T>(Expr<bool> condition, T value) => CaseBuilder<T>.Empty.When(condition, value);

    /// <summary>Starts a window over all the rows of a query.</summary>
    public static RowWindow Over() => new(new());

    /// <summary>Called by the compiler.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public void AppendLiteral(string text) => _parts.Add(new(NodeKind.Text, text));

    /// <summary>Called by the compiler.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    [OverloadResolutionPriority(2)]
    public void AppendFormatted(ISqlFragment fragment)
    {
        ArgumentNullException.ThrowIfNull(fragment);
        _parts.Splice(fragment.Parts);
    }

    /// <summary>Called by the compiler.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    [OverloadResolutionPriority(2)]
    public void AppendFormatted<T>(IExpr<T> expr) => _parts.Add(new(NodeKind.Value, null, expr.Expr.Node));

    /// <summary>Called by the compiler.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    [OverloadResolutionPriority(2)]
    public void AppendFormatted(string? value) => _parts.AddValue(SqlValue.Of(value));

    /// <summary>Called by the compiler.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    [OverloadResolutionPriority(2)]
    public void AppendFormatted(byte[]? value) => _parts.AddValue(SqlValue.Of(value));

    /// <summary>Called by the compiler.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    [OverloadResolutionPriority(1)]
    public void AppendFormatted<T>(IEnumerable<T> values)
    {
        ArgumentNullException.ThrowIfNull(values);
        _parts.AddList(DefaultCodec<T>.Value.Type, [.. values.Select(DefaultCodec<T>.Value.Encode)]);
    }

    /// <summary>Called by the compiler.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public void AppendFormatted<T>(T value) => _parts.AddValue(DefaultCodec<T>.Value.Encode(value));

    /// <summary>Called by the compiler, for an enum that may be null.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public void AppendFormatted<T>(T? value)
        where T : struct => _parts.AddValue(DefaultCodec<T>.Value.Nullable().Encode(value));

    internal RawNode ToNode() => new(_parts.Resolve());
}
