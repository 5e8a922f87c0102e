namespace Keelson;

/// <summary>Makes a partial type an update of an entity, which writes only the members that are given.</summary>
/// <typeparam name="TEntity">The entity.</typeparam>
[AttributeUsage(AttributeTargets.Class | AttributeTargets.Struct, Inherited = false)]
public sealed class PatchAttribute<TEntity> : Attribute
    where TEntity : class;

/// <summary>Makes a partial type a new row of an entity, in which a member that is not given takes its column's default.</summary>
/// <typeparam name="TEntity">The entity.</typeparam>
[AttributeUsage(AttributeTargets.Class | AttributeTargets.Struct, Inherited = false)]
public sealed class InsertAttribute<TEntity> : Attribute
    where TEntity : class;

/// <summary>Names the column that a member of a patch or insert record writes, if it is not the one of the member's name.</summary>
/// <param name="property">The entity's property.</param>
[AttributeUsage(AttributeTargets.Property | AttributeTargets.Parameter)]
public sealed class SetsAttribute(string property) : Attribute
{
    /// <summary>The entity's property.</summary>
    public string Property { get; } = property;
}
