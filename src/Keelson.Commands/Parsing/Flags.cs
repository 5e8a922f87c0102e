using System.CommandLine.Parsing;
using System.Globalization;

namespace Keelson.Infrastructure;

/// <summary>Makes options that refuse a value which was surely not meant.</summary>
public static class Flags
{
    /// <summary>An option with no value.</summary>
    public static Option<bool> Switch(string name, string description) =>
        new(name) { Description = description, Arity = ArgumentArity.Zero };

    /// <summary>An option with a text.</summary>
    public static Option<string> Text(string name, string value, string description) =>
        new(name) { Description = description, HelpName = value, Validators = { RequireValues } };

    internal static Option<string[]> List(string name, string value, string description) =>
        new(name) { Description = description, HelpName = value, Arity = ArgumentArity.OneOrMore, Validators = { RequireValues } };

    internal static Option<int?> Number(string name, string value, int least, string description, params string[] aliases) =>
        new(name, aliases)
        {
            Description = description,
            HelpName = value,
            CustomParser = result =>
            {
                var text = result.Tokens[0].Value;
                if (!int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out var number) || number < least)
                {
                    result.AddError($"{name} takes a whole number from {least} up.");
                }

                return number;
            },
        };

    internal static Option<int?> Count(string description) => Number("--count", "count", 1, description, "-n");

    internal static Option<bool> DryRun() => Switch("--dry-run", "Show what would be done, and change nothing.");

    internal static Option<bool> Yes() => new("--yes", "-y") { Description = "Go ahead without asking.", Arity = ArgumentArity.Zero };

    // An unset shell variable leaves an empty value or none, and "--to $LAST --dry-run" must not then run everything.
    private static void RequireValues(OptionResult result)
    {
        if (result.Tokens.Any(token => string.IsNullOrWhiteSpace(token.Value) || token.Value.StartsWith("--", StringComparison.Ordinal)))
        {
            result.AddError($"{result.Option.Name} needs a value.");
        }
    }
}
