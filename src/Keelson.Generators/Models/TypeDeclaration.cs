namespace Keelson.Generators.Models;

/// <summary>What it takes to add a part to a user's type, and to name it and the types generated for it.</summary>
/// <param name="Namespace">The namespace as source spells it, or null for the global one.</param>
/// <param name="Containers">The header of each type that it is nested in, outermost first: <c>partial class Outer</c>.</param>
/// <param name="Header">Its own header.</param>
/// <param name="Name">Its bare name.</param>
/// <param name="FullName">Its name from <c>global::</c>.</param>
/// <param name="Accessibility">The modifier of the types generated for it.</param>
/// <param name="IsPartial">Whether it and all its containers are partial.</param>
/// <param name="SilencesLengths">Whether its only trimming warnings are the false ones of length attributes.</param>
/// <param name="FileName">The name of its generated file.</param>
internal sealed record TypeDeclaration(
    string? Namespace,
    EquatableArray<string> Containers,
    string Header,
    string Name,
    string FullName,
    string Accessibility,
    bool IsPartial,
    bool SilencesLengths,
    string FileName)
{
    public const string MapperName = "KeelsonMapper";

    public string ColumnsName => Name + "Columns";

    public string NullableColumnsName => "Nullable" + ColumnsName;

    public bool IsValueType => Header.Split(' ').Contains("struct");

    public string TableClassName => Name + "Table";

    public string Mapper => $"{FullName}.{MapperName}";

    /// <summary>Its name with its namespace, as a person would write it.</summary>
    public string DisplayName => FullName.Replace("global::", "").Replace("@", "");

    /// <summary>The full name of a type at the top of its namespace.</summary>
    public string InNamespace(string name) => Namespace is null ? $"global::{name}" : $"global::{Namespace}.{name}";

    /// <summary>The full name of a type that is declared next to it.</summary>
    public string Beside(string name) => Containers.Count == 0 ? InNamespace(name) : FullName[..(FullName.LastIndexOf('.') + 1)] + name;
}
