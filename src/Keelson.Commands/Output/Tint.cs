namespace Keelson.Commands;

/// <summary>A look of text, by its number in the terminal's escape sequence.</summary>
internal enum Tint
{
    Plain = 0,
    Bold = 1,
    Faint = 2,
    Red = 31,
    Green = 32,
    Yellow = 33,
}

/// <summary>A table's cell.</summary>
internal readonly record struct Cell(string Text, Tint Tint = Tint.Plain)
{
    public static implicit operator Cell(string text) => new(text);
}
