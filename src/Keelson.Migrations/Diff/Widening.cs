namespace Keelson;

/// <summary>Tells a change of type that holds every old value from one that may not.</summary>
internal static class Widening
{
    public static bool HoldsEveryValue(SchemaColumn old, SchemaColumn target, SchemaWriter writer) =>
        KindHolds(old, target)
            && (IsStandard(old, writer) && IsStandard(target, writer) || DeclaredHolds(old.Type, target.Type, writer.Dialect));

    private static bool IsStandard(SchemaColumn column, SchemaWriter writer) =>
        column.Kind is { } kind && writer.Dialect.Normalize(column.Type) == writer.Dialect.Normalize(writer.TypeOf(kind, column));

    private static bool KindHolds(SchemaColumn old, SchemaColumn target) => (old.Kind, target.Kind) switch
    {
        (StoreType.Decimal, StoreType.Decimal) =>
            target.Precision is null || (target.Scale >= old.Scale && target.Precision - target.Scale >= old.Precision - old.Scale),
        var (from, to) when from == to => target.MaxLength is null || target.MaxLength >= old.MaxLength,
        ({ } from, StoreType.Decimal) when from.IsInteger() => target.Precision is null || target.Precision - target.Scale >= Digits(from),
        ({ } from, { } to) when from.IsInteger() && to.IsInteger() => to > from,
        (StoreType.Int16, StoreType.Single) or (StoreType.Int16 or StoreType.Int32 or StoreType.Single, StoreType.Double) => true,
        (StoreType.DateTime or StoreType.DateTimeOffset or StoreType.ZonelessDateTime or StoreType.DateOnly, { } to) => to.IsDateTime(),
        _ => false,
    };

    private static int Digits(StoreType integer) => integer switch { StoreType.Int16 => 5, StoreType.Int32 => 10, _ => 19 };

    // Of a type that the user spelled, only a greater first number, as from varchar(40) to varchar(60), is known to be wider.
    private static bool DeclaredHolds(string old, string target, Dialect dialect)
    {
        var (before, after) = (dialect.Normalize(old).Split(' '), dialect.Normalize(target).Split(' '));
        var size = Array.IndexOf(before, "(") + 1;
        return before.Length == after.Length && before.Index().All(word => word.Item == after[word.Index]
            || (word.Index == size && int.TryParse(word.Item, out var from) && int.TryParse(after[size], out var to) && to >= from));
    }
}
