using Keelson.Generators.Symbols;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Operations;

namespace Keelson.Generators.Analyzers;

/// <summary>Reads operations as their author wrote them, without what the compiler adds.</summary>
internal static class OperationReading
{
    /// <summary>The operand under casts, other than those that run code, as the one from a value to an expression does.</summary>
    public static IOperation Uncast(this IOperation operation) =>
        operation is IConversionOperation { OperatorMethod: null } cast ? cast.Operand.Uncast() : operation;

    /// <summary>The operand under all conversions.</summary>
    public static IOperation Unconverted(this IOperation operation) =>
        operation is IConversionOperation conversion ? conversion.Operand.Unconverted() : operation;

    public static bool IsNull(this IOperation operation) => operation.Unconverted().ConstantValue is { HasValue: true, Value: null };

    /// <summary>What <c>== null</c> or <c>!= null</c> tests.</summary>
    public static IOperation? ComparedWithNull(this IBinaryOperation binary) => binary switch
    {
        { OperatorKind: not (BinaryOperatorKind.Equals or BinaryOperatorKind.NotEquals) } => null,
        _ when binary.RightOperand.IsNull() => binary.LeftOperand.Uncast(),
        _ => binary.LeftOperand.IsNull() ? binary.RightOperand.Uncast() : null,
    };

    /// <summary>What stands before the dot, for extension methods too.</summary>
    public static IOperation? Receiver(this IInvocationOperation call) =>
        (call.Instance ?? (call.TargetMethod.IsExtensionMethod ? call.Arguments.FirstOrDefault()?.Value : null))?.Uncast();

    /// <summary>The value that a <c>var</c> names, if it is never assigned again; otherwise the operation itself.</summary>
    public static IOperation Resolved(this IOperation operation)
    {
        operation = operation.Uncast();
        if (operation is not ILocalReferenceOperation { Local: var local } || !local.IsVar())
        {
            return operation;
        }

        IOperation? value = null;
        foreach (var other in Root(operation).Descendants())
        {
            if (other is IVariableDeclaratorOperation declarator && declarator.Symbol.Is(local))
            {
                value = declarator.GetVariableInitializer()?.Value;
            }
            else if (other is ILocalReferenceOperation use && use.Local.Is(local) && IsWritten(use))
            {
                return operation;
            }
        }

        // While it is being typed, a variable may be its own initializer.
        return value is not null && value.Syntax.Span.End <= operation.Syntax.SpanStart ? value.Resolved() : operation;
    }

    /// <summary>Whether a local has an inferred type, which is always nullable and so tells nothing of its author's intent.</summary>
    public static bool IsVar(this ILocalSymbol local) => local.DeclaringSyntaxReferences.FirstOrDefault()?.GetSyntax()
        is not VariableDeclaratorSyntax { Parent: VariableDeclarationSyntax { Type.IsVar: false } };

    public static void Report(this OperationAnalysisContext context, DiagnosticDescriptor rule, SyntaxNode at, params object[] arguments) =>
        context.ReportDiagnostic(Diagnostic.Create(rule, at.GetLocation(), arguments));

    private static IOperation Root(IOperation operation) => operation.Parent is { } parent ? Root(parent) : operation;

    private static bool IsWritten(IOperation use) => use.Parent switch
    {
        IAssignmentOperation assignment => assignment.Target == use,
        IArgumentOperation argument => argument.Parameter?.RefKind is RefKind.Ref or RefKind.Out,
        ITupleOperation tuple => IsWritten(tuple),
        _ => false,
    };
}
