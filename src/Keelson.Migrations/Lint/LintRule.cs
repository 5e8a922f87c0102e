namespace Keelson.Infrastructure;

/// <summary>An engine that has lint rules of its own.</summary>
public interface ILintEngine
{
    /// <summary>The rules that it adds to those of every engine.</summary>
    IReadOnlyList<LintRule> LintRules { get; }
}

/// <summary>Something that a migration should not do unawares.</summary>
/// <param name="Name">Its name in findings and in <c>-- keelson:allow</c>.</param>
/// <param name="Group">The kind of harm, which can be allowed as a whole.</param>
/// <param name="Problem">What goes wrong.</param>
/// <param name="Remedy">The safe way.</param>
/// <param name="IsBrokenBy">Tells whether a clause does it. It is not asked about a table that the migration creates.</param>
public sealed record LintRule(string Name, string Group, string Problem, string Remedy, Func<LintClause, LintScope, bool> IsBrokenBy)
{
    /// <summary>The group of rules for what loses data.</summary>
    public const string DataLoss = "data-loss";

    /// <summary>The group of rules for what breaks running code, or fails on a table with rows.</summary>
    public const string Breaking = "breaking";

    /// <summary>The group of rules for what locks a table for longer the more rows it has.</summary>
    public const string Locking = "locking";

    /// <summary>Whether a comment can silence it.</summary>
    public bool CanBeAllowed => this != CommonRules.UnknownRule;
}

/// <summary>A place where a migration breaks a rule.</summary>
/// <param name="Rule">The rule.</param>
/// <param name="File">The migration's file or class.</param>
/// <param name="Line">The line, from 1.</param>
/// <param name="Subject">The table, column or index concerned, or the statement's first words.</param>
public sealed record LintFinding(LintRule Rule, string File, int Line, string Subject);
