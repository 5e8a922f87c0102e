using System.Diagnostics.CodeAnalysis;
using Xunit.Sdk;

namespace Keelson.Tests;

/// <summary>Lets the runner list a test once for each engine.</summary>
public sealed class TestEngineSerializer : IXunitSerializer
{
    public bool IsSerializable(Type type, object? value, [NotNullWhen(false)] out string? failureReason)
    {
        failureReason = value is TestEngine ? null : "It is not an engine.";
        return value is TestEngine;
    }

    public string Serialize(object value) => ((TestEngine)value).Name;

    public object Deserialize(Type type, string serializedValue) => TestEngine.All.Single(engine => engine.Name == serializedValue);
}
