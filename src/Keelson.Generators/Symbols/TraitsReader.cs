using Keelson.Generators.Diagnostics;
using Keelson.Generators.Models;

namespace Keelson.Generators.Symbols;

/// <summary>Decides how a column takes part in reads and writes.</summary>
internal static class TraitsReader
{
    public static ColumnModel Apply(ColumnModel column, MappedProperty mapped, EntityOutline entity, bool isForeignKey, ReadContext context)
    {
        var property = mapped.Property;
        var annotations = property.Annotations;
        var generation = annotations.Find(AttributeNames.DatabaseGenerated);
        var option = context.Choice<DatabaseGeneratedOption>(generation, generation?[0]);
        if (column.Computed.Count > 0 && option is DatabaseGeneratedOption.None or DatabaseGeneratedOption.Identity)
        {
            context.Report(ModelDiagnostics.ConflictingAttributes, generation!, "[Computed]");
        }

        if (annotations.Find(AttributeNames.Timestamp) is { } timestamp)
        {
            context.Report(ModelDiagnostics.RowVersion, timestamp.Location, property.Label);
        }

        var traits = Omissions(mapped, context)
            | When(column.Computed.Count > 0 || option == DatabaseGeneratedOption.Computed, ColumnTraits.Computed)
            | When(annotations.Has(AttributeNames.ConcurrencyCheck), ColumnTraits.ConcurrencyCheck);
        var generated = When(option == DatabaseGeneratedOption.Identity, ColumnTraits.OmitFromInsert | ColumnTraits.OmitFromUpdate);
        if (!entity.Key.Contains(mapped))
        {
            if (entity.IsKeyless && annotations.Find(AttributeNames.Key) is { } key)
            {
                context.Report(ModelDiagnostics.ConflictingAttributes, key, "Keyless = true");
            }

            return column with { Traits = traits | generated | When(IsNullable(mapped), ColumnTraits.Nullable) };
        }

        column = column with { Traits = traits | ColumnTraits.Key };
        CheckKey(column, property, context);
        var ofKey = entity.Key.Count == 1 && !isForeignKey ? KeyGeneration(column, property, option, context) : null;
        return column with { Traits = column.Traits | (ofKey ?? generated) };
    }

    /// <summary>Whether a column that is no part of the key may hold null.</summary>
    public static bool IsNullable(MappedProperty mapped) =>
        mapped.Member.AcceptsNull && !mapped.Property.Annotations.Has(AttributeNames.Required);

    /// <summary>Gives null for a key that nothing generates by convention.</summary>
    private static ColumnTraits? KeyGeneration(
        ColumnModel column, DataProperty property, DatabaseGeneratedOption? option, ReadContext context)
    {
        if (option == DatabaseGeneratedOption.None || column.Member.Mapping is not (BuiltInMapping or WrapperMapping))
        {
            return null;
        }

        var byDefault = column.DefaultSql.Count > 0
            && (option == DatabaseGeneratedOption.Identity || column.Has(ColumnTraits.OmitFromInsert));
        switch (column.Member.Mapping.Stored.StoreType)
        {
            case StoreType.Int16 or StoreType.Int32 or StoreType.Int64 or StoreType.Guid when byDefault:
                return ColumnTraits.OmitFromInsert;
            case StoreType.Int16 or StoreType.Int32 or StoreType.Int64 when column.HasDefault:
                context.Report(
                    ModelDiagnostics.InvalidKey,
                    property.Location,
                    property.Label,
                    "it would be both numbered by the database and given a default",
                    "Remove [Default], or add [DatabaseGenerated] with None, or with Identity to have a SQL default fill it");
                return null;
            case StoreType.Int16 or StoreType.Int32 or StoreType.Int64:
                return ColumnTraits.Identity;
            case StoreType.Guid when !column.Has(ColumnTraits.OmitFromInsert):
                return ColumnTraits.GeneratedGuid;
            default:
                return null;
        }
    }

    private static void CheckKey(ColumnModel column, DataProperty property, ReadContext context)
    {
        if (column.Member.AcceptsNull)
        {
            var remedy = $"Declare it as {property.Type.NonNullable().ShortName()}";
            context.Report(ModelDiagnostics.InvalidKey, property.Location, property.Label, "it is nullable", remedy);
        }

        if (column.Has(ColumnTraits.Computed))
        {
            const string Remedy = "Choose another key, and mark this one [Unique]";
            context.Report(ModelDiagnostics.InvalidKey, property.Location, property.Label, "it is computed", Remedy);
        }
    }

    private static ColumnTraits Omissions(MappedProperty mapped, ReadContext context)
    {
        var traits = ColumnTraits.None;
        foreach (var omit in mapped.Property.Annotations.Named(AttributeNames.Omit))
        {
            var from = (Writes)(omit[0] as int? ?? 0);
            var whenNull = omit["WhenNull"] is true;
            if (from is not (Writes.Insert or Writes.Update or (Writes.Insert | Writes.Update)))
            {
                context.Report(ModelDiagnostics.InvalidArgument, omit, "Give it Writes.Insert, Writes.Update or both");
            }
            else if (whenNull && !mapped.Member.AcceptsNull)
            {
                context.Report(ModelDiagnostics.WrongType, omit.Location, "Omit(WhenNull = true)", omit.Owner, "a nullable property");
            }
            else
            {
                traits |= When(from.HasFlag(Writes.Insert), whenNull ? ColumnTraits.OmitNullFromInsert : ColumnTraits.OmitFromInsert)
                    | When(from.HasFlag(Writes.Update), whenNull ? ColumnTraits.OmitNullFromUpdate : ColumnTraits.OmitFromUpdate);
            }
        }

        return traits;
    }

    private static ColumnTraits When(bool condition, ColumnTraits traits) => condition ? traits : ColumnTraits.None;
}
