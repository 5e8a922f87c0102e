namespace Keelson.Analyzers.Tests.Harness;

/// <summary>The program that each snippet is a part of.</summary>
internal static class Blog
{
    public const string Usings = """
        global using System;
        global using System.Collections.Generic;
        global using System.ComponentModel.DataAnnotations;
        global using System.Linq;
        global using System.Threading.Tasks;
        global using Keelson;
        """;

    public const string Model = """
        [Entity("users")]
        public partial class User
        {
            public long Id { get; set; }
            public required string Name { get; set; }
            public string? Nick { get; set; }
            public string? Bio { get; set; }
            public int? Age { get; set; }
            public int Rank { get; set; }
            public long? Score { get; set; }
            public short Level { get; set; }
            public decimal Balance { get; set; }
            public decimal? Credit { get; set; }
            public double Weight { get; set; }
            public float Height { get; set; }
            public bool Active { get; set; }
            public bool? Verified { get; set; }
            public Role Role { get; set; }
            public Role? Former { get; set; }
            public Guid Token { get; set; }
            public DateTime Joined { get; set; }
            public DateTime? Left { get; set; }
            public byte[]? Photo { get; set; }
            public TeamId Team { get; set; }
        }

        [Entity("posts")]
        public partial class Post
        {
            public long Id { get; set; }
            public required string Title { get; set; }
        }

        [Projection]
        public partial record Author(string Name, int Posts);

        public enum Role { Reader, Editor }

        public readonly record struct TeamId(int Value);

        public record Search(string? Text, int? Age, Search? Inner = null);

        public class PostRelations : Keelson.Infrastructure.IColumns<Post, PostRelations>
        {
            public UserColumns User => throw new NotSupportedException();
            public System.Collections.Immutable.ImmutableArray<Expr> Members => [];
            public Keelson.Infrastructure.RowReader<Post> Reader => throw new NotSupportedException();
            public PostRelations With(System.Collections.Immutable.ImmutableArray<Expr> members) => this;
        }
        """;

    /// <summary>A file with statements in a method that has some variables at hand.</summary>
    public static string Method(string statements, string declarations = "") => $$"""
        public static class Subject
        {
            public static async Task Run(
                Database db, Query<User, UserColumns> query, Query<Post, PostRelations> posts, string name, string? text, int? age,
                bool flag, Search? search, List<string> names, Expr<bool>? filter)
            {
                {{statements}}
            }
        }
        {{declarations}}
        """;

    public static string Where(string condition) => Method($"_ = db.Users.Where(u => {condition.Trim()});");

    public static string Select(string value) => Method($"_ = db.Users.Select(u => {value});");

    public static string Update(string assignment) => Method($"await query.UpdateAsync(u => [{assignment}]);");
}
