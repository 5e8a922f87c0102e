using System.Data.Common;

namespace Keelson.Infrastructure;

/// <summary>A kind of database: its dialect, and how to make a driver for it. An engine's package has one instance.</summary>
public abstract class Engine
{
    /// <summary>Its name in attributes, folders and commands, such as <c>postgres</c>.</summary>
    public abstract string Name { get; }

    /// <summary>The URL schemes that mean it.</summary>
    public abstract ImmutableArray<string> Schemes { get; }

    /// <summary>How it spells SQL.</summary>
    public abstract Dialect Dialect { get; }

    /// <summary>Whether a connection string looks like one of its driver's.</summary>
    public abstract bool Recognizes(DbConnectionStringBuilder connectionString);

    /// <summary>Whether a connection is one of its driver's.</summary>
    public abstract bool Recognizes(DbConnection connection);

    /// <summary>Makes a driver from a URL of one of its schemes. It does no I/O.</summary>
    public abstract Driver OpenUrl(string url);

    /// <summary>Makes a driver from a connection string. It does no I/O.</summary>
    public abstract Driver Open(string connectionString);

    /// <summary>Makes a driver over a data source that the program owns.</summary>
    public abstract Driver Open(DbDataSource dataSource);

    /// <summary>Makes a driver over a connection that the program owns, and the transaction that it is in, if any.</summary>
    public abstract Driver Open(DbConnection connection, DbTransaction? transaction);
}
