namespace Keelson.Infrastructure;

/// <summary>A patch or insert record.</summary>
/// <typeparam name="TColumns">The entity's columns object.</typeparam>
public interface IChanges<TColumns>
{
    /// <summary>Adds the members that are given.</summary>
    void AddTo(ChangeList changes, TColumns row);
}

/// <summary>A type marked <see cref="PatchAttribute{TEntity}"/>.</summary>
/// <typeparam name="TColumns">The entity's columns object.</typeparam>
public interface IPatch<TColumns> : IChanges<TColumns>;

/// <summary>A type marked <see cref="InsertAttribute{TEntity}"/>.</summary>
/// <typeparam name="TColumns">The entity's columns object.</typeparam>
public interface IInsert<TColumns> : IChanges<TColumns>;
