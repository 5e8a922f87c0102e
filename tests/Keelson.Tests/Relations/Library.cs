using System.ComponentModel.DataAnnotations;
using System.ComponentModel.DataAnnotations.Schema;

namespace Keelson.Tests.Relations;

[Entity("countries"), Model("library")]
public partial class Country
{
    public long Id { get; set; }
    [Unique] public required string Code { get; set; }
    public required string Name { get; set; }
    [HasMany] public List<Writer>? Writers { get; set; }
    [HasOne] public Flag? Flag { get; set; }
}

[Entity("flags"), Model("library")]
public partial record Flag([property: Key] long CountryId, string Colours);

[Entity("writers"), Model("library")]
public partial class Writer
{
    public long Id { get; set; }
    [Unique] public required string Name { get; set; }
    public int? Born { get; set; }
    public string? CountryCode { get; set; }
    public long? MentorId { get; set; }
    [BelongsTo(References = nameof(Country.Code))] public Country? Country { get; set; }
    [BelongsTo] public Writer? Mentor { get; set; }
    [HasMany] public List<Writer>? Pupils { get; set; }
    [HasMany] public List<Book>? Books { get; set; }
    [HasOne] public Biography? Biography { get; set; }
    [HasMany(Polymorphic = "Subject")] public List<Photo>? Photos { get; set; }

    [ManyToMany<Admiration>(From = nameof(Admiration.FanId), To = nameof(Admiration.IdolId))]
    public List<Writer>? Idols { get; set; }
}

[Entity("admirations"), Model("library")]
public partial record Admiration([property: Key] long FanId, [property: Key] long IdolId);

/// <summary>Nothing in the schema keeps a writer from having two.</summary>
[Entity("biographies"), Model("library")]
public partial record Biography(long Id, long WriterId, string Text);

[Entity("books"), Model("library"), PolymorphicName("book")]
public partial class Book
{
    public long Id { get; set; }
    public long WriterId { get; set; }
    [MaxLength(20)] public required string Title { get; set; }
    public int Pages { get; set; }
    public int? ShelfRoom { get; set; }
    public string? ShelfLabel { get; set; }
    [BelongsTo] public Writer? Writer { get; set; }
    [BelongsTo] public Shelf? Shelf { get; set; }
    [HasMany] public IReadOnlyList<Chapter>? Chapters { get; init; }
    [ManyToMany<BookGenre>] public List<Genre>? Genres { get; set; }
    [HasOne(Polymorphic = "Subject")] public Photo? Cover { get; set; }
}

[Entity("chapters_of_the_books_that_stand_on_the_shelves_of_the_library"), Model("library")]
public partial class Chapter
{
    public Guid Id { get; set; }
    public long BookId { get; set; }
    [Column("the_heading_of_this_chapter_as_it_is_printed_in_the_contents_a")] public required string Heading { get; set; }
    [Column("the_heading_of_this_chapter_as_it_is_printed_in_the_contents_b")] public string? Subheading { get; set; }
}

[Entity("shelves"), Model("library")]
public partial record Shelf([property: Key] int Room, [property: Key] string Label, [property: HasMany] List<Book>? Books = null);

[Entity("genres"), Model("library")]
public partial class Genre
{
    public long Id { get; set; }
    public required string Name { get; set; }
    [ManyToMany<BookGenre>] public List<Book>? Books { get; set; }
}

[Entity("book_genres"), Model("library"), Unique(nameof(BookId), nameof(GenreId))]
public partial class BookGenre
{
    public long Id { get; set; }
    public long BookId { get; set; }
    public long GenreId { get; set; }
    public int Weight { get; set; } = 7;
}

[Entity("photos"), Model("library")]
public partial class Photo
{
    public long Id { get; set; }
    public required string Path { get; set; }
    public string SubjectType { get; set; } = "";
    public long SubjectId { get; set; }
    [BelongsTo(Polymorphic = "Subject")] public Writer? Writer { get; set; }
    [BelongsTo(Polymorphic = "Subject")] public Book? Book { get; set; }
}

internal static class Library
{
    /// <summary>Ann (1) taught Bob (2), who taught Cat (3). Ann wrote A1 to A3 and Bob wrote B1. The log starts empty.</summary>
    public static async Task<(Database Db, StatementLog Log)> LibraryAsync(this TestEngine engine)
    {
        var (db, log) = await StatementLog.OpenAsync(engine, "library");
        await db.ExecuteScriptAsync("""
            insert into countries (code, name) values ('no', 'Norway'), ('pe', 'Peru');
            insert into flags (country_id, colours) values (2, 'red white');
            insert into writers (name, born, country_code, mentor_id)
                values ('Ann', 1950, 'no', null), ('Bob', null, 'pe', 1), ('Cat', 1990, null, 2);
            insert into biographies (writer_id, text) values (1, 'first'), (1, 'second');
            insert into shelves (room, label) values (1, 'a'), (1, 'b'), (2, 'a'), (2, 'b');
            insert into books (writer_id, title, pages, shelf_room, shelf_label)
                values (1, 'A1', 100, 1, 'a'), (1, 'A2', 300, 1, 'b'), (1, 'A3', 200, 2, 'b'), (2, 'B1', 50, null, null);
            insert into genres (name) values ('crime'), ('poetry'), ('travel');
            insert into book_genres (book_id, genre_id, weight) values (1, 1, 1), (1, 2, 2), (2, 1, 3);
            insert into photos (path, subject_type, subject_id)
                values ('ann.png', 'writers', 1), ('a1.png', 'book', 1), ('a2.png', 'book', 2);
            """);
        log.Statements.Clear();
        return (db, log);
    }

    public static string Titles(this IEnumerable<Book>? books) =>
        books is null ? "null" : string.Join(' ', books.Select(b => b.Title).Order());

    public static string Names(this IEnumerable<Writer>? writers) =>
        writers is null ? "null" : string.Join(' ', writers.Select(w => w.Name).Order());

    public static async Task<string> NamesAsync(this RowSet<Writer, WriterColumns> writers) => (await writers.ToListAsync()).Names();

    public static async Task<string> TitlesAsync(this RowSet<Book, BookColumns> books) => (await books.ToListAsync()).Titles();
}
