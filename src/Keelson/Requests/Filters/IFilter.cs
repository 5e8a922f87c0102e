namespace Keelson.Infrastructure;

/// <summary>A type marked <see cref="FilterAttribute{TEntity}"/>.</summary>
/// <typeparam name="T">The entity.</typeparam>
/// <typeparam name="TColumns">The entity's columns object.</typeparam>
public interface IFilter<T, TColumns>
{
    /// <summary>The condition of the members that are given, or null if none is.</summary>
    Expr<bool>? Condition(TColumns row);

    /// <summary>Sorts and pages rows as its members say.</summary>
    Query<T, TColumns> Arrange(Query<T, TColumns> rows);
}
