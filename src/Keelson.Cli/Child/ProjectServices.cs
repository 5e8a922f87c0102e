using System.Reflection;
using System.Runtime.Loader;

namespace Keelson.Cli;

/// <summary>The services from the method that the project names, which is called only when one is first asked for.</summary>
internal sealed class ProjectServices(ProjectSettings settings) : IServiceProvider
{
    private const BindingFlags AnyStatic = BindingFlags.Static | BindingFlags.Public | BindingFlags.NonPublic;

    private IServiceProvider? _services;

    public object? GetService(Type serviceType) => (_services ??= Create(serviceType)).GetService(serviceType);

    private IServiceProvider Create(Type wanted)
    {
        var name = settings.Services ?? throw new InvalidOperationException(
            $"It asks for the service {wanted.Name}, and the tool does not start the program. Name a static method that returns "
            + "an IServiceProvider in the project property KeelsonServices, or mount the commands in the program.");
        var dot = name.LastIndexOf('.');
        var type = dot < 1 ? null : AssemblyLoadContext.Default.LoadFromAssemblyPath(settings.Assembly!).GetType(name[..dot]);
        return type?.GetMethod(name[(dot + 1)..], AnyStatic, []) is { } method && method.ReturnType.IsAssignableTo(typeof(IServiceProvider))
            ? method.CreateDelegate<Func<IServiceProvider>>()()
            : throw new InvalidOperationException(
                $"KeelsonServices is '{name}', which is not a static method of the project that takes nothing and returns an "
                + "IServiceProvider. Write it as Namespace.Type.Method.");
    }
}
