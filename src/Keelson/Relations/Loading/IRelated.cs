namespace Keelson;

/// <summary>A relation as <c>Include</c> takes it: <c>p.User</c>, <c>u.Posts</c>, or <c>u.Posts</c> with steps after it.</summary>
public interface IRelated
{
    /// <summary>How it is loaded, or null if it is no relation after all.</summary>
    internal Inclusion? Inclusion { get; }
}
