namespace Keelson;

/// <summary>Finds an engine's schema parts.</summary>
internal static class SchemaEngines
{
    public static ISchemaEngine ForSchema(this Engine engine) => engine as ISchemaEngine
        ?? throw new KeelsonException(ErrorCode.NotSupported, $"{engine.Dialect.Name} does not support schema sync or written migrations.");
}
