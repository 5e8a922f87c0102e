namespace Keelson.Commands;

/// <summary>One run of one command.</summary>
internal sealed record Call(CommandHost Host, ParseResult Parsed, SharedOptions Shared, Printer Printer, CancellationToken Cancellation);
