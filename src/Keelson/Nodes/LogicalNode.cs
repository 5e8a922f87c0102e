namespace Keelson.Infrastructure;

/// <summary>Joins two conditions with "and" or "or".</summary>
internal sealed class LogicalNode : ConditionNode
{
    private readonly SqlNode _left;
    private readonly SqlNode _right;

    private LogicalNode(bool isAnd, SqlNode left, SqlNode right)
        : base(left.HasWindow || right.HasWindow) => (IsAnd, _left, _right) = (isAnd, left, right);

    public bool IsAnd { get; }

    public static SqlNode And(SqlNode? left, SqlNode right) => left is null ? right : Join(isAnd: true, left, right);

    public static SqlNode Or(SqlNode? left, SqlNode right) => left is null ? right : Join(isAnd: false, left, right);

    /// <summary>The conditions of the whole run of this operator, in order. A run that a loop built is too deep for recursion.</summary>
    public List<SqlNode> Operands()
    {
        List<SqlNode> operands = [];
        Stack<SqlNode> pending = new([this]);
        while (pending.TryPop(out var node))
        {
            if (Continues(node) is { } run)
            {
                pending.Push(run._right);
                pending.Push(run._left);
            }
            else
            {
                operands.Add(node);
            }
        }

        return operands;
    }

    internal override void Describe(Shape shape)
    {
        // Loops along the side on which the run goes on, and recurses only into the other.
        SqlNode node = this;
        while (Continues(node) is { } run)
        {
            var growsLeft = Continues(run._left) is not null;
            shape.Add(IsAnd ? NodeKind.And : NodeKind.Or, growsLeft ? 1 : 0);
            shape.Add(growsLeft ? run._right : run._left);
            node = growsLeft ? run._left : run._right;
        }

        shape.Add(node);
    }

    private static SqlNode Join(bool isAnd, SqlNode left, SqlNode right) => (left, right) switch
    {
        (TruthNode truth, _) => truth.Value == isAnd ? right : left,
        (_, TruthNode truth) => truth.Value == isAnd ? left : right,
        _ => new LogicalNode(isAnd, left, right),
    };

    private LogicalNode? Continues(SqlNode node) => node is LogicalNode run && run.IsAnd == IsAnd ? run : null;
}

/// <summary>The opposite of a condition.</summary>
internal sealed class NotNode : ConditionNode
{
    private NotNode(SqlNode operand)
        : base(operand.HasWindow) => Operand = operand;

    public SqlNode Operand { get; }

    public static SqlNode Of(SqlNode operand) => operand switch
    {
        TruthNode truth => TruthNode.Of(!truth.Value),
        NotNode not => not.Operand,
        _ => new NotNode(operand),
    };

    internal override void Describe(Shape shape)
    {
        shape.Add(NodeKind.Not);
        shape.Add(Operand);
    }
}

/// <summary>Whether a truth value that may be null is true.</summary>
internal sealed class HoldsNode(SqlNode operand) : ConditionNode(operand.HasWindow)
{
    public SqlNode Operand { get; } = operand;

    internal override void Describe(Shape shape)
    {
        shape.Add(NodeKind.Test, 1);
        shape.Add(Operand);
    }
}

/// <summary>A condition that C# has already decided.</summary>
internal sealed class TruthNode : ConditionNode
{
    private static readonly TruthNode True = new(true);
    private static readonly TruthNode False = new(false);

    private TruthNode(bool value) => Value = value;

    public bool Value { get; }

    public static TruthNode Of(bool value) => value ? True : False;

    internal override void Describe(Shape shape) => shape.Add(NodeKind.Truth, Value ? 1 : 0);
}
