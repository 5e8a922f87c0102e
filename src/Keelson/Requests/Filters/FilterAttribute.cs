namespace Keelson;

/// <summary>Makes a partial type a filter on an entity: each member is a condition, which is skipped when the member is null.</summary>
/// <typeparam name="TEntity">The entity.</typeparam>
[AttributeUsage(AttributeTargets.Class | AttributeTargets.Struct, Inherited = false)]
public sealed class FilterAttribute<TEntity> : Attribute
    where TEntity : class
{
    /// <summary>Whether a row needs to meet only one of the conditions, instead of all.</summary>
    public bool Any { get; set; }
}
