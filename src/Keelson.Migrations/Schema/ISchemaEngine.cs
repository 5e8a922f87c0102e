namespace Keelson.Infrastructure;

/// <summary>An engine that has a schema. It is apart from <see cref="Engine"/> so that trimming drops it where nothing migrates.</summary>
public interface ISchemaEngine
{
    /// <summary>Writes its DDL.</summary>
    SchemaWriter SchemaWriter { get; }

    /// <summary>Reads its live schema.</summary>
    SchemaReader SchemaReader { get; }

    /// <summary>Makes what looks after the run of one script.</summary>
    ScriptSession CreateScriptSession();
}
