namespace Keelson.Infrastructure;

/// <summary>
/// An operator or function that each dialect spells in its own way. It gives null for a null argument unless it says otherwise.
/// </summary>
public sealed class CallNode : SqlNode
{
    internal CallNode(SqlFunction function, StoreType type, bool isNullable, params ImmutableArray<SqlNode> arguments)
        : this(function, type, isNullable, arguments, null)
    {
    }

    internal CallNode(SqlFunction function, StoreType type, bool isNullable, ImmutableArray<SqlNode> arguments, WindowClause? window)
        : base(type, isNullable, window is not null || AnyWindow(arguments)) =>
            (Function, Arguments, Window) = (function, arguments, window);

    /// <summary>What it computes.</summary>
    public SqlFunction Function { get; }

    /// <summary>Its arguments.</summary>
    public ImmutableArray<SqlNode> Arguments { get; }

    /// <summary>
    /// The window of an aggregate or ranking. A dialect writes it straight after the closing parenthesis; null writes nothing.
    /// </summary>
    public WindowClause? Window { get; }

    /// <summary>Makes a call that is null exactly when an argument is.</summary>
    internal static CallNode Of(SqlFunction function, StoreType type, params ImmutableArray<SqlNode> arguments) =>
        new(function, type, arguments.Any(argument => argument.IsNullable), arguments);

    internal override void Describe(Shape shape)
    {
        shape.Add(NodeKind.Call, this, ((int)Function << 1) | (Window is null ? 0 : 1));
        shape.Add(Arguments);
        Window?.Describe(shape);
    }
}

/// <summary>A call that tests something, and is false when an argument is null.</summary>
internal sealed class TestNode(SqlFunction function, params ImmutableArray<SqlNode> arguments) : ConditionNode(AnyWindow(arguments))
{
    public CallNode Call { get; } = CallNode.Of(function, StoreType.Boolean, arguments);

    internal override void Describe(Shape shape)
    {
        shape.Add(NodeKind.Test);
        shape.Add(Call);
    }
}
