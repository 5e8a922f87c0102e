namespace Keelson.Infrastructure;

/// <summary>Shows a model, with no need of a database.</summary>
public static class SchemaText
{
    /// <summary>The DDL that creates a model on an engine.</summary>
    public static string Dump(SchemaModel model, Engine engine)
    {
        var writer = engine.ForSchema().SchemaWriter;
        return SchemaWriter.Script(writer.Write(SchemaDiff.Between([], model.For(engine), writer)));
    }

    /// <summary>A Mermaid entity-relationship diagram of a model.</summary>
    public static string Diagram(SchemaModel model) => MermaidDiagram.Of(model.Tables);
}
