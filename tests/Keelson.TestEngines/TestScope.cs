using System.Collections.Concurrent;
using System.Reflection;
using Xunit;
using Xunit.v3;

namespace Keelson.Tests;

/// <summary>Cleans up after each test. Every test assembly has <see cref="TestScopeAttribute"/>, from Engines.props.</summary>
public static class TestScope
{
    private static readonly ConcurrentDictionary<string, ConcurrentStack<Action>> Endings = new();

    /// <summary>Disposes something when the current test ends.</summary>
    public static T Own<T>(T resource)
        where T : IDisposable
    {
        AtEnd(resource.Dispose);
        return resource;
    }

    /// <summary>Makes an empty folder, which is removed when the current test ends.</summary>
    public static string Folder()
    {
        var folder = Directory.CreateTempSubdirectory("keelson-");
        AtEnd(() => folder.Delete(recursive: true));
        return folder.FullName;
    }

    /// <summary>Runs something when the current test ends, before all that was registered earlier.</summary>
    public static void AtEnd(Action ending) => Endings.GetOrAdd(TestContext.Current.Test!.UniqueID, _ => new()).Push(ending);

    internal static void End(string test)
    {
        foreach (var ending in Endings.TryRemove(test, out var endings) ? endings : [])
        {
            ending();
        }
    }
}

/// <summary>Ends the <see cref="TestScope"/> of each test.</summary>
[AttributeUsage(AttributeTargets.Assembly)]
public sealed class TestScopeAttribute : BeforeAfterTestAttribute
{
    public override void After(MethodInfo methodUnderTest, IXunitTest test) => TestScope.End(test.UniqueID);
}
