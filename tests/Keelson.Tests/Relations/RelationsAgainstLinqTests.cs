namespace Keelson.Tests.Relations;

/// <summary>Random libraries, on which relations must give what the same objects give in memory.</summary>
public class RelationsAgainstLinqTests
{
    [Theory, EveryEngine]
    public async Task Conditions_on_relations_agree_with_lists(TestEngine engine)
    {
        var random = new System.Random(41);
        var (db, writers) = await SeedAsync(engine, random);
        for (var i = 0; i < 150; i++)
        {
            var ((a, x), (b, y), take) = (Term(random), Term(random), random.Next(5, 40));
            var (query, list) = random.Next(3) switch
            {
                0 => Pair(w => a(w) && !b(w), w => x(w) && !y(w)),
                1 => Pair(w => !(a(w) || b(w)), w => !(x(w) || y(w))),
                _ => Pair(w => a(w) || w.Pupils.Any(b), w => x(w) || w.Pupils!.Any(y)),
            };

            var page = db.Writers.OrderBy(w => w.Mentor.Born).ThenBy(w => w.Id).Take(take).Where(query).Select(w => w.Id);
            Assert.Equal(
                writers.OrderBy(w => w.Mentor?.Born).ThenBy(w => w.Id).Take(take).Where(list).Select(w => w.Id), await page.ToListAsync());
            Assert.Equal(writers.Count(list), await db.Writers.CountAsync(query));
        }
    }

    [Theory, EveryEngine]
    public async Task The_steps_of_an_include_apply_to_each_list(TestEngine engine)
    {
        var random = new System.Random(42);
        var (db, writers) = await SeedAsync(engine, random);
        for (var i = 0; i < 80; i++)
        {
            Func<Query<Book, BookColumns>, Query<Book, BookColumns>> query = books => books.OrderBy(b => b.Id);
            Func<IEnumerable<Book>, IEnumerable<Book>> list = books => books.OrderBy(b => b.Id);
            for (var steps = random.Next(1, 5); steps > 0; steps--)
            {
                var (q, l, n, kind) = (query, list, random.Next(4), random.Next(4));
                query = books => kind switch
                {
                    0 => q(books).Where(b => b.Pages > n),
                    1 => q(books).OrderByDescending(b => b.Pages),
                    2 => q(books).Skip(n),
                    _ => q(books).Take(n),
                };
                list = books => kind switch
                {
                    0 => l(books).Where(b => b.Pages > n),
                    1 => l(books).OrderByDescending(b => b.Pages),
                    2 => l(books).Skip(n),
                    _ => l(books).Take(n),
                };
            }

            var loaded = await db.Writers.OrderBy(w => w.Id).Include(w => query(w.Books)).ToListAsync();
            Assert.Equal(
                writers.OrderBy(w => w.Id).Select(w => list(w.Books!).Select(b => b.Id)), loaded.Select(w => w.Books!.Select(b => b.Id)));
        }
    }

    private static (Func<WriterColumns, Expr<bool>>, Func<Writer, bool>) Pair(
        Func<WriterColumns, Expr<bool>> query, Func<Writer, bool> list) =>
        (query, list);

    private static (Func<WriterColumns, Expr<bool>>, Func<Writer, bool>) Term(System.Random random)
    {
        var n = random.Next(6);
        return random.Next(10) switch
        {
            0 => Pair(w => w.Mentor == null, w => w.Mentor == null),
            1 => Pair(w => w.Mentor.Born > n, w => w.Mentor?.Born > n),
            2 => Pair(w => w.Mentor.Born == w.Born, w => w.Mentor?.Born == w.Born),
            3 => Pair(w => w.Mentor.Mentor.Born != n, w => w.Mentor?.Mentor?.Born != n),
            4 => Pair(w => w.Books.Any(b => b.Pages == w.Born), w => w.Books!.Any(b => b.Pages == w.Born)),
            5 => Pair(w => w.Books.All(b => b.Pages > b.Writer.Mentor.Born), w => w.Books!.All(b => b.Pages > w.Mentor?.Born)),
            6 => Pair(w => w.Books.Count(b => b.Pages < n) > 1, w => w.Books!.Count(b => b.Pages < n) > 1),
            7 => Pair(w => w.Mentor.Books.Sum(b => b.Pages) > n, w => (w.Mentor?.Books ?? []).Sum(b => b.Pages) > n),
            8 => Pair(w => w.Pupils.Max(p => p.Born) >= n, w => w.Pupils!.Max(p => p.Born) >= n),
            _ => Pair(w => w.Pupils.Any(p => p.Born == w.Mentor.Born), w => w.Pupils!.Any(p => p.Born == w.Mentor?.Born)),
        };
    }

    private static async Task<(Database, List<Writer>)> SeedAsync(TestEngine engine, System.Random random)
    {
        List<Writer> writers = [];
        for (var i = 0; i < 30; i++)
        {
            var books = Enumerable.Range(0, random.Next(7)).Select(_ => new Book { Title = "", Pages = random.Next(6) });
            var mentor = i > 0 && random.Next(4) > 0 ? writers[random.Next(i)] : null;
            int? born = random.Next(3) > 0 ? random.Next(6) : null;
            writers.Add(new() { Name = $"w{i}", Born = born, Mentor = mentor, Pupils = [], Books = [.. books] });
            mentor?.Pupils!.Add(writers[^1]);
        }

        var db = await engine.SyncedAsync("library");
        await db.Writers.SaveGraphAsync(writers);
        return (db, writers);
    }
}
