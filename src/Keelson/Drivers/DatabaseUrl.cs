using System.Buffers;
using System.Globalization;
using System.Text;

namespace Keelson.Infrastructure;

/// <summary>
/// A database's URL in parts, each percent-decoded once. <see cref="Uri"/> will not do: it refuses several hosts, and its
/// errors and guesses can show a password. No error here quotes any part of the URL.
/// </summary>
public sealed class DatabaseUrl
{
    private const string EncodeAdvice =
        "In a user name or password, percent-encode characters such as % / ? # and @ (as %25 %2F %3F %23 %40).";

    private static readonly SearchValues<char> SchemeCharacters =
        SearchValues.Create("abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789+-");
    private static readonly UTF8Encoding StrictUtf8 = new(encoderShouldEmitUTF8Identifier: false, throwOnInvalidBytes: true);

    private DatabaseUrl()
    {
    }

    /// <summary>The user, if there is one.</summary>
    public string? User { get; private init; }

    /// <summary>The password, if there is one.</summary>
    public string? Password { get; private init; }

    /// <summary>The hosts, each with its port if it has one. An IPv6 address comes without brackets.</summary>
    public ImmutableArray<(string Host, int? Port)> Hosts { get; private init; } = [];

    /// <summary>What follows the hosts and their slash; for a file, its path.</summary>
    public string Path { get; private init; } = "";

    /// <summary>The options after the question mark, in order.</summary>
    public ImmutableArray<(string Name, string Value)> Options { get; private init; } = [];

    /// <summary>Parses <c>scheme://user:password@host:port,host:port/path?name=value</c>.</summary>
    public static DatabaseUrl ParseServer(string url)
    {
        if (AfterScheme(url) is not ['/', '/', .. var rest])
        {
            throw Invalid("it lacks // after its scheme. Write it as scheme://user:password@host:port/database.");
        }

        var end = rest.IndexOfAny(['/', '?']) is >= 0 and var found ? found : rest.Length;
        var (authority, (path, query)) = (rest[..end], Cut(rest[end..], '?'));
        var at = authority.LastIndexOf('@');

        // A later @ means that a / or ? in the password ended the authority early, unless it is in a user's name.
        if (rest.Contains('#') || path.Contains('@') || (query ?? "").Split('&').Any(HasStrayAt))
        {
            throw Invalid($"it has a character where none can stand. {EncodeAdvice}");
        }

        var (user, password) = Cut(authority[..Math.Max(at, 0)], ':');
        return new()
        {
            User = user.Length > 0 ? Decode(user) : null,
            Password = password is null ? null : Decode(password),
            Hosts = [.. authority[(at + 1)..].Split(',', StringSplitOptions.RemoveEmptyEntries).Select(ParseHost)],
            Path = Decode(path.Length > 0 ? path[1..] : ""),
            Options = ParseOptions(query),
        };
    }

    /// <summary>Parses <c>scheme:path?name=value</c>, with or without <c>//</c> before the path.</summary>
    public static DatabaseUrl ParseFile(string url)
    {
        var rest = AfterScheme(url);
        var (path, query) = Cut(rest is ['/', '/', .. var tail] ? tail : rest, '?');
        return new() { Path = Uri.UnescapeDataString(path), Options = ParseOptions(query) };
    }

    /// <summary>The scheme of a URL, or null for a connection string.</summary>
    internal static string? SchemeOf(string text) =>
        text.AsSpan().IndexOfAnyExcept(SchemeCharacters) is > 1 and var end && text[end] == ':' ? text[..end] : null;

    private static bool HasStrayAt(string option) => option.Contains('@') && Cut(option, '=').Before is not "user";

    private static string AfterScheme(string url) => url[(url.IndexOf(':') + 1)..];

    private static (string Before, string? After) Cut(string text, char separator) =>
        text.IndexOf(separator) is >= 0 and var at ? (text[..at], text[(at + 1)..]) : (text, null);

    private static ImmutableArray<(string, string)> ParseOptions(string? query) =>
    [
        .. from option in (query ?? "").Split('&', StringSplitOptions.RemoveEmptyEntries)
           let parts = Cut(option, '=')
           select (Decode(parts.Before), Decode(parts.After ?? throw Invalid($"one of its options has no value. {EncodeAdvice}"))),
    ];

    private static (string, int?) ParseHost(string text)
    {
        var colon = text.LastIndexOf(':');
        if (colon <= text.LastIndexOf(']'))
        {
            return (Decode(text.Trim('[', ']')), null);
        }

        return ushort.TryParse(text.AsSpan(colon + 1), NumberStyles.None, CultureInfo.InvariantCulture, out var port) && port > 0
            ? (Decode(text[..colon].Trim('[', ']')), port)
            : throw Invalid($"its port is not a number from 1 to 65535. {EncodeAdvice}");
    }

    private static string Decode(string text)
    {
        var pieces = text.Split('%');
        List<byte> bytes = [.. Encoding.UTF8.GetBytes(pieces[0])];
        foreach (var piece in pieces.Skip(1))
        {
            bytes.Add(piece.Length >= 2 && byte.TryParse(piece.AsSpan(0, 2), NumberStyles.AllowHexSpecifier, null, out var value)
                ? value
                : throw Invalid($"it has a % that two hexadecimal digits do not follow. {EncodeAdvice}"));
            bytes.AddRange(Encoding.UTF8.GetBytes(piece[2..]));
        }

        try
        {
            return StrictUtf8.GetString([.. bytes]);
        }
        catch (DecoderFallbackException)
        {
            throw Invalid($"its percent-encoded bytes are not UTF-8. {EncodeAdvice}");
        }
    }

    private static KeelsonException Invalid(string reason) =>
        new(ErrorCode.InvalidConfiguration, $"Cannot read the database URL: {reason}");
}
