using System.Text;

namespace Keelson;

/// <summary>What a request asks for is not allowed, and nothing was sent. A server can answer with 400 and the message.</summary>
/// <param name="message">What is wrong, and what is allowed.</param>
/// <param name="code">Why it failed.</param>
public sealed class InvalidRequestException(string message, ErrorCode code = ErrorCode.InvalidRequest) : KeelsonException(code, message)
{
    private const int LongestQuote = 40;

    internal static InvalidRequestException Null(string member) => new($"{NamedColumn.Spell(member)} cannot be null. Give it a value.");

    /// <summary>Repeats a client's word in a message, which may reach a log: cut short, and on one line.</summary>
    internal static string Quote(string? word) =>
        $"'{string.Concat((word ?? "").EnumerateRunes().Take(LongestQuote).Select(Printable))}'";

    private static Rune Printable(Rune letter) => Rune.IsControl(letter) ? new('?') : letter;
}
