namespace Keelson.Generators.Symbols;

/// <summary>The metadata names of the attributes that the generator reads.</summary>
internal static class AttributeNames
{
    public const string BelongsTo = "Keelson.BelongsToAttribute";
    public const string Check = "Keelson.CheckAttribute";
    public const string Collation = "Keelson.CollationAttribute";
    public const string Computed = "Keelson.ComputedAttribute";
    public const string ConvertWith = "Keelson.ConvertWithAttribute`1";
    public const string Default = "Keelson.DefaultAttribute";
    public const string Digits = "Keelson.DigitsAttribute";
    public const string Entity = "Keelson.EntityAttribute";
    public const string HasMany = "Keelson.HasManyAttribute";
    public const string HasOne = "Keelson.HasOneAttribute";
    public const string Indexed = "Keelson.IndexedAttribute";
    public const string ManyToMany = "Keelson.ManyToManyAttribute`1";
    public const string Json = "Keelson.JsonAttribute`1";
    public const string Model = "Keelson.ModelAttribute";
    public const string Naming = "Keelson.NamingAttribute";
    public const string Omit = "Keelson.OmitAttribute";
    public const string PolymorphicName = "Keelson.PolymorphicNameAttribute";
    public const string Projection = "Keelson.ProjectionAttribute";
    public const string References = "Keelson.ReferencesAttribute`1";
    public const string RenamedFrom = "Keelson.RenamedFromAttribute";
    public const string Searchable = "Keelson.SearchableAttribute";
    public const string SqlType = "Keelson.SqlTypeAttribute";
    public const string StoredAs = "Keelson.StoredAsAttribute";
    public const string Unique = "Keelson.UniqueAttribute";

    public const string ProvidesCatalog = "Keelson.Infrastructure.ProvidesCatalogAttribute";
    public const string ProvidesEngine = "Keelson.Infrastructure.ProvidesEngineAttribute";

    public const string ConcurrencyCheck = Validation + "ConcurrencyCheckAttribute";
    public const string Key = Validation + "KeyAttribute";
    public const string Length = Validation + "LengthAttribute";
    public const string MaxLength = Validation + "MaxLengthAttribute";
    public const string Required = Validation + "RequiredAttribute";
    public const string StringLength = Validation + "StringLengthAttribute";
    public const string Timestamp = Validation + "TimestampAttribute";

    public const string Column = Schema + "ColumnAttribute";
    public const string DatabaseGenerated = Schema + "DatabaseGeneratedAttribute";
    public const string ForeignKey = Schema + "ForeignKeyAttribute";
    public const string InverseProperty = Schema + "InversePropertyAttribute";
    public const string NotMapped = Schema + "NotMappedAttribute";
    public const string Table = Schema + "TableAttribute";

    public const string JsonConverter = Serialization + "JsonConverterAttribute";
    public const string JsonExtensionData = Serialization + "JsonExtensionDataAttribute";
    public const string JsonIgnore = Serialization + "JsonIgnoreAttribute";
    public const string JsonInclude = Serialization + "JsonIncludeAttribute";
    public const string JsonPropertyName = Serialization + "JsonPropertyNameAttribute";
    public const string JsonSerializable = Serialization + "JsonSerializableAttribute";

    public const string CompilerGenerated = "System.Runtime.CompilerServices.CompilerGeneratedAttribute";
    public const string Flags = "System.FlagsAttribute";
    public const string Obsolete = "System.ObsoleteAttribute";
    public const string SetsRequiredMembers = "System.Diagnostics.CodeAnalysis.SetsRequiredMembersAttribute";

    private const string Validation = "System.ComponentModel.DataAnnotations.";
    private const string Serialization = "System.Text.Json.Serialization.";
    private const string Schema = Validation + "Schema.";

    /// <summary>Whether an attribute declares a relation property.</summary>
    public static bool IsRelation(string name) => name is BelongsTo or HasOne or HasMany or ManyToMany;

    /// <summary>Whether an attribute means something only on a column. Validation attributes have other uses, so they do not.</summary>
    public static bool IsForColumns(string name) => name
        is Check or Collation or Computed or ConvertWith or Default or Digits or Indexed or Omit or References or RenamedFrom or SqlType
        or Json or Searchable or StoredAs or Unique or ConcurrencyCheck or Key or Column or DatabaseGenerated;
}
