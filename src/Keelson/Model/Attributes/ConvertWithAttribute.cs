namespace Keelson;

/// <summary>Stores a type of your own through a converter, for one property or, on the type, for every use of it.</summary>
/// <typeparam name="TConverter">A type that implements <see cref="IColumnConverter{TValue, TStored}"/>.</typeparam>
[AttributeUsage(AttributeTargets.Property | AttributeTargets.Class | AttributeTargets.Struct | AttributeTargets.Enum, Inherited = false)]
public sealed class ConvertWithAttribute<TConverter> : Attribute;

/// <summary>Turns a type of your own into one that columns hold, and back. It never sees null.</summary>
/// <typeparam name="TValue">The property's type.</typeparam>
/// <typeparam name="TStored">The stored type, by whose values queries compare and sort.</typeparam>
public interface IColumnConverter<TValue, TStored>
{
    /// <summary>Gives what is stored for a value.</summary>
    static abstract TStored ToStored(TValue value);

    /// <summary>Gives the value for what was stored.</summary>
    static abstract TValue FromStored(TStored stored);
}
