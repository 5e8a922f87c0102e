namespace Keelson;

/// <summary>Marks the entity that this one's foreign key refers to. The key is found by name, or given by <c>[ForeignKey]</c>.</summary>
[AttributeUsage(AttributeTargets.Property)]
public sealed class BelongsToAttribute : Attribute
{
    /// <summary>What deleting the referenced row does to this one.</summary>
    public DeleteRule OnDelete { get; set; }
}

/// <summary>Marks the one entity whose foreign key refers to this one.</summary>
[AttributeUsage(AttributeTargets.Property)]
public sealed class HasOneAttribute : Attribute;

/// <summary>Marks the list of entities whose foreign key refers to this one.</summary>
[AttributeUsage(AttributeTargets.Property)]
public sealed class HasManyAttribute : Attribute;
