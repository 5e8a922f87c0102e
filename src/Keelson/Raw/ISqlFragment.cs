namespace Keelson.Infrastructure;

/// <summary>
/// A <see cref="Sql"/> as a hole takes it. Were the parameter of that type itself, an interpolated string in a hole would
/// convert to it and become SQL, where it is meant as text.
/// </summary>
public interface ISqlFragment
{
    internal RawParts Parts { get; }
}
