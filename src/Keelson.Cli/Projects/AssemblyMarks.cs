using System.Reflection.Metadata;
using System.Reflection.PortableExecutable;

namespace Keelson.Cli;

/// <summary>Keelson's attributes in an assembly, read from its file. None of its code runs.</summary>
internal sealed class AssemblyMarks
{
    // How many strings each starts with. A typeof is stored as a string too.
    private static readonly Dictionary<string, int> Strings = new()
    {
        [typeof(TableDefinitionAttribute).FullName!] = 1,
        [typeof(ProvidesEngineAttribute).FullName!] = 2,
        [typeof(ProvidesMigrationsAttribute).FullName!] = 1,
        [typeof(ModelAttribute).FullName!] = 1,
        [typeof(CodeMigrationAttribute).FullName!] = 1,
        [typeof(SeederAttribute).FullName!] = 1,
    };

    private readonly List<(string Type, bool OnAssembly, string Value)> _marks = [];

    public AssemblyMarks(string path)
    {
        using var file = new PEReader(File.OpenRead(path));
        if (!file.HasMetadata)
        {
            return;
        }

        var metadata = file.GetMetadataReader();
        foreach (var attribute in metadata.CustomAttributes.Select(metadata.GetCustomAttribute))
        {
            if (TypeOf(attribute, metadata) is { } type && Strings.TryGetValue(type, out var count))
            {
                var value = Argument(metadata.GetBlobReader(attribute.Value), count);
                _marks.Add((type, attribute.Parent.Kind == HandleKind.AssemblyDefinition, value));
            }
        }
    }

    /// <summary>The name or definition in each attribute of a type, on the assembly or else on its classes.</summary>
    public IEnumerable<string> Of<T>(bool onAssembly = true)
        where T : Attribute =>
        _marks.Where(mark => mark.Type == typeof(T).FullName && mark.OnAssembly == onAssembly).Select(mark => mark.Value);

    private static string? TypeOf(CustomAttribute attribute, MetadataReader metadata)
    {
        if (attribute.Constructor.Kind != HandleKind.MemberReference
            || metadata.GetMemberReference((MemberReferenceHandle)attribute.Constructor).Parent
                is not { Kind: HandleKind.TypeReference } parent)
        {
            return null;
        }

        var type = metadata.GetTypeReference((TypeReferenceHandle)parent);
        return $"{metadata.GetString(type.Namespace)}.{metadata.GetString(type.Name)}";
    }

    private static string Argument(BlobReader value, int position)
    {
        const int prologue = 2;
        value.Offset = prologue;
        for (var skipped = 1; skipped < position; skipped++)
        {
            value.ReadSerializedString();
        }

        return value.ReadSerializedString() ?? "";
    }
}
