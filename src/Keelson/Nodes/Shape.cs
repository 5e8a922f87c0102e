using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Keelson.Infrastructure;

/// <summary>
/// A tree flattened into the tokens that decide its SQL, with its values set apart. Two trees with equal tokens render
/// alike, so the tokens are the key of the SQL cache, and no value is ever kept there.
/// </summary>
internal sealed class Shape : IDisposable
{
    private const int MostTokensKept = 4096;

    [ThreadStatic]
    private static Shape? spare;

    private readonly List<ShapeToken> _tokens = [];
    private readonly Numbering<ValueNode> _values = new();
    private readonly Numbering<Alias> _aliases = new();
    private readonly Numbering<Cte> _ctes = new();
    private readonly List<Cte> _ctesInOrder = [];

    public ReadOnlySpan<ShapeToken> Tokens => CollectionsMarshal.AsSpan(_tokens);

    /// <summary>How many values the tree holds. Those of its slots come after them.</summary>
    public int ValueCount => _values.Items.Length;

    /// <summary>The common table expressions, each after those that it uses.</summary>
    public IReadOnlyList<Cte> Ctes => _ctesInOrder;

    /// <summary>The outermost statement.</summary>
    public StatementNode? Root { get; private set; }

    public static Shape Of(StatementNode statement)
    {
        var shape = spare ?? new();
        spare = null;
        shape.Root = statement;
        statement.Describe(shape);
        return shape;
    }

    /// <summary>Refuses a tree that is nested so deeply that walking it further would overflow the stack.</summary>
    public static void GuardDepth()
    {
        if (!RuntimeHelpers.TryEnsureSufficientExecutionStack())
        {
            throw new KeelsonException(
                ErrorCode.NotSupported, "The query is nested too deeply. Build long conditions from one operator, or use In.");
        }
    }

    /// <summary>Numbers values by identity: a tree that uses one twice differs in shape from a tree that has two.</summary>
    public int Number(ValueNode value) => _values.Number(value);

    public int Number(Alias alias) => _aliases.Number(alias);

    /// <summary>Numbers an alias, and says whether the tree had not used it so far.</summary>
    public bool IsNew(Alias alias) => _aliases.Items.Length == Number(alias);

    public int Number(Cte cte) => _ctes.Number(cte);

    public void Add(NodeKind kind, int detail = 0) => _tokens.Add(new(null, ((long)detail << 32) | (byte)kind));

    public void Add(NodeKind kind, SqlNode node, int detail) =>
        _tokens.Add(new(null, ((long)detail << 32) | (uint)((node.IsNullable ? 1 << 16 : 0) | ((int)node.Type << 8) | (int)kind)));

    public void Add(string? text, int hash) => _tokens.Add(new(text, hash));

    public void Add(string? text) => Add(text, text?.GetHashCode() ?? 0);

    public void Add(SqlNode? node)
    {
        if (node is null)
        {
            Add(NodeKind.Absent);
            return;
        }

        if (node is not ColumnNode)
        {
            GuardDepth();
        }

        node.Describe(this);
    }

    public void Add<TNode>(ImmutableArray<TNode> nodes)
        where TNode : SqlNode
    {
        Add(NodeKind.List, nodes.Length);
        foreach (var node in nodes)
        {
            Add(node);
        }
    }

    public void Add(ImmutableArray<Ordering> order)
    {
        Add(NodeKind.List, order.Length);
        foreach (var (key, descending, nullsFirst) in order)
        {
            Add(NodeKind.Ordering, (descending ? 1 : 0) | (nullsFirst ? 2 : 0));
            Add(key);
        }
    }

    public void Add(Cte cte)
    {
        var isNew = _ctes.Items.Length == Number(cte);
        Add(NodeKind.Cte, (Number(cte) << 3) | (cte.Step is { } step ? 4 | (int)step.Operator : 0));
        if (isNew)
        {
            GuardDepth();
            cte.Seed.Describe(this);
            cte.Step?.Select.Describe(this);
            _ctesInOrder.Add(cte);
        }
    }

    /// <summary>The tree's values, in the order of their numbers.</summary>
    public SqlValue[] CopyValues()
    {
        var nodes = _values.Items;
        var values = nodes.IsEmpty ? [] : new SqlValue[nodes.Length];
        for (var i = 0; i < values.Length; i++)
        {
            values[i] = nodes[i].Value;
        }

        return values;
    }

    public void Dispose()
    {
        spare = _tokens.Count <= MostTokensKept ? this : null;
        Root = null;
        _tokens.Clear();
        _values.Clear();
        _aliases.Clear();
        _ctes.Clear();
        _ctesInOrder.Clear();
    }
}

/// <summary>One token of a shape: a number, or a name with its hash.</summary>
internal readonly record struct ShapeToken(string? Text, long Number);
