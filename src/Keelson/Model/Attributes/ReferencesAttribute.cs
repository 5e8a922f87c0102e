namespace Keelson;

/// <summary>Makes a property a foreign key to another entity's key, with no relation property.</summary>
/// <typeparam name="TEntity">The entity that it refers to.</typeparam>
[AttributeUsage(AttributeTargets.Property)]
public sealed class ReferencesAttribute<TEntity> : Attribute
    where TEntity : class
{
    /// <summary>What deleting the referenced row does to this one.</summary>
    public DeleteRule OnDelete { get; set; }
}

/// <summary>What deleting a row does to the rows that refer to it.</summary>
public enum DeleteRule
{
    /// <summary>The delete is refused.</summary>
    Refuse,

    /// <summary>They are deleted too.</summary>
    Cascade,

    /// <summary>Their foreign key becomes null.</summary>
    SetNull,

    /// <summary>Their foreign key takes its default.</summary>
    SetDefault,
}
