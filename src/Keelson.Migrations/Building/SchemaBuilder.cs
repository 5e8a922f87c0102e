namespace Keelson;

/// <summary>Describes schema changes once, and gives each engine's SQL for them with no need of a database.</summary>
public sealed class SchemaBuilder
{
    private readonly List<Func<BuilderPlan, SchemaDiff>> _steps = [];
    private readonly List<string> _allowed = [];

    /// <summary>Creates a table.</summary>
    public SchemaBuilder CreateTable(string name, Action<TableBuilder> build, string? schema = null)
    {
        var table = TableBuilder.Run(Named(name, schema), build);
        return table.Definition.Columns is []
            ? throw new ArgumentException($"The table {name} has no columns. Add one with Column or Id.", nameof(build))
            : Then(plan => plan.Create(table.Definition));
    }

    /// <summary>Changes a table: its renames first, then its drops, then the rest.</summary>
    public SchemaBuilder AlterTable(string name, Action<TableChanges> change, string? schema = null)
    {
        ArgumentNullException.ThrowIfNull(change);
        var changes = new TableChanges(Named(name, schema));
        change(changes);
        return Then(plan => plan.Alter(changes));
    }

    /// <summary>Renames a table within its schema. Its indexes and constraints keep their names.</summary>
    public SchemaBuilder RenameTable(string name, string newName, string? schema = null)
    {
        Transition<TableName> rename = new(Named(name, schema), Named(newName, schema));
        return Then(plan => plan.Rename(rename));
    }

    /// <summary>Drops a table and its rows.</summary>
    public SchemaBuilder DropTable(string name, string? schema = null)
    {
        var table = new SchemaTable(Named(name, schema), [], []);
        return Then(_ => new() { Dropped = [table] });
    }

    /// <summary>Silences a lint rule, or a group such as <c>data-loss</c>, for this script.</summary>
    public SchemaBuilder Allow(string rule)
    {
        ArgumentException.ThrowIfNullOrEmpty(rule);
        _allowed.Add(rule.All(letter => char.IsAsciiLetter(letter) || letter == '-')
            ? rule
            : throw new ArgumentException($"'{rule}' cannot name a lint rule. Give one name, such as drop-table.", nameof(rule)));
        return this;
    }

    /// <summary>The script that makes the changes on an engine.</summary>
    public string ToSql(Engine engine)
    {
        ArgumentNullException.ThrowIfNull(engine);
        var plan = new BuilderPlan(engine);
        return string.Concat(_allowed.Select(rule => $"{Directives.Prefix}allow {rule}\n"))
            + SchemaWriter.Script(_steps.SelectMany(step => engine.ForSchema().SchemaWriter.Write(step(plan))));
    }

    private static TableName Named(string name, string? schema)
    {
        ArgumentException.ThrowIfNullOrEmpty(name);
        return new(name, schema);
    }

    private SchemaBuilder Then(Func<BuilderPlan, SchemaDiff> step)
    {
        _steps.Add(step);
        return this;
    }
}
