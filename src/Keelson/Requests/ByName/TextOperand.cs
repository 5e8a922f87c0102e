namespace Keelson;

/// <summary>A column of some type that is compared with values given as text.</summary>
internal abstract class TextOperand
{
    /// <summary>Whether an operator means something for the column.</summary>
    public abstract bool Takes(TextOperator test);

    /// <summary>Builds the condition, or throws as a parser does.</summary>
    public abstract Expr<bool>? Test(TextOperator test, string value);

    /// <summary>What the value has to be, for a message.</summary>
    public abstract string Expected(TextOperator test);
}

internal sealed class TextOperand<T>(Expr<T> column) : TextOperand
{
    public override bool Takes(TextOperator test) => test switch
    {
        { IsForText: true } => column is IExpr<string?> && column.Codec is { Encoding: null, IsUntyped: false },
        { Test: FilterOperator.IsNull } => column.Node.IsNullable,
        _ when column.Codec.Type >= StoreType.Json => false,
        { Test: FilterOperator.Equal or FilterOperator.NotEqual } => true,
        _ => column.Codec.Type is not (StoreType.Boolean or StoreType.Bytes),
    };

    public override Expr<bool>? Test(TextOperator test, string value) => test switch
    {
        { IsForText: true } => FilterConditions.Text((Expr<string?>)(Expr)column, test.Test, InvariantText.Text(value), test.IgnoresCase),
        { Test: FilterOperator.IsNull } => FilterConditions.IsNull(column, bool.Parse(value)),
        { TakesList: true } => FilterConditions.In(column, test.Test, value == "" ? [] : value.Split(',').Select(Parse), skipEmpty: false),
        _ => FilterConditions.Compare(column, test.Test, Parse(value)),
    };

    public override string Expected(TextOperator test) => test.Test == FilterOperator.IsNull
        ? InvariantText.Expected(Codecs.Boolean)
        : (test.TakesList ? "values between commas, each " : "") + InvariantText.Expected(column.Codec);

    private T Parse(string text) => InvariantText.Parse(column.Codec, text);
}
