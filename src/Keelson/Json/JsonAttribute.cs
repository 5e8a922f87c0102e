using System.Text.Json.Serialization;

namespace Keelson;

/// <summary>Stores a type of your own as JSON, for one property or, on the type, for every use of it.</summary>
/// <typeparam name="TContext">The source-generated context that serializes the type.</typeparam>
[AttributeUsage(AttributeTargets.Property | AttributeTargets.Class | AttributeTargets.Struct, Inherited = false)]
public sealed class JsonAttribute<TContext> : Attribute
    where TContext : JsonSerializerContext;
