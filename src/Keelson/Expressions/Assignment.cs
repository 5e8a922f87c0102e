namespace Keelson;

/// <summary>A column and its new value, as <see cref="Expr{T}.Set(T)"/> gives them to an update.</summary>
public sealed class Assignment
{
    internal Assignment(Expr column, Expr value)
    {
        Comparing.RequireSameEncoding(column, value);
        Column = column.Node as ColumnNode ?? throw new ArgumentException("Only a column can be set, not something computed from one.");
        Value = value.Node;
    }

    internal ColumnNode Column { get; }

    internal SqlNode Value { get; }
}
