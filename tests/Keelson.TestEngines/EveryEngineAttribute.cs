using System.Reflection;
using Xunit;
using Xunit.Sdk;
using Xunit.v3;

namespace Keelson.Tests;

/// <summary>Runs a theory once on each engine, which is its first parameter; any values given follow it.</summary>
[AttributeUsage(AttributeTargets.Method, AllowMultiple = true)]
public sealed class EveryEngineAttribute(params object?[]? values) : DataAttribute
{
    public IReadOnlyList<object?> Values { get; } = values ?? [null];

    public override ValueTask<IReadOnlyCollection<ITheoryDataRow>> GetData(MethodInfo testMethod, DisposalTracker disposalTracker) =>
        new([.. TestEngine.All.Select(engine => new TheoryDataRow([engine, .. Values]))]);

    public override bool SupportsDiscoveryEnumeration() => true;
}
