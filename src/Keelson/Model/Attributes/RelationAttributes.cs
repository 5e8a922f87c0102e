namespace Keelson;

/// <summary>
/// What the relations that follow one foreign key have in common. The key is found by name, or given by <c>[ForeignKey]</c>.
/// </summary>
[AttributeUsage(AttributeTargets.Property)]
public abstract class RelationAttribute : Attribute
{
    private protected RelationAttribute()
    {
    }

    /// <summary>The unique properties, with commas between them, that the foreign key refers to in place of the key.</summary>
    public string? References { get; set; }

    /// <summary>
    /// For a key that may refer to several entities, the name that its two properties start with: Owner for OwnerType and OwnerId.
    /// </summary>
    public string? Polymorphic { get; set; }
}

/// <summary>Marks the entity that this one's foreign key refers to.</summary>
public sealed class BelongsToAttribute : RelationAttribute
{
    /// <summary>What deleting the referenced row does to this one.</summary>
    public DeleteRule OnDelete { get; set; }
}

/// <summary>Marks the one entity whose foreign key refers to this one.</summary>
public sealed class HasOneAttribute : RelationAttribute;

/// <summary>Marks the list of entities whose foreign key refers to this one.</summary>
public sealed class HasManyAttribute : RelationAttribute;

/// <summary>Marks the list of entities that the rows of a pivot entity link to this one.</summary>
/// <typeparam name="TPivot">The entity that has a foreign key to each side.</typeparam>
[AttributeUsage(AttributeTargets.Property)]
public sealed class ManyToManyAttribute<TPivot> : Attribute
    where TPivot : class
{
    /// <summary>The pivot's properties, with commas between them, that refer to this entity, if their names do not tell.</summary>
    public string? From { get; set; }

    /// <summary>The pivot's properties, with commas between them, that refer to the listed entities, if their names do not tell.</summary>
    public string? To { get; set; }
}

/// <summary>Gives the text by which polymorphic relations refer to an entity, which is otherwise its table's name.</summary>
/// <param name="name">The text.</param>
[AttributeUsage(AttributeTargets.Class, Inherited = false)]
public sealed class PolymorphicNameAttribute(string name) : Attribute
{
    /// <summary>The text.</summary>
    public string Name { get; } = name;
}
