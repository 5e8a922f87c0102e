namespace Keelson.Tests.Connections;

public class OpeningTests
{
    [Theory]
    [InlineData("postgres://ada:hunt?er2@127.0.0.1/shop", "percent-encode")]
    [InlineData("postgres://ada:12?hunt=er2@127.0.0.1/shop", "percent-encode")]
    [InlineData("postgres://ada:hunt/er2@127.0.0.1/shop", "percent-encode")]
    [InlineData("postgres://ada:hunt#er2@127.0.0.1/shop", "percent-encode")]
    [InlineData("postgres://ada:hunt%zzer2@127.0.0.1/shop", "percent-encode")]
    [InlineData("postgres://ada:hunt%FFer2@127.0.0.1/shop", "UTF-8")]
    [InlineData("postgres://ada:hunter2@127.0.0.1:port/shop", "port")]
    [InlineData("postgres://ada:hunter2@127.0.0.1/shop?sslmode=always", "sslmode")]
    [InlineData("postgres:ada:hunter2@127.0.0.1", "//")]
    [InlineData("oracle://ada:hunter2@127.0.0.1/shop", "oracle")]
    [InlineData("Host=127.0.0.1;Password=a;hunt=er2", "Npgsql")]
    [InlineData("hunter2", "sqlite:app.db")]
    [InlineData("sqlite:", "names no file")]
    [InlineData("sqlite:app.db?colour=red", "colour")]
    [InlineData(" ", "No database")]
    public void A_wrong_address_is_explained_without_its_password(string url, string advice)
    {
        var failure = Assert.Throws<KeelsonException>(() => Database.Open(url));

        Assert.Equal(ErrorCode.InvalidConfiguration, failure.Code);
        Assert.Contains(advice, failure.Message);
        Assert.DoesNotContain("hunt", failure.ToString());
        Assert.DoesNotContain("er2", failure.ToString());
    }

    [Fact]
    public void An_engine_named_in_the_options_is_the_only_one_tried()
    {
        var options = new DatabaseOptions { Url = "sqlite::memory:", Engine = PostgresEngine.Instance };

        Assert.Contains("postgres", Assert.Throws<KeelsonException>(() => Database.Open(options)).Message);
    }

    [Theory, EveryEngine]
    public async Task A_disposed_database_refuses_work(TestEngine engine)
    {
        var db = await engine.WithAsync();

        await db.DisposeAsync();

        await Assert.ThrowsAsync<ObjectDisposedException>(() => db.Crates.ToListAsync());
    }
}
