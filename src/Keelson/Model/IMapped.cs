namespace Keelson.Infrastructure;

/// <summary>A type that hand-written SQL can be read into: an entity or a projection.</summary>
/// <typeparam name="TSelf">The type itself.</typeparam>
public interface IMapped<TSelf>
{
    /// <summary>The reader of its rows.</summary>
    static abstract RowReader<TSelf> Reader { get; }
}

/// <summary>A type marked <see cref="EntityAttribute"/>.</summary>
/// <typeparam name="TSelf">The type itself.</typeparam>
/// <typeparam name="TColumns">Its columns object.</typeparam>
public interface IEntity<TSelf, TColumns> : IMapped<TSelf>
    where TColumns : IColumns<TSelf, TColumns>
{
    /// <summary>Its mapper.</summary>
    static abstract EntityMapper<TSelf, TColumns> Mapper { get; }
}
