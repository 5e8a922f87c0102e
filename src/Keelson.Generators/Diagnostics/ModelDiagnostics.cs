namespace Keelson.Generators.Diagnostics;

/// <summary>What can be wrong with an entity or a projection: KEEL001 to KEEL099.</summary>
internal static class ModelDiagnostics
{
    public static readonly DiagnosticDescriptor NotPartial = Rule.Error(
        "KEEL001", "The type must be partial", "Keelson adds code to {0}. Add 'partial' to the declaration of {1}.");

    public static readonly DiagnosticDescriptor UnsupportedType = Rule.Error(
        "KEEL002", "This kind of type cannot be mapped", "{0} cannot be mapped because it is {1}. {2}.");

    public static readonly DiagnosticDescriptor OldLanguage = Rule.Error(
        "KEEL003", "Keelson needs C# 14", "The code generated for {0} needs C# 14. Remove LangVersion from the project, or set it to 14.");

    public static readonly DiagnosticDescriptor NoConstructor = Rule.Error(
        "KEEL004",
        "No constructor can be called",
        "{0} has no constructor that Keelson can call. Give each parameter the name and type of a property, "
        + "or add a constructor with no parameters, which may be private.");

    public static readonly DiagnosticDescriptor NoColumns = Rule.Error(
        "KEEL005", "The type has no columns", "{0} has no columns. Declare a public property that has 'set' or 'init'.");

    public static readonly DiagnosticDescriptor GeneratedNameTaken = Rule.Error(
        "KEEL006", "A generated name is taken", "Keelson generates {1} for {0}, but {2} takes that name. Rename one of them.");

    public static readonly DiagnosticDescriptor UnusableTableProperty = Rule.Error(
        "KEEL007",
        "The table's property cannot have this name",
        "The table of {0} cannot be db.{1}, which {2}. Choose a name with [Entity(Property = \"...\")].");

    public static readonly DiagnosticDescriptor DuplicateTableProperty = Rule.Error(
        "KEEL008",
        "Two entities have one table property",
        "Both {0} and {1} would be db.{2}. Give one of them another name with [Entity(Property = \"...\")].");

    public static readonly DiagnosticDescriptor ReservedPropertyName = Rule.Error(
        "KEEL009",
        "The property's name is reserved",
        "{0} has a name that the generated code needs. Rename the property, and keep its column's name with [Column(\"{1}\")].");

    public static readonly DiagnosticDescriptor UnmappableProperty = Rule.Error(
        "KEEL010",
        "The property's type cannot be stored",
        "No column can hold {0} ({1}). Add [NotMapped] to leave it out, [BelongsTo], [HasOne] or [HasMany] if it is an entity's relation, "
        + "or [ConvertWith<...>] to store it through a converter.");

    public static readonly DiagnosticDescriptor DuplicateName = Rule.Error(
        "KEEL011", "A name is used twice", "{0} has two {1} named '{2}'. Give one of them another name with {3}.");

    public static readonly DiagnosticDescriptor FieldIsNoColumn = Rule.Warning(
        "KEEL012", "A field is no column", "{0} is a field, so it is neither read nor written. Make it a property, or add [NotMapped].");

    public static readonly DiagnosticDescriptor NotAColumn = Rule.Error(
        "KEEL013",
        "The attribute is on a member that is no column",
        "[{0}] does not apply to {1}, which {2}. Remove the attribute, or {3}.");

    public static readonly DiagnosticDescriptor InvalidArgument = Rule.Error(
        "KEEL014", "The attribute's arguments are not valid", "[{0}] on {1} is not valid. {2}.");

    public static readonly DiagnosticDescriptor ConflictingAttributes = Rule.Error(
        "KEEL015", "Two attributes contradict each other", "[{0}] on {1} contradicts {2}. Remove one of them.");

    public static readonly DiagnosticDescriptor WrongType = Rule.Error(
        "KEEL016", "The attribute does not suit the type", "[{0}] does not apply to {1}: it is for {2}. Remove it, or change the type.");

    public static readonly DiagnosticDescriptor InvalidConverter = Rule.Error(
        "KEEL017", "The converter cannot be used", "{0} cannot convert {1}. {2}.");

    public static readonly DiagnosticDescriptor InvalidDefault = Rule.Error(
        "KEEL018",
        "The default does not fit the column",
        "The default of {0} does not fit its column. Write {1}, or [Default(Sql = \"...\")].");

    public static readonly DiagnosticDescriptor RepeatedForEngine = Rule.Error(
        "KEEL019", "The attribute is given twice for one engine", "{1} has [{0}] twice for {2}. Remove one, or name another engine in it.");

    public static readonly DiagnosticDescriptor NoKey = Rule.Error(
        "KEEL020",
        "The entity has no key",
        "{0} has no key. Name a property Id or {0}Id, mark one or more with [Key], or write [Entity(Keyless = true)].");

    public static readonly DiagnosticDescriptor InvalidKey = Rule.Error(
        "KEEL021", "The property cannot be a key", "{0} cannot be a key because {1}. {2}.");

    public static readonly DiagnosticDescriptor UnknownProperty = Rule.Error(
        "KEEL022",
        "The attribute names an unknown property",
        "[{0}] names '{1}', which is no {2} of {3}. Write a property's name, with nameof.");

    public static readonly DiagnosticDescriptor NeverFilled = Rule.Warning(
        "KEEL023",
        "Nothing gives the column a value",
        "Inserts leave out {0}, whose column is NOT NULL and has no default, so they will fail. "
        + "Add [Default] or [Computed], or make it nullable.");

    public static readonly DiagnosticDescriptor TooManyOptionalColumns = Rule.Error(
        "KEEL024",
        "Too many columns are omitted when null",
        "{0} has more than {1} columns with [Omit(WhenNull = true)]. Remove it from some.");

    public static readonly DiagnosticDescriptor ObsoleteProperty = Rule.Error(
        "KEEL025",
        "The property is obsolete as an error",
        "Generated code cannot use {0}, which is obsolete as an error. Make its [Obsolete] a warning, or add [NotMapped].");

    public static readonly DiagnosticDescriptor NoEffectOnProjection = Rule.Warning(
        "KEEL026", "The attribute has no effect on a projection", "[{0}] has no effect on {1}, as a projection has no table. Remove it.");

    public static readonly DiagnosticDescriptor RowVersion = Rule.Error(
        "KEEL027",
        "[Timestamp] is not supported",
        "Keelson does not keep the row version {0}. Replace [Timestamp] with [ConcurrencyCheck].");

    public static readonly DiagnosticDescriptor InvalidRelationType = Rule.Error(
        "KEEL030", "The relation's type is wrong", "[{0}] on {1} needs {2}, and {3} is not. Change the type, or mark the class [Entity].");

    public static readonly DiagnosticDescriptor RelationNotNullable = Rule.Error(
        "KEEL031", "A relation must be nullable", "{0} is null until it is loaded. Declare it as {1}?, with no initial value.");

    public static readonly DiagnosticDescriptor ForeignKeyNotFound = Rule.Error(
        "KEEL032",
        "The relation has no foreign key",
        "No foreign key was found for {0}. Add {1} to {2}, or name the key with [ForeignKey(\"...\")].");

    public static readonly DiagnosticDescriptor ForeignKeyMismatch = Rule.Error(
        "KEEL033",
        "The foreign key does not match the key",
        "The foreign key of {0} is ({1}), but the key of {2} is ({3}). Give it the same types, in the same order and stored alike.");

    public static readonly DiagnosticDescriptor AmbiguousRelation = Rule.Error(
        "KEEL034",
        "The relation is ambiguous",
        "{0} could follow any of {1}. Choose one with [InverseProperty(\"...\")] or [ForeignKey(\"...\")].");

    public static readonly DiagnosticDescriptor RelationToKeyless = Rule.Error(
        "KEEL035",
        "A foreign key needs a key to refer to",
        "{0} needs the key of {1}, which is keyless. Give it a key, or remove the relation.");

    public static readonly DiagnosticDescriptor ImpossibleDeleteRule = Rule.Error(
        "KEEL036", "The delete rule cannot be carried out", "DeleteRule.{0} cannot be carried out on {1}. {2}, or choose another rule.");
}
