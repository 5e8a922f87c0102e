namespace Keelson.Infrastructure;

/// <summary>The limits of <see cref="DigitsAttribute"/>.</summary>
public static class DecimalDigits
{
    private const int MostInDecimal = 28;

    /// <summary>Whether a value can be held exactly in so many digits, so many of them after the point.</summary>
    public static bool Fit(decimal value, int precision, int scale)
    {
        var whole = decimal.Truncate(value);
        for (var i = 0; i < precision - scale && whole != 0; i++)
        {
            whole = decimal.Truncate(whole / 10);
        }

        return whole == 0 && (scale >= MostInDecimal || decimal.Round(value, scale) == value);
    }
}
