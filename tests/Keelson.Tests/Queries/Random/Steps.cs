using CsCheck;

namespace Keelson.Tests.Queries;

/// <summary>One step of a query, written both for the database and for a list.</summary>
internal sealed record Step(
    string Text, Func<Query<Crate, CrateColumns>, Query<Crate, CrateColumns>> Query, Func<IEnumerable<Crate>, IEnumerable<Crate>> List)
{
    public override string ToString() => Text;
}

/// <summary>Random filters, sorts and pages.</summary>
internal static class Steps
{
    private static readonly Gen<Step> Any = Gen.OneOf(
        Terms.Condition(2).Select(term => new Step($"Where({term})", q => q.Where(term.Query), l => l.Where(term.List))),
        Gen.OneOf(Sort(Terms.Number(1)), Sort(Terms.Text), Sort(Terms.Fee), Sort(Terms.Time), Sort(Terms.Condition(0))),
        Gen.OneOf(
            Gen.Int[-1, 10].Select(count => new Step($"Skip({count})", q => q.Skip(count), l => l.Skip(count))),
            Gen.Int[-1, 40].Select(count => new Step($"Take({count})", q => q.Take(count), l => l.Take(count))),
            Gen.Const(new Step("Distinct()", q => q.Distinct(), l => l.Distinct()))));

    /// <summary>Several steps as one. They start from the order of the keys, so that every later order is total.</summary>
    public static Gen<Step> Chain(int most) => Any.Array[0, most].Select(steps => new Step(
        string.Join<Step>('.', steps),
        query => steps.Aggregate(query.OrderBy(c => c.Id), (q, step) => step.Query(q)),
        list => steps.Aggregate<Step, IEnumerable<Crate>>(list.OrderBy(c => c.Id), (l, step) => step.List(l))));

    private static Gen<Step> Sort<T>(Gen<Term<T>> keys) => Gen.Select(keys, Gen.Bool, Step (key, descending) => descending
        ? new($"OrderByDescending({key})", q => q.OrderByDescending(key.Query), l => l.OrderByDescending(key.List, Terms.Order<T>()))
        : new($"OrderBy({key})", q => q.OrderBy(key.Query), l => l.OrderBy(key.List, Terms.Order<T>())));
}
