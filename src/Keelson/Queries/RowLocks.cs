namespace Keelson;

/// <summary>What a query that locks does at a row that another transaction has locked.</summary>
public enum LockWait
{
    /// <summary>It waits.</summary>
    Wait,

    /// <summary>It leaves the row out, as the workers of a queue do.</summary>
    SkipLocked,

    /// <summary>It fails with <see cref="ErrorCode.Timeout"/>.</summary>
    NoWait,
}

/// <summary>Locks on the rows that a query reads from its first table, which last until the transaction ends.</summary>
public static class RowLocks
{
    extension<T, TColumns>(RowSet<T, TColumns> rows)
    {
        /// <summary>Keeps other transactions from changing or locking the rows.</summary>
        public Query<T, TColumns> ForUpdate(LockWait wait = LockWait.Wait) => Lock(rows, new(Exclusive: true, wait));

        /// <summary>Keeps other transactions from changing the rows.</summary>
        public Query<T, TColumns> ForShare(LockWait wait = LockWait.Wait) => Lock(rows, new(Exclusive: false, wait));
    }

    private static Query<T, TColumns> Lock<T, TColumns>(RowSet<T, TColumns> rows, RowLock rowLock) =>
        rows.Plan.Node is { Distinct: false, GroupBy.IsEmpty: true, HasWindow: false, From: TableSource or SubquerySource } node
            ? rows.Next(rows.Plan with { Node = node with { Lock = rowLock } })
            : throw new KeelsonException(
                ErrorCode.NotSupported, "Only a table's own rows can be locked, not groups, distinct rows or combined queries.");
}
