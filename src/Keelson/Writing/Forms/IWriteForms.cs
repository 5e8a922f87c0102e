namespace Keelson;

/// <summary>One kind of write, which takes different forms since an entity's values decide which columns are left out.</summary>
internal interface IWriteForms
{
    /// <summary>The form for an entity's values. Entities that leave out the same columns get the same object.</summary>
    EntityWrite For(ReadOnlySpan<SqlValue> row, Dialect dialect);
}
