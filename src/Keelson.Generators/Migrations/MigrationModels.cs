using Keelson.Generators.Diagnostics;
using Keelson.Generators.Models;

namespace Keelson.Generators.Migrations;

/// <summary>A file of the migrations folder.</summary>
/// <param name="Model">The model that its folder names, or null for the assembly's.</param>
/// <param name="Engine">The engine that its folder names, or null for all.</param>
/// <param name="Path">Its path from the project's folder.</param>
/// <param name="Text">Its text, with its byte-order mark.</param>
/// <param name="Problem">Why it cannot be built in, if it cannot.</param>
internal sealed record ScriptFile(string? Model, string? Engine, string Path, string Text, Problem? Problem);

/// <summary>A migration's or a seeder's class.</summary>
/// <param name="Type">Its name for generated code.</param>
/// <param name="Model">Its model.</param>
/// <param name="Name">The name that its attribute gives.</param>
internal sealed record MarkedClass(string Type, string Model, string Name)
{
    public string Label => Type.Replace("global::", "");

    public bool IsSeeder { get; init; }

    public int Order { get; init; }

    public bool BuildsSchema { get; init; }

    public bool HasDown { get; init; }

    public bool NoTransaction { get; init; }

    public EquatableArray<string> After { get; init; }

    public EquatableArray<string> Before { get; init; }

    public EquatableArray<string> Replaces { get; init; }
}

/// <summary>The assembly being compiled.</summary>
/// <param name="CatalogName">The name of its catalog of migrations, which no other assembly's has.</param>
/// <param name="Model">Its model.</param>
/// <param name="Provided">The full names of the catalogs that it can see.</param>
internal sealed record MigratingAssembly(string CatalogName, string Model, EquatableArray<string> Provided);
