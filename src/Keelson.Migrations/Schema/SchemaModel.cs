namespace Keelson.Infrastructure;

/// <summary>The tables that some models declare, for no engine in particular.</summary>
public sealed class SchemaModel
{
    private readonly ImmutableArray<EntityDefinition> _all;

    private SchemaModel(ImmutableArray<EntityDefinition> all, ImmutableArray<EntityDefinition> tables) => (_all, Tables) = (all, tables);

    /// <summary>The chosen entities whose tables Keelson looks after, with the foreign keys that the others imply.</summary>
    internal ImmutableArray<EntityDefinition> Tables { get; }

    /// <summary>The tables of every entity, chosen or not.</summary>
    internal IEnumerable<TableName> Known => _all.Select(entity => entity.Table);

    /// <summary>The names of the models that some definitions belong to.</summary>
    public static IReadOnlyList<string> NamesIn(IEnumerable<string> definitions) => NamesIn(definitions.Select(EntityDefinition.Parse));

    /// <summary>Chooses models from the generator's JSON definitions. It is an error if one has no entity.</summary>
    public static SchemaModel From(IEnumerable<string> definitions, params IReadOnlyList<string> models)
    {
        ImmutableArray<EntityDefinition> all = [.. definitions.Select(EntityDefinition.Parse)];
        var names = NamesIn(all);
        if (models is [] || models.Except(names).Any())
        {
            var cause = models is [] ? "No model was chosen" : $"The model '{models.Except(names).First()}' has no entities";
            throw new KeelsonException(ErrorCode.Schema, names is []
                ? $"{cause}, and there is no other. Mark a class with [Entity], or reference the project that has them."
                : $"{cause}. The models are: {string.Join(", ", names)}. Choose among them with DatabaseOptions.Models or --model.");
        }

        return new(all, [.. Related(all).Where(entity => models.Contains(entity.Model))]);
    }

    /// <summary>The same tables, all in one schema. Foreign keys among them stay inside it; those to other models do not move.</summary>
    public SchemaModel InSchema(string schema)
    {
        ArgumentException.ThrowIfNullOrEmpty(schema);
        var moved = Tables.Select(entity => entity.Table).ToHashSet();
        TableName Place(TableName table) => moved.Contains(table) ? table with { Schema = schema } : table;
        return new(_all, [.. Tables.Select(entity => Move(entity, Place))]);
    }

    internal static SchemaModel Registered(Executor db) => From(RegisteredDefinitions(), db.GetOptions().Models);

    /// <summary>One entity's table under the name that it has at run time, whether or not Keelson otherwise looks after it.</summary>
    internal static SchemaModel OfTable(string definition, TableName name)
    {
        var own = EntityDefinition.Parse(definition) with { Unmanaged = false };
        var others = RegisteredDefinitions()
            .Select(EntityDefinition.Parse).Where(other => other.Model != own.Model || other.Table != own.Table);
        ImmutableArray<EntityDefinition> all = [own, .. others];
        var model = all.Where(other => other.Model == own.Model).Select(other => other.Table).ToHashSet();
        var table = Move(Related(all).First(), other => other == own.Table ? name
            : name.Schema != own.Schema && model.Contains(other) ? other with { Schema = name.Schema }
            : other);

        // Index names are shared by a whole schema, so one that the user gave cannot serve two tables as it is.
        return new(all, [name.Name == own.Name ? table : table with
        {
            RenamedFrom = null,
            Indexes = [.. table.Indexes.Select(index => index.Name is null ? index : index with { Name = $"{name.Name}_{index.Name}" })],
        }]);
    }

    /// <summary>The tables as an engine is to hold them.</summary>
    internal ImmutableArray<SchemaTable> For(Engine engine) => new SchemaResolver(engine).Resolve(Tables);

    private static IEnumerable<string> RegisteredDefinitions() => Registry.Catalogs.SelectMany(catalog => catalog.GetDefinitions());

    private static List<string> NamesIn(IEnumerable<EntityDefinition> all) =>
        [.. all.Select(entity => entity.Model).Distinct().Order(StringComparer.Ordinal)];

    // What Keelson does not look after may be a view, which no foreign key can refer to.
    private static IEnumerable<EntityDefinition> Related(ImmutableArray<EntityDefinition> all)
    {
        var managed = all.Where(entity => !entity.Unmanaged).ToList();
        var unmanaged = all.Select(entity => entity.Table).Except(managed.Select(entity => entity.Table)).ToHashSet();
        var implied = managed.SelectMany(parent => parent.ReferencedBy, (parent, key) => (Parent: parent, Key: key))
            .ToLookup(
                pair => (pair.Parent.Model, pair.Key.Other),
                pair => pair.Key with { Table = pair.Parent.Name, Schema = pair.Parent.Schema });
        return managed.Select(entity => entity with
        {
            ForeignKeys =
            [
                .. entity.ForeignKeys.Concat(implied[(entity.Model, entity.Table)])
                    .Where(key => !unmanaged.Contains(key.Other))
                    .DistinctBy(key => (key.Other, string.Join('\0', key.Columns))),
            ],
        });
    }

    private static EntityDefinition Move(EntityDefinition entity, Func<TableName, TableName> place) => entity with
    {
        Name = place(entity.Table).Name,
        Schema = place(entity.Table).Schema,
        ForeignKeys = [.. entity.ForeignKeys.Select(key => key with { Table = place(key.Other).Name, Schema = place(key.Other).Schema })],
    };
}
