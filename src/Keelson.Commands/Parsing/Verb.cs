namespace Keelson.Commands;

/// <summary>A command that does something, as opposed to a group of them.</summary>
internal abstract class Verb(string name, string description) : Command(name, description)
{
    /// <summary>Arguments to show in its help, each with what it does.</summary>
    public abstract IEnumerable<(string Arguments, string Meaning)> Examples { get; }

    public abstract Task<int> StartAsync(Call call);

    /// <summary>Refuses a command line that has more than one of some options.</summary>
    protected void AllowOneOf(params Option[] options) => Validators.Add(result =>
    {
        if (options.Where(option => result.GetResult(option) is { Implicit: false }).ToList() is [var first, var second, ..])
        {
            result.AddError($"{first.Name} and {second.Name} cannot be used together. Choose one.");
        }
    });
}

/// <summary>A command that works on a database, a model or migrations, which its host finds for it.</summary>
internal abstract class WorkspaceVerb(string name, string description, Needs needs) : Verb(name, description)
{
    public Needs Needs => needs;

    public override Task<int> StartAsync(Call call)
    {
        var request = new CommandRequest(call.Parsed, NeedsOf(call.Parsed), call.Parsed.GetValue(call.Shared.Folder), RunInAsync);
        return call.Host.RunAsync(request, call.Cancellation);

        Task<int> RunInAsync(Workspace workspace) => RunAsync(new(call, workspace));
    }

    protected virtual Needs NeedsOf(ParseResult parsed) => needs;

    protected abstract Task<int> RunAsync(Session session);
}
