namespace Keelson.Generators.Models;

/// <summary>A property that is read from a column.</summary>
/// <param name="Name">The property's name.</param>
/// <param name="Column">The column's name.</param>
/// <param name="TypeName">The property's type as messages spell it.</param>
/// <param name="Mapping">How its values are stored.</param>
/// <param name="AcceptsNull">Whether the property may hold null, which it can even where its column may not.</param>
/// <param name="Setter">How it is set.</param>
internal sealed record MemberModel(string Name, string Column, string TypeName, ValueMapping Mapping, bool AcceptsNull, Setter Setter)
{
    /// <summary>The property's type in generated code.</summary>
    public string Type => AcceptsNull ? Mapping.Type + "?" : Mapping.Type;

    public bool IsNullableValue => AcceptsNull && Mapping.IsValueType;
}
