namespace Keelson;

/// <summary>Chooses how C# names become table and column names, for an assembly or one type.</summary>
/// <param name="style">The style.</param>
[AttributeUsage(AttributeTargets.Assembly | AttributeTargets.Class | AttributeTargets.Struct, Inherited = false)]
public sealed class NamingAttribute(NamingStyle style) : Attribute
{
    /// <summary>The style.</summary>
    public NamingStyle Style { get; } = style;
}

/// <summary>A way to turn a C# name into a SQL name.</summary>
public enum NamingStyle
{
    /// <summary><c>CreatedAt</c> becomes <c>created_at</c>.</summary>
    SnakeCase,

    /// <summary><c>CreatedAt</c> becomes <c>createdAt</c>.</summary>
    CamelCase,

    /// <summary><c>CreatedAt</c> stays as it is.</summary>
    AsWritten,
}
