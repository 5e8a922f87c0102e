using System.Collections.Concurrent;

namespace Keelson;

/// <summary>One form of a write of entities: its statement for one, and those for several at once where it has them.</summary>
/// <param name="table">The entities' table.</param>
/// <param name="ofOne">The statement, which takes all of an entity's values.</param>
/// <param name="written">The positions of the columns that it stores.</param>
/// <param name="returned">The positions of the columns that it reads back.</param>
internal sealed class EntityWrite(EntityStatements table, StatementNode ofOne, ImmutableArray<int> written, ImmutableArray<int> returned)
{
    // Enough to make a statement's own cost vanish, and few enough that the server works on one while the next is sent.
    private const int MostListed = 2048;
    private const int AnyCount = 0;

    private readonly FixedStatement _ofOne = new(ofOne);
    private readonly ImmutableArray<int> _limited = written.RemoveAll(position => !table.Model.Columns[position].IsLimited);

    public EntityStatements Table { get; } = table;

    /// <summary>How many values an entity has.</summary>
    public int Stride { get; } = table.Columns.Length;

    public ImmutableArray<int> Written { get; } = written;

    public ImmutableArray<int> Returned { get; } = returned;

    /// <summary>Makes the statement for so many entities. What it reads back must come in their order.</summary>
    public Func<int, StatementNode>? FromRows { get; init; }

    /// <summary>Makes the statement for any number of entities. What it reads back must come in their order.</summary>
    public Func<ListSource, StatementNode>? FromLists { get; init; }

    /// <summary>The positions of the columns that <see cref="FromLists"/> needs.</summary>
    public ImmutableArray<int> Listed { get; init; } = written;

    /// <summary>The positions of the columns in which the entities of one statement must differ, if there are such.</summary>
    public ImmutableArray<int> Distinct { get; init; } = [];

    /// <summary>Makes the failure for writing only so many of so many rows; null if that is none.</summary>
    public Func<long, int, KeelsonException>? Shortfall { get; init; }

    private ConcurrentDictionary<int, FixedStatement> OfMany => field ??= new(1, 3);

    // A list's items are plain values of one type, which the engine cannot tell for a column whose SQL type is its own.
    public bool TakesLists(Dialect dialect) => dialect.TakesColumnLists
        && FromLists is not null
        && Listed.All(position => Table.Model.Columns[position].Codec is { IsUntyped: false, Type: <= StoreType.Json });

    /// <summary>How many entities one statement can take. Half of its parameters are left for an upsert's own values.</summary>
    public int MostRows(Dialect dialect) => TakesLists(dialect) ? MostListed
        : FromRows is null ? 1
        : Math.Clamp(dialect.MaxParameters / 2 / Written.Length, 1, dialect.MaxRowsPerInsert);

    /// <summary>The command for the entities whose values are given.</summary>
    public Command For(Dialect dialect, ReadOnlyMemory<SqlValue> values) => values.Length == Stride
        ? _ofOne.With(dialect, values)
        : OfMany.GetOrAdd(TakesLists(dialect) ? AnyCount : values.Length / Stride, Build).With(dialect, values);

    /// <summary>Whether its command has a result to read, and not only an outcome.</summary>
    public bool GivesRows(Command command) => !Returned.IsEmpty && command.Statement.ReportedKey is null;

    public void CheckFit(ReadOnlySpan<SqlValue> row)
    {
        foreach (var position in _limited)
        {
            Fit.Check(Table.Name, Table.Model.Columns[position], row[position]);
        }
    }

    /// <summary>Runs it for one entity, and puts what it reads back among that entity's values.</summary>
    /// <returns>How many rows it wrote.</returns>
    public async ValueTask<long> RunAsync(Executor executor, Memory<SqlValue> row, CancellationToken cancellationToken)
    {
        CheckFit(row.Span);
        var command = _ofOne.With(executor.Dialect, row);
        if (GivesRows(command))
        {
            var returned = new Rows<bool>(executor, command, new ReturnedValues().Into(this, row), Access.Write);
            return await returned.OneAsync(Expect.FirstOrDefault, cancellationToken).ConfigureAwait(false) ? 1 : 0;
        }

        return Take(await executor.RunAsync(command, cancellationToken).ConfigureAwait(false), row.Span);
    }

    /// <summary>Puts a reported key among an entity's values, and gives the number of rows that were written.</summary>
    public long Take(Outcome outcome, Span<SqlValue> row)
    {
        if (!Returned.IsEmpty)
        {
            row[Returned[0]] = SqlValue.Of(outcome.Key);
        }

        return outcome.Rows;
    }

    private FixedStatement Build(int count) =>
        new(count == AnyCount ? FromLists!(new([.. Listed.Select(position => Table.Slot(position))], Stride)) : FromRows!(count));
}
