namespace Keelson.Generators.Models;

/// <summary>A type that is stored as JSON, or inside it, whose members a query can name.</summary>
/// <param name="Type">Its name from <c>global::</c>.</param>
/// <param name="ClassName">The name of the class that holds its paths, which is the same in every assembly.</param>
/// <param name="IsValueType">Whether it is a value type.</param>
/// <param name="IsPublic">Whether other assemblies can see it.</param>
/// <param name="Members">The members that the serializer writes.</param>
internal sealed record JsonTypeModel(
    string Type, string ClassName, bool IsValueType, bool IsPublic, EquatableArray<JsonMemberModel> Members);

/// <summary>A member of a type in JSON.</summary>
/// <param name="Name">Its name in C#.</param>
/// <param name="JsonName">The name that its <c>[JsonPropertyName]</c> gives.</param>
/// <param name="Type">Its type.</param>
/// <param name="UnderlyingType">For a nullable value type, the type without its question mark.</param>
internal sealed record JsonMemberModel(string Name, string? JsonName, string Type, string? UnderlyingType);
