using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;
using System.Text.Json;
using System.Text.Json.Serialization;

namespace Keelson.Infrastructure;

/// <summary>Reads and writes <see cref="Optional{T}"/> as its value. The type names it, so nobody has to register it.</summary>
public sealed class OptionalJsonConverter : JsonConverterFactory
{
    /// <inheritdoc/>
    public override bool CanConvert(Type typeToConvert) => typeof(IOptional).IsAssignableFrom(typeToConvert);

    // NativeAOT cannot close a generic converter over a type at run time. But it compiles the interface methods of each
    // Optional<T> that a JSON context names, so the type's default value is asked for its own converter.
    /// <inheritdoc/>
    [UnconditionalSuppressMessage("Trimming", "IL2067", Justification = "The default value of a struct needs no constructor.")]
    public override JsonConverter CreateConverter(Type typeToConvert, JsonSerializerOptions options) =>
        ((IOptional)RuntimeHelpers.GetUninitializedObject(typeToConvert)).CreateConverter();
}
