namespace Keelson.Infrastructure;

/// <summary>A migration's class, as the generator found it.</summary>
/// <param name="Model">Its model.</param>
/// <param name="TypeName">The class's full name.</param>
/// <param name="Attribute">What its attribute says.</param>
/// <param name="HasDown">Whether it overrides the way down.</param>
/// <param name="Create">Makes the <see cref="DataMigration"/> or <see cref="SchemaMigration"/>.</param>
public sealed record MigrationClass(string Model, string TypeName, CodeMigrationAttribute Attribute, bool HasDown, Func<object> Create)
{
    /// <summary>Whether it is a <see cref="SchemaMigration"/>.</summary>
    public bool BuildsSchema { get; init; }

    internal MigrationDefinition Define(Engine engine)
    {
        var key = MigrationKey.Parse(Attribute.Name, Model) ?? throw MigrationErrors.In(TypeName, "its name must start with a version.");
        var schema = BuildsSchema ? (SchemaMigration)Create() : null;
        return new MigrationDefinition(key, Attribute.Name, TypeName)
        {
            Class = this,
            IsGenerated = BuildsSchema,
            Up = schema is null ? null : Build(schema.Up, engine),
            Down = schema is null || !HasDown ? null : Build(schema.Down, engine),
        }.Linked(Attribute.After, Attribute.Before, Attribute.Replaces);
    }

    private MigrationScript Build(Action<SchemaBuilder> describe, Engine engine)
    {
        try
        {
            var builder = new SchemaBuilder();
            describe(builder);
            var file = new MigrationFile(Model, TypeName, System.Text.Encoding.UTF8.GetBytes(builder.ToSql(engine)));
            var parts = new Directives(file, engine.Dialect.Syntax).Parts;
            return new(TypeName, [.. parts.Select(part => part with { InTransaction = part.InTransaction && !Attribute.NoTransaction })]);
        }
        catch (Exception e) when (e is not MigrationException)
        {
            throw MigrationErrors.Create($"{TypeName} cannot be written for {engine.Dialect.Name}: {e.Message}", e);
        }
    }
}
