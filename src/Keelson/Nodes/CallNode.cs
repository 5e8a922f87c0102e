namespace Keelson.Infrastructure;

/// <summary>An operator or function that each dialect spells in its own way. It gives null for a null argument unless it says otherwise.</summary>
public sealed class CallNode : SqlNode
{
    internal CallNode(SqlFunction function, StoreType type, bool isNullable, params ImmutableArray<SqlNode> arguments)
        : base(type, isNullable) => (Function, Arguments) = (function, arguments);

    /// <summary>What it computes.</summary>
    public SqlFunction Function { get; }

    /// <summary>Its arguments.</summary>
    public ImmutableArray<SqlNode> Arguments { get; }

    /// <summary>Makes a call that is null exactly when an argument is.</summary>
    internal static CallNode Of(SqlFunction function, StoreType type, params ImmutableArray<SqlNode> arguments) =>
        new(function, type, arguments.Any(argument => argument.IsNullable), arguments);

    internal override void Describe(Shape shape)
    {
        shape.Add(NodeKind.Call, this, (int)Function);
        shape.Add(Arguments);
    }
}

/// <summary>A call that tests something, and is false when an argument is null.</summary>
internal sealed class TestNode(SqlFunction function, params ImmutableArray<SqlNode> arguments) : ConditionNode
{
    public CallNode Call { get; } = CallNode.Of(function, StoreType.Boolean, arguments);

    internal override void Describe(Shape shape)
    {
        shape.Add(NodeKind.Test);
        shape.Add(Call);
    }
}
