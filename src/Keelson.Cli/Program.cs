using Keelson.Cli;

// In the child, nothing here may load Keelson before the project's own copy can be preferred.
return await (args is [ChildContext.Flag, var pipe] ? ChildContext.RunAsync(pipe) : Tool.RunAsync(args));
