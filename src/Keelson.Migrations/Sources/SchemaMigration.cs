namespace Keelson;

/// <summary>A migration whose DDL is the same on every engine. Mark it with <see cref="CodeMigrationAttribute"/>.</summary>
public abstract class SchemaMigration
{
    /// <summary>Describes its changes. It is called whenever migrations are read, so it must do nothing else.</summary>
    public abstract void Up(SchemaBuilder schema);

    /// <summary>Describes the changes that revert it. A migration that does not override this is irreversible.</summary>
    public virtual void Down(SchemaBuilder schema) =>
        throw MigrationErrors.Create("The migration is irreversible. Override Down to give it a way down.");
}
