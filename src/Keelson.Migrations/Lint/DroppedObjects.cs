namespace Keelson.Infrastructure;

/// <summary>Tells dropping an object from replacing it.</summary>
public static class DroppedObjects
{
    /// <summary>Whether a DROP of views, functions or the like names one that its script does not create.</summary>
    public static bool IsGoneAfter(this LintScope scope, LintClause drop, string keyword) =>
        drop.Statement.After(keyword).Skip("IF EXISTS").Items.Any(dropped => !scope.Script.Any(other => other.Statement.Starts("CREATE")
            && LintScope.Names.Equals(other.Statement.After(keyword).Skip("IF NOT EXISTS").Name, dropped.Name)));
}
