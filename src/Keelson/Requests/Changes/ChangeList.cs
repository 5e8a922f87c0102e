namespace Keelson.Infrastructure;

/// <summary>Gathers the assignments of a patch or insert record.</summary>
public sealed class ChangeList
{
    internal ChangeList()
    {
    }

    internal List<Assignment> Assignments { get; } = [];

    /// <summary>Sets a column. JSON can put null in a member whose type says that it holds none.</summary>
    public void Set<T>(Expr<T> column, T value, string member) =>
        Assignments.Add(value is null && !column.Node.IsNullable ? throw InvalidRequestException.Null(member) : column.Set(value));
}
