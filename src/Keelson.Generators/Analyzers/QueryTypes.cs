using Keelson.Generators.Models;
using Keelson.Generators.Symbols;

namespace Keelson.Generators.Analyzers;

/// <summary>Recognises Keelson's types in one compilation.</summary>
internal sealed class QueryTypes
{
    private readonly Compilation _compilation;
    private readonly INamedTypeSymbol _expr;
    private readonly INamedTypeSymbol? _typedExpr;
    private readonly INamedTypeSymbol? _columns;
    private readonly INamedTypeSymbol? _rowSet;
    private readonly INamedTypeSymbol? _sql;

    private QueryTypes(Compilation compilation, INamedTypeSymbol expr)
    {
        var core = expr.ContainingAssembly;
        _compilation = compilation;
        _expr = expr;
        _typedExpr = core.GetTypeByMetadataName("Keelson.IExpr`1");
        _columns = core.GetTypeByMetadataName("Keelson.Infrastructure.IColumns`2");
        _rowSet = core.GetTypeByMetadataName("Keelson.RowSource`1");
        _sql = core.GetTypeByMetadataName("Keelson.Sql");
    }

    /// <summary>Gives null if the compilation does not reference Keelson.</summary>
    public static QueryTypes? Find(Compilation compilation) =>
        compilation.GetTypeByMetadataName("Keelson.Expr") is { } expr ? new(compilation, expr) : null;

    /// <summary>Whether Keelson's core declares a symbol.</summary>
    public bool Declares(ISymbol? symbol) => _expr.ContainingAssembly.Is(symbol?.ContainingAssembly);

    /// <summary>Whether a type is an expression or a columns object.</summary>
    public bool IsQueryPart(ITypeSymbol? type) => IsExpression(type) || Implementation(type, _columns) is not null;

    public bool IsExpression(ITypeSymbol? type) => type.Is(_expr) || ValueOf(type) is not null;

    public bool IsRowSet(ITypeSymbol? type) => type is not null && (type.OriginalDefinition.Is(_rowSet) || IsRowSet(type.BaseType));

    public bool IsSql(ITypeSymbol? type) => type.Is(_sql);

    /// <summary>The <c>T</c> of an <c>Expr&lt;T&gt;</c>.</summary>
    public ITypeSymbol? ValueOf(ITypeSymbol? type) => Declares(type) ? Implementation(type, _typedExpr)?.TypeArguments[0] : null;

    /// <summary>What a columns object's rows are read as.</summary>
    public ITypeSymbol? RowOf(ITypeSymbol? type) => Implementation(type, _columns)?.TypeArguments[0];

    /// <summary>Whether a type may have a codec when the program runs.</summary>
    public bool CanStore(ITypeSymbol type) =>
        type.NonNullable() is var value
        && (value.TypeKind is TypeKind.TypeParameter or TypeKind.Error or TypeKind.Enum
            || BuiltInType.Find(value.FullName()) is not null
            || value.HasAttribute(AttributeNames.ConvertWith)
            || value.HasAttribute(AttributeNames.Json)
            || CompoundReader.IsShapelessJson(value)
            || ((CompoundReader.ItemOf(value) ?? CompoundReader.BoundOf(value)) is { } item && CanStore(item))
            || WrapperReader.FindValue(value, _compilation.Assembly, _compilation) is not null);

    public static bool IsEntity(ITypeSymbol? type) => type?.HasAttribute(AttributeNames.Entity) is true;

    /// <summary>Whether a type is an entity or a projection.</summary>
    public static bool IsMapped(ITypeSymbol? type) => IsEntity(type) || type?.HasAttribute(AttributeNames.Projection) is true;

    private static INamedTypeSymbol? Implementation(ITypeSymbol? type, INamedTypeSymbol? contract)
    {
        if (type is not INamedTypeSymbol { SpecialType: SpecialType.None } named)
        {
            return null;
        }

        return named.OriginalDefinition.Is(contract) ? named : named.AllInterfaces.FirstOrDefault(i => i.OriginalDefinition.Is(contract));
    }
}
