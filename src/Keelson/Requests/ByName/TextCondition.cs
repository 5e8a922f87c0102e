namespace Keelson;

/// <summary>A condition as a request spells it: the names of a column and an operator, and a value.</summary>
internal readonly record struct TextCondition(string? Column, string? Test, string? Value)
{
    private static readonly TextOperator[] Operators =
    [
        new("eq", FilterOperator.Equal),
        new("ne", FilterOperator.NotEqual),
        new("lt", FilterOperator.Less),
        new("lte", FilterOperator.LessOrEqual),
        new("gt", FilterOperator.Greater),
        new("gte", FilterOperator.GreaterOrEqual),
        new("in", FilterOperator.Equal, TakesList: true),
        new("nin", FilterOperator.NotEqual, TakesList: true),
        new("null", FilterOperator.IsNull),
        new("contains", FilterOperator.Contains),
        new("startswith", FilterOperator.StartsWith),
        new("endswith", FilterOperator.EndsWith),
        new("ieq", FilterOperator.Equal, IgnoresCase: true),
        new("icontains", FilterOperator.Contains, IgnoresCase: true),
        new("istartswith", FilterOperator.StartsWith, IgnoresCase: true),
        new("iendswith", FilterOperator.EndsWith, IgnoresCase: true),
    ];

    /// <summary>Reads <c>age:gte:18</c>. The value may have colons of its own.</summary>
    public static TextCondition Parse(string? text) => text?.Split(':', 3) is [var column, var test, var value]
        ? new(column, test, value)
        : throw new InvalidRequestException("A condition needs three parts. Write it as name:operator:value, such as age:gte:18.");

    public Expr<bool>? On(NamedColumns columns)
    {
        var column = columns.Find(Column, "filter");
        var operand = column.Expr.Storage.WrapForText(column.Expr.Node);
        var name = Test;
        var usable = Array.FindAll(Operators, operand.Takes);
        var test = Array.Find(usable, one => one.Name.Equals(name, StringComparison.OrdinalIgnoreCase))
            ?? throw new InvalidRequestException($"Cannot filter {column.Name} with the operator {InvalidRequestException.Quote(name)}. "
                + (usable is [] ? "It takes none." : $"Use one of: {string.Join(", ", usable.Select(one => one.Name))}."));
        try
        {
            return operand.Test(test, Value ?? throw new FormatException());
        }
        catch (Exception e) when (e is FormatException or OverflowException or InvalidCastException)
        {
            // The value itself may be a secret, and the parser's message would repeat it.
            throw new InvalidRequestException($"Cannot filter {column.Name} by that value. Give {operand.Expected(test)}.");
        }
    }
}

/// <summary>An operator as a request names it.</summary>
internal sealed record TextOperator(string Name, FilterOperator Test, bool TakesList = false, bool IgnoresCase = false)
{
    public bool IsForText => IgnoresCase || Test is FilterOperator.Contains or FilterOperator.StartsWith or FilterOperator.EndsWith;
}
