using System.Text;

namespace Keelson;

/// <summary>Writes migrations, and their rows of the history, as a script for the engine's own shell. It needs no database.</summary>
internal sealed class DeploymentScript(MigrationSetup setup, ScriptOptions options)
{
    private readonly ScriptForm _form = setup.Support.Scripts;
    private readonly string _table = setup.Engine.Dialect.Quote(setup.HistoryTable);
    private readonly StringBuilder _script = new();

    public string Write()
    {
        if (setup.Options.KeepSqlxHistory)
        {
            throw MigrationErrors.Create(
                "A script keeps only Keelson's history. Write it without that of sqlx; the next up fills that in.");
        }

        List<string> warnings = [];
        var migrations = setup.Read(warnings);
        setup.RequireEveryModel(migrations, warnings);
        _script.Append(_form.Preamble).Append(new HistoryTable(setup.HistoryTable, setup.Engine).Definition);
        foreach (var entry in Choose(new(migrations, [], setup)))
        {
            Write(entry);
        }

        return _script.ToString();
    }

    private IEnumerable<PlanEntry> Choose(MigrationPlan plan)
    {
        var (lower, upper) = options.Down ? (options.To, options.From) : (options.From, options.To);
        var start = lower is null or PlanSelection.Start ? 0 : plan.IndexOf(lower) + 1;
        var end = upper is null ? plan.Entries.Count : plan.IndexOf(upper) + 1;
        return start > end
            ? throw MigrationErrors.Create($"{lower} comes after {upper}. Swap them, or ask for a script that goes the other way.")
            : options.Down ? plan.Entries[start..end].Where(entry => !entry.IsRepeatable).Reverse() : plan.Entries[start..end];
    }

    private void Write(PlanEntry entry)
    {
        var migration = entry.Definition!;
        if ((options.Down ? migration.Down : migration.Up) is null)
        {
            throw MigrationErrors.Create(
                $"{entry} is {(options.Down && !migration.IsReversible ? "irreversible" : "code")}, so no script can hold it. "
                + "Write one script that stops short of it and another that starts past it.");
        }

        var batches = Move.Prepare(entry, options.Down ? MigrationAction.Revert : MigrationAction.Apply, setup).Batches!;
        var changesSettings = batches.SelectMany(batch => batch.Statements)
            .Any(one => setup.Support.Classify(one.Sql) == StatementKind.Setting);
        if (batches is not [.., { InTransaction: true }])
        {
            batches.Add(new([], InTransaction: true));
        }

        _script.Append("\n-- ").Append(entry.ToString().ReplaceLineEndings(" ")).Append('\n');
        foreach (var (index, batch) in batches.Index())
        {
            List<string> resets = changesSettings && batch.EndsPart ? [.. _form.ResetSettings] : [];
            List<string> statements =
                [.. batch.Statements.Select(one => one.Sql), .. resets, .. index == batches.Count - 1 ? Record(migration) : []];
            _script.Append(_form.Write(statements, batch.InTransaction, options.Idempotent ? IsDue(migration) : null));

            // Again, because some settings cannot be changed inside a transaction.
            _script.Append(resets.Count > 0 && batch.InTransaction ? _form.Write(resets, inTransaction: false, null) : "");
        }
    }

    private string IsDue(MigrationDefinition migration)
    {
        var key = migration.Replaces is [.., var last] ? last.Key : migration.Key;
        var unchanged = migration.IsRepeatable ? $" AND checksum = '{Checksums.Of(migration, setup.Options.Variables)}'" : "";
        return $"{(options.Down ? "" : "NOT ")}EXISTS (SELECT 1 FROM {_table} WHERE {Matching(key)} AND state = 'applied'{unchanged})";
    }

    private IEnumerable<string> Record(MigrationDefinition migration)
    {
        foreach (var (key, name) in migration.Replaces.Add((migration.Key, migration.Name)))
        {
            // A row that is left as reverted keeps another tool's history from being believed again, so it gives way only here.
            yield return options.Down
                ? $"UPDATE {_table} SET state = '{HistoryTable.NameOf(RowState.Reverted)}' WHERE {Matching(key)}"
                : $"DELETE FROM {_table} WHERE {Matching(key)}" + (migration.IsRepeatable ? "" : " AND state <> 'applied'");
            if (!options.Down)
            {
                var isOwn = key == migration.Key;
                var checksum = isOwn ? Checksums.Of(migration, setup.Options.Variables) : "";
                var origin = isOwn && !migration.Replaces.IsEmpty ? HistoryRow.Squash : "script";
                yield return $"INSERT INTO {_table} "
                    + "(model, version, name, checksum, state, origin, applied_order, applied_at, duration_ms, format)\n"
                    + $"SELECT {_form.Literal(key.Model)}, {_form.Literal(key.Version)}, {_form.Literal(name)}, '{checksum}', 'applied', "
                    + $"'{origin}', COALESCE(MAX(applied_order), 0) + 1, CURRENT_TIMESTAMP, 0, {HistoryTable.Format} FROM {_table}";
            }
        }
    }

    private string Matching(MigrationKey key) => $"model = {_form.Literal(key.Model)} AND version = {_form.Literal(key.Version)}";
}
