namespace Keelson.Generators.Emitters;

/// <summary>The names that generated code uses from the library and from .NET.</summary>
internal static class Known
{
    public const string Infrastructure = "global::Keelson.Infrastructure";
    public const string Codecs = Infrastructure + ".Codecs";
    public const string DerivedCodecs = Infrastructure + ".DerivedCodecs";
    public const string SqlValue = Infrastructure + ".SqlValue";
    public const string Expr = "global::Keelson.Expr";
    public const string Exprs = $"global::System.Collections.Immutable.ImmutableArray<{Expr}>";
    public const string Values = $"global::System.Span<{SqlValue}>";

    public const string Hidden =
        "[global::System.ComponentModel.EditorBrowsable(global::System.ComponentModel.EditorBrowsableState.Never)]";

    public const string SilenceLengths = "[global::System.Diagnostics.CodeAnalysis.UnconditionalSuppressMessage(\"Trimming\", \"IL2026\", "
        + "Justification = \"The length of a string or an array is read with no reflection.\")]";

    /// <summary>Stands for the mapper of a type that has errors, in a build that cannot succeed unless they are silenced.</summary>
    public const string Unmapped =
        "throw new global::System.InvalidOperationException(\"This type's model has errors: see the KEEL diagnostics.\")";
}
