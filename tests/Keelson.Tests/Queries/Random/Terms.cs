using CsCheck;

namespace Keelson.Tests.Queries;

/// <summary>One expression, written both as a query and as plain C#.</summary>
internal sealed record Term<T>(string Text, Func<CrateColumns, Expr<T>> Query, Func<Crate, T> List)
{
    public override string ToString() => Text;
}

/// <summary>Random crates, and random expressions over them.</summary>
internal static class Terms
{
    private static readonly Gen<int?> Numbers = Gen.OneOf<int?>(null, -3, 0, 1, 2, 7);
    private static readonly Gen<string?> Texts = Gen.OneOf<string?>(null, "", "a", "A", "ab", "a ", "b_", "%");
    private static readonly Gen<decimal> Fees =
        Gen.OneOf(-10.5m, -2m, 0m, 0.1m, 9.5m, 9.50m, 100m, 98765432109876543.21m, 98765432109876543.22m);

    private static readonly Gen<DateTime?> Times = Gen.OneOf<long?>(null, 0, 10, 5_000_000, 600_000_000, 864_000_000_000)
        .Select(ticks => ticks is null ? (DateTime?)null : new DateTime(2031, 3, 10, 0, 0, 0, DateTimeKind.Utc).AddTicks(ticks.Value));

    public static Gen<Crate> Crates { get; } = Gen.Select(Texts, Texts, Numbers, Numbers, Fees, Gen.Bool, Times, (label, owner, bay, weight, fee, closed, at) =>
        new Crate { Label = label ?? "z", Owner = owner, Bay = bay, Weight = weight ?? 5, Fee = fee, Sealed = closed, PackedAt = at });

    public static Gen<Term<decimal>> Fee { get; } = Among<decimal>(
        new("Fee", c => c.Fee, c => c.Fee),
        new("Fee * Weight", c => c.Fee * c.Weight, c => c.Fee * c.Weight),
        new("Fee - 0.1", c => c.Fee - 0.1m, c => c.Fee - 0.1m));

    public static Gen<Term<DateTime?>> Time { get; } = Gen.Const(new Term<DateTime?>("PackedAt", c => c.PackedAt, c => c.PackedAt));

    public static Gen<Term<string?>> Text { get; } = Among<string?>(
        new("Owner", c => c.Owner, c => c.Owner),
        new("Label", c => c.Label!, c => c.Label),
        new("Owner + Label", c => c.Owner + c.Label, c => c.Owner + c.Label),
        new("Owner.Trim()", c => c.Owner.Trim(), c => c.Owner?.Trim()));

    public static Gen<Term<int?>> Number(int depth)
    {
        var leaf = Gen.OneOf(
            Among<int?>(new("Bay", c => c.Bay, c => c.Bay), new("Weight", c => c.Weight.AsNullable(), c => c.Weight)),
            Constant(Numbers));
        return depth == 0 ? leaf : Gen.OneOf(leaf, Gen.Select(Number(depth - 1), Number(depth - 1), Gen.Int[0, 4], Term<int?> (a, b, kind) => kind switch
        {
            0 => new($"({a} + {b})", c => a.Query(c) + b.Query(c), c => a.List(c) + b.List(c)),
            1 => new($"({a} * {b})", c => a.Query(c) * b.Query(c), c => a.List(c) * b.List(c)),
            2 => new($"({a} / 2)", c => a.Query(c) / 2, c => a.List(c) / 2),
            3 => new($"({a} % 3)", c => a.Query(c) % 3, c => a.List(c) % 3),
            _ => new($"({a} ?? {b})", c => a.Query(c).Coalesce(b.Query(c)), c => a.List(c) ?? b.List(c)),
        }));
    }

    public static Gen<Term<bool>> Condition(int depth)
    {
        var leaf = Gen.OneOf(
            Gen.Const(new Term<bool>("Sealed", c => c.Sealed, c => c.Sealed)),
            Comparison(Number(1), Number(1)),
            Comparison(Text, Gen.OneOf(Text, Constant(Texts))),
            Comparison(Fee, Gen.OneOf(Fee, Constant(Fees))),
            Comparison(Time, Constant(Times)),
            Membership(Number(1), Numbers),
            Membership(Text, Texts),
            Membership(Fee, Fees),
            Gen.Select(Text, Texts.Select(text => text ?? "b"), Gen.Int[0, 2], TextTest));
        return depth == 0 ? leaf : Gen.OneOf(leaf, Gen.Select(Condition(depth - 1), Condition(depth - 1), Gen.Int[0, 3], Term<bool> (a, b, kind) => kind switch
        {
            0 => new($"({a} && {b})", c => a.Query(c) && b.Query(c), c => a.List(c) && b.List(c)),
            1 => new($"({a} || {b})", c => a.Query(c) || b.Query(c), c => a.List(c) || b.List(c)),
            2 => new($"({a}) == ({b})", c => a.Query(c) == b.Query(c), c => a.List(c) == b.List(c)),
            _ => new($"!({a})", c => !a.Query(c), c => !a.List(c)),
        }));
    }

    public static IComparer<T> Order<T>() => typeof(T) == typeof(string) ? (IComparer<T>)StringComparer.Ordinal : Comparer<T>.Default;

    private static Gen<Term<T>> Among<T>(params Term<T>[] terms) => Gen.OneOf(terms);

    private static Gen<Term<T>> Constant<T>(Gen<T> values) =>
        values.Select(value => new Term<T>($"[{value}]", _ => Sql.Value(value), _ => value));

    private static Gen<Term<bool>> Membership<T>(Gen<Term<T>> terms, Gen<T> values) => Gen.Select(terms, values.Array[0, 3], (term, items) =>
        new Term<bool>($"{term} in [{string.Join('|', items)}]", c => term.Query(c).In(items), c => items.Contains(term.List(c))));

    private static Gen<Term<bool>> Comparison<T>(Gen<Term<T>> left, Gen<Term<T>> right) => Gen.Select(left, right, Gen.Int[0, 5], Term<bool> (a, b, kind) =>
    {
        // Null where C#'s lifted operators are false.
        int? Sign(Crate c) => a.List(c) is { } x && b.List(c) is { } y ? Order<T>().Compare(x, y) : null;
        return kind switch
        {
            0 => new($"{a} == {b}", c => a.Query(c) == b.Query(c), c => Equals(a.List(c), b.List(c))),
            1 => new($"{a} != {b}", c => a.Query(c) != b.Query(c), c => !Equals(a.List(c), b.List(c))),
            2 => new($"{a} < {b}", c => a.Query(c) < b.Query(c), c => Sign(c) < 0),
            3 => new($"{a} <= {b}", c => a.Query(c) <= b.Query(c), c => Sign(c) <= 0),
            4 => new($"{a} > {b}", c => a.Query(c) > b.Query(c), c => Sign(c) > 0),
            _ => new($"{a} >= {b}", c => a.Query(c) >= b.Query(c), c => Sign(c) >= 0),
        };
    });

    private static Term<bool> TextTest(Term<string?> a, string part, int kind) => kind switch
    {
        0 => new(
            $"{a} contains [{part}]", c => a.Query(c).Contains(part), c => a.List(c)?.Contains(part, StringComparison.Ordinal) ?? false),
        1 => new(
            $"{a} starts [{part}]", c => a.Query(c).StartsWith(part), c => a.List(c)?.StartsWith(part, StringComparison.Ordinal) ?? false),
        _ => new($"{a} ends [{part}]", c => a.Query(c).EndsWith(part), c => a.List(c)?.EndsWith(part, StringComparison.Ordinal) ?? false),
    };
}
