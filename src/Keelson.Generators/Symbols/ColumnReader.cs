using Keelson.Generators.Diagnostics;
using Keelson.Generators.Models;

namespace Keelson.Generators.Symbols;

/// <summary>Reads what a column's attributes say of its definition: limits, SQL type, collation, default and expression.</summary>
internal static class ColumnReader
{
    private const int DigitsOfUInt64 = 20;
    private const int GreatestScale = 28;

    public static ColumnModel Read(MappedProperty mapped, ReadContext context)
    {
        var (property, member) = mapped;
        var annotations = property.Annotations;
        var (precision, scale) = Digits(mapped, context);
        var column = new ColumnModel(member, ColumnTraits.None)
        {
            MaxLength = MaxLength(mapped, context),
            Precision = precision,
            Scale = scale,
            RenamedFrom = FormerName(annotations, member.Column, context),
            SqlType = SqlTypes(annotations, context),
            Collation = ByEngine(
                annotations.Named(AttributeNames.Collation)
                    .Where(one => Suits(one, member, type => type.StoreType == StoreType.Text, "text", context)),
                one => context.Text(one, one[0], "a name"),
                context),
            Computed = ByEngine(annotations.Named(AttributeNames.Computed), one => context.Text(one, one[0], "an expression"), context),
        };
        return WithDefaults(column, property, context);
    }

    public static string? FormerName(IEnumerable<Annotation> annotations, string current, ReadContext context)
    {
        if (annotations.Find(AttributeNames.RenamedFrom) is not { } renamed)
        {
            return null;
        }

        var former = context.Text(renamed, renamed[0], "a name");
        if (former == current)
        {
            context.Report(ModelDiagnostics.InvalidArgument, renamed, $"Give it the former name: '{current}' is the present one");
        }

        return former;
    }

    private static ColumnModel WithDefaults(ColumnModel column, DataProperty property, ReadContext context)
    {
        List<Annotation> defaults = [];
        foreach (var one in property.Annotations.Named(AttributeNames.Default))
        {
            if (column.Computed.Count > 0)
            {
                context.Report(ModelDiagnostics.ConflictingAttributes, one, "[Computed]");
            }
            else if ((one[0] is null) == (one["Sql"] is null))
            {
                context.Report(ModelDiagnostics.InvalidArgument, one, "Give it either a constant that is not null, or Sql");
            }
            else
            {
                defaults.Add(one);
            }
        }

        // Both kinds are read together, since an engine may have only one default of either.
        var all = ByEngine(
            defaults,
            one => one[0] is null ? context.Text(one, one["Sql"], "an expression") : DefaultReader.Read(one, column, context),
            context);
        var isSql = all.ToLookup(text => defaults.First(one => (one["Engine"] ?? EngineText.AnyEngine).Equals(text.Engine))[0] is null);
        return column with { DefaultSql = [.. isSql[true]], Default = [.. isSql[false]] };
    }

    private static EquatableArray<EngineText> SqlTypes(IReadOnlyList<Annotation> annotations, ReadContext context)
    {
        var column = annotations.Find(AttributeNames.Column);
        var specific = ByEngine(annotations.Named(AttributeNames.SqlType), one => context.Text(one, one[0], "a type"), context);
        return context.OptionalText(column, column?["TypeName"], "a type") is { } general
            ? [new(EngineText.AnyEngine, general), .. specific]
            : specific;
    }

    private static EquatableArray<EngineText> ByEngine(
        IEnumerable<Annotation> annotations, Func<Annotation, string?> read, ReadContext context)
    {
        List<EngineText> texts = [];
        foreach (var one in annotations)
        {
            var engine = context.Engine(one, one.FullName == AttributeNames.SqlType ? one[1] ?? "" : one["Engine"]);
            if (texts.Exists(text => text.Engine == (engine ?? EngineText.AnyEngine)))
            {
                context.Report(ModelDiagnostics.RepeatedForEngine, one, engine ?? "all engines");
            }
            else if (read(one) is { } text)
            {
                texts.Add(new(engine ?? EngineText.AnyEngine, text));
            }
        }

        return [.. texts];
    }

    private static int MaxLength(MappedProperty mapped, ReadContext context)
    {
        // On a converted collection these attributes count its items, which says nothing of the stored text.
        var (property, member) = mapped;
        if (member.Mapping is ConverterMapping or JsonMapping or ArrayMapping
            && property.Type.AllInterfaces.Any(face => face.SpecialType == SpecialType.System_Collections_IEnumerable)
            && property.Type.SpecialType != SpecialType.System_String)
        {
            return 0;
        }

        List<int> limits = member.Mapping.Stored == BuiltInType.Char ? [1] : [];
        foreach (var one in property.Annotations)
        {
            var limit = one.FullName switch
            {
                AttributeNames.MaxLength => one[0] is -1 ? null : one[0],
                AttributeNames.StringLength => one[0],
                AttributeNames.Length => one[1],
                _ => null,
            };
            if (limit is not int length
                || !Suits(one, member, type => type.StoreType is StoreType.Text or StoreType.Bytes, "text or bytes", context))
            {
                continue;
            }

            if (length < 1)
            {
                context.Report(ModelDiagnostics.InvalidArgument, one, "Give it a greatest length of 1 or more");
            }
            else if (length < int.MaxValue)
            {
                limits.Add(length);
            }
        }

        return limits.DefaultIfEmpty().Min();
    }

    private static (int Precision, int Scale) Digits(MappedProperty mapped, ReadContext context)
    {
        if (mapped.Property.Annotations.Find(AttributeNames.Digits) is not { } digits
            || !Suits(digits, mapped.Member, type => type == BuiltInType.Decimal, "a decimal", context))
        {
            return (mapped.Member.Mapping.Stored == BuiltInType.UInt64 ? DigitsOfUInt64 : 0, 0);
        }

        if (digits[0] is int precision and > 0 && digits[1] is int scale and >= 0 and <= GreatestScale && scale <= precision)
        {
            return (precision, scale);
        }

        context.Report(
            ModelDiagnostics.InvalidArgument,
            digits,
            $"Give it a precision of 1 or more, and a scale from 0 to the precision, at most {GreatestScale}");
        return default;
    }

    private static bool Suits(Annotation annotation, MemberModel member, Func<BuiltInType, bool> test, string suited, ReadContext context)
    {
        if (member.Mapping is InvalidMapping)
        {
            return false;
        }

        var suits = test(member.Mapping.Stored);
        if (!suits)
        {
            context.Report(ModelDiagnostics.WrongType, annotation, suited);
        }

        return suits;
    }
}
