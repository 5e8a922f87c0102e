namespace Keelson.Infrastructure;

/// <summary>A relation with its types. The generator writes one for each relation property.</summary>
/// <typeparam name="TOwner">The entity that has the property.</typeparam>
/// <typeparam name="T">The entity that the property holds.</typeparam>
/// <typeparam name="TColumns">That entity's columns object.</typeparam>
/// <param name="property">The property's name.</param>
/// <param name="kind">The kind.</param>
/// <param name="owner">The columns on the owner's side.</param>
/// <param name="target">The columns on the target's side.</param>
/// <param name="get">Reads the property.</param>
/// <param name="set">Sets the property.</param>
public sealed class Relation<TOwner, T, TColumns>(
    string property, RelationKind kind, RelationEnd owner, RelationEnd target, Func<TOwner, object?> get, Action<TOwner, object?> set)
    : Relation(property, kind, owner, target)
    where T : class, IEntity<T, TColumns>
    where TColumns : ColumnSet, IColumns<T, TColumns>
{
    /// <summary>The targets of a row, as a subquery.</summary>
    public Query<T, TColumns> Many(ImmutableArray<Expr> members)
    {
        var (rows, columns) = Rows(members);
        var selection = Projected<T, TColumns>.Of(columns).Selection;
        return new(NoDatabase.Instance, new(rows.All, selection), T.Mapper.Declared.Output with { Related = rows });
    }

    /// <summary>The columns of a row's one target, which it must have.</summary>
    public TColumns One(ImmutableArray<Expr> members)
    {
        var (rows, columns) = Rows(members);
        rows.All.From.Alias.Related = new(rows, members);
        columns.Presence = OuterColumns.Presence((ColumnNode)rows.Keys[0]);
        return columns;
    }

    /// <summary>The columns of a row's one target, which may be missing.</summary>
    public TNullable Optional<TNullable>(ImmutableArray<Expr> members)
    {
        var columns = One(members);
        return OuterColumns.Of((IOuterColumns<TColumns, TNullable>)columns, columns.Presence!).Columns;
    }

    internal override IEnumerable<object>? Read(object owner) => get((TOwner)owner) switch
    {
        null => null,
        var list when IsList => (IEnumerable<object>)list,
        var one => [one],
    };

    internal override void Fill<TTarget>(object owner, List<TTarget>? targets) =>
        set((TOwner)owner, IsList ? targets ?? [] : targets is [var first, ..] ? first : null);

    internal override IRelated TargetsOf(ImmutableArray<Expr> owner) => Many(owner);

    private (RelatedRows Rows, TColumns Columns) Rows(ImmutableArray<Expr> members)
    {
        var rows = RelatedRows.Of(this, members);
        return (rows, T.Mapper.CreateColumns([.. Target.Table.Columns.Zip(rows.All.Columns, (column, node) => column.Codec.Wrap(node))]));
    }
}
