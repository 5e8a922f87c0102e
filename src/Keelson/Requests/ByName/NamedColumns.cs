using System.Text.Json;

namespace Keelson;

/// <summary>The columns of an entity or projection that a request may name.</summary>
internal sealed class NamedColumns
{
    private readonly List<NamedColumn> _columns;

    /// <param name="members">All of the row's columns.</param>
    /// <param name="describe">Names the column at a position.</param>
    /// <param name="allowed">Those that may be named, or null for all that every engine can compare and sort.</param>
    public NamedColumns(ImmutableArray<Expr> members, Func<int, RowMember> describe, IEnumerable<Expr>? allowed)
    {
        _columns = allowed is null
            ? [.. members.Select((member, i) => new NamedColumn(member, describe(i))).Where(column => column.IsComparable)]
            : [.. allowed.Select(expr => new NamedColumn(expr, describe(Position(expr))))];

        // Two members of a projection may be one node; an expression that only places nulls is no member itself.
        int Position(Expr expr) => members.IndexOf(expr) is >= 0 and var own ? own
            : members.Select(member => member.Node).ToList().IndexOf(expr.Node) is >= 0 and var placed ? placed
            : throw new ArgumentException(
                "Only the row's own columns have names. To allow something computed, select it into a projection.", nameof(allowed));
    }

    public static NamedColumns Of<T, TColumns>(Plan<TColumns> plan, RowReader<T> reader, Func<TColumns, IEnumerable<Expr>>? allowed) =>
        new(plan.Selection.Members, reader.Describe, allowed is null ? null : plan.Evaluate(allowed));

    /// <summary>Finds a column by its property's name or its own. The error does not tell a hidden column from a missing one.</summary>
    public NamedColumn Find(string? name, string verb) =>
        _columns.Find(column => column.Name == name)
        ?? _columns.Find(column => column.Name.Equals(name, StringComparison.OrdinalIgnoreCase))
        ?? _columns.Find(column => column.Member.Column!.Equals(name, StringComparison.OrdinalIgnoreCase))
        ?? throw new InvalidRequestException($"Cannot {verb} by {InvalidRequestException.Quote(name)}. "
            + (_columns.Count == 0 ? "No column is allowed." : $"Use one of: {string.Join(", ", _columns.Select(one => one.Name))}."));
}

/// <summary>A column that a request may name.</summary>
internal sealed class NamedColumn(Expr expr, RowMember member)
{
    public Expr Expr => expr;

    public RowMember Member => member;

    public string Name { get; } = Spell(member.Target![(member.Target!.LastIndexOf('.') + 1)..]);

    // What a column of a declared SQL type can do is known only to its engine, unless it holds an enum's names.
    public bool IsComparable =>
        expr.Storage.Type is not (StoreType.Bytes or >= StoreType.Json) && !(expr.Storage.IsUntyped && expr.Rank == expr.Node);

    /// <summary>A property's name as clients know it from JSON.</summary>
    public static string Spell(string property) => JsonNamingPolicy.CamelCase.ConvertName(property);
}
