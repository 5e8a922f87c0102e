using Keelson.Generators.Models;
using Keelson.Generators.Symbols;

namespace Keelson.Generators.Requests;

/// <summary>Reads a type marked <c>[Patch]</c> or <c>[Insert]</c>.</summary>
internal sealed class ChangesReader(RequestOutline record, bool isPatch)
{
    private const string Advice = "Name one with [Sets(nameof(...))], or add [NotMapped]";

    private readonly Dictionary<string, RequestMember> _setters = [];

    private bool IsManaged =>
        Annotations.Of(record.Entity.Type).Find(AttributeNames.Entity)!["Migrate"] as bool? ?? !record.Entity.IsKeyless;

    public static ChangesModel? ReadPatch(INamedTypeSymbol type, ReadContext context) => Read(type, isPatch: true, context);

    public static ChangesModel? ReadInsert(INamedTypeSymbol type, ReadContext context) => Read(type, isPatch: false, context);

    private static ChangesModel? Read(INamedTypeSymbol type, bool isPatch, ReadContext context) =>
        RequestOutline.Read(type, isPatch ? RequestAttributes.Patch : RequestAttributes.Insert, context) is { } record
            ? new(record.Type, isPatch, [.. record.Members.Select(new ChangesReader(record, isPatch).Read).OfType<ChangeMember>()])
            : null;

    private ChangeMember? Read(RequestMember member)
    {
        foreach (var stray in member.Marks.Where(mark => mark.FullName != RequestAttributes.Sets))
        {
            record.Context.Report(RequestDiagnostics.Misplaced, stray, "the type is no filter");
        }

        var sets = member.Marks.Find(RequestAttributes.Sets);
        return member.ValueType.TypeKind != TypeKind.Error
            && record.Column(member, sets?[0] as string ?? member.Name, sets?.Location ?? member.Location, Advice) is { } column
            && Fits(member, column)
                ? new(member.Name, column.Name, member.Presence == Presence.Optional)
                : null;
    }

    private bool Fits(RequestMember member, MappedProperty mapped)
    {
        var (context, aside) = (record.Context, record.Context.Aside());
        var column = TraitsReader.Apply(ColumnReader.Read(mapped, aside), mapped, record.Entity, isForeignKey: false, aside);
        var type = mapped.Property.Type.NonNullable();
        var wanted = type.ShortName() + (column.Has(ColumnTraits.Nullable) ? "?" : "");
        var isOptional = member.Presence == Presence.Optional;
        if (Obstacle(column) is { } obstacle)
        {
            context.Report(RequestDiagnostics.NotWritable, member.Location, member.Label, mapped.Property.Label, obstacle);
        }
        else if (isPatch && !isOptional && !member.Symbol.IsRequired)
        {
            context.Report(RequestDiagnostics.NotOptional, member.Location, member.Label, wanted);
        }
        else if (!member.ValueType.NonNullable().Is(type) || (member.ValueType.IsDeclaredNullable() && !column.Has(ColumnTraits.Nullable)))
        {
            record.ReportType(member, mapped.Property.Label, $"{wanted} or Optional<{wanted}>");
        }
        else if (!isPatch && isOptional && !CanBeLeftOut(column))
        {
            context.Report(RequestDiagnostics.NoDefault, member.Location, member.Label, mapped.Property.Label, wanted);
        }
        else
        {
            _setters.Add(mapped.Name, member);
            return true;
        }

        return false;
    }

    private string? Obstacle(ColumnModel column) => column switch
    {
        _ when _setters.TryGetValue(column.Member.Name, out var other) => $"{other.Label} sets it already",
        _ when column.Has(ColumnTraits.Computed) => "it is computed",
        _ when isPatch && column.Has(ColumnTraits.Key) => "the key picks the row",
        _ when isPatch && column.Has(ColumnTraits.OmitFromUpdate) => "updates leave it out",
        _ when !isPatch && column.Has(ColumnTraits.OmitFromInsert) => "inserts leave it out",
        _ => null,
    };

    // A table that Keelson does not manage may have defaults that the model does not tell of.
    private bool CanBeLeftOut(ColumnModel column) =>
        column.HasDefault || column.Has(ColumnTraits.Nullable | ColumnTraits.Identity | ColumnTraits.GeneratedGuid) || !IsManaged;
}
