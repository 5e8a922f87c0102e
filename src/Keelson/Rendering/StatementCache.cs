using System.Collections.Concurrent;

namespace Keelson.Infrastructure;

/// <summary>A dialect's SQL by shape of tree, within a bound on memory.</summary>
internal sealed class StatementCache
{
    // Counted in tokens and characters, so that a few huge statements weigh as much as many small ones: about 16 MB.
    private const int Capacity = 16 << 20;
    private const int TokenWeight = 16;

    private readonly ConcurrentDictionary<ShapeToken[], Statement> _statements = new(new ShapeComparer());
    private readonly ConcurrentDictionary<ShapeToken[], Statement>.AlternateLookup<ReadOnlySpan<ShapeToken>> _lookup;
    private int _weight;

    public StatementCache() => _lookup = _statements.GetAlternateLookup<ReadOnlySpan<ShapeToken>>();

    public Command Compile(Dialect dialect, StatementNode node)
    {
        using var shape = Shape.Of(node);
        if (!_lookup.TryGetValue(shape.Tokens, out var statement))
        {
            statement = StatementRenderer.Render(dialect, shape, node);
            Keep(shape.Tokens, statement);
        }

        return statement.With(shape.CopyValues());
    }

    private void Keep(ReadOnlySpan<ShapeToken> tokens, Statement statement)
    {
        var weight = (tokens.Length * TokenWeight) + (statement.Sql.Length * sizeof(char));
        if (weight > Capacity / 16)
        {
            return;
        }

        // Starting over costs each shape in use one rendering, and spares every hit the upkeep of an order of use.
        if (Interlocked.Add(ref _weight, weight) > Capacity)
        {
            _statements.Clear();
            Volatile.Write(ref _weight, weight);
        }

        _lookup.TryAdd(tokens, statement);
    }

    private sealed class ShapeComparer : IEqualityComparer<ShapeToken[]>, IAlternateEqualityComparer<ReadOnlySpan<ShapeToken>, ShapeToken[]>
    {
        public bool Equals(ShapeToken[]? x, ShapeToken[]? y) => Equals(x.AsSpan(), y!);

        public int GetHashCode(ShapeToken[] obj) => GetHashCode(obj.AsSpan());

        public ShapeToken[] Create(ReadOnlySpan<ShapeToken> alternate) => alternate.ToArray();

        public bool Equals(ReadOnlySpan<ShapeToken> alternate, ShapeToken[] other) => alternate.SequenceEqual(other);

        public int GetHashCode(ReadOnlySpan<ShapeToken> alternate)
        {
            var hash = 0UL;
            foreach (var token in alternate)
            {
                hash = (ulong.RotateLeft(hash, 5) ^ (ulong)token.Number) * 0x9E3779B97F4A7C15;
            }

            return (int)(hash >> 32);
        }
    }
}
