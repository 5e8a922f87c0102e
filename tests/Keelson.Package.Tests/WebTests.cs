using System.Net;
using System.Net.Http.Json;
using System.Text;
using System.Text.Json.Nodes;

namespace Keelson.Package.Tests;

/// <summary>The web program references no Keelson package: all of Keelson reaches it through its class library.</summary>
public sealed class WebTests(Programs programs, InstalledTool tool) : IClassFixture<Programs>, IClassFixture<InstalledTool>
{
    [Theory, EveryEngine(Runtime.Jit), EveryEngine(Runtime.NativeAot)]
    public async Task A_minimal_API_serves_the_entities_of_a_class_library(TestEngine engine, Runtime runtime)
    {
        using var client = await StartAsync(engine, runtime);

        var created = await client.PostAsJsonAsync("/products", new { name = "Rope", price = 12.5m });
        await client.PostAsJsonAsync("/products", new { name = "Anchor", price = 300m });
        var repeated = await client.PostAsJsonAsync("/products", new { name = "Rope", price = 1m });

        Assert.Equal((HttpStatusCode.Created, HttpStatusCode.Conflict), (created.StatusCode, repeated.StatusCode));
        Assert.Equal("""{"id":1,"name":"Rope","price":12.5}""", await client.GetStringAsync(created.Headers.Location));
        Assert.Equal("""["Rope"]""", await client.GetStringAsync("/products?below=100"));
    }

    [Theory, EveryEngine(Runtime.Jit), EveryEngine(Runtime.NativeAot)]
    public async Task A_minimal_API_serves_entities_of_its_own(TestEngine engine, Runtime runtime)
    {
        using var client = await StartAsync(engine, runtime);

        await client.PostAsync("/visits/home", null);

        Assert.Equal("""[{"id":1,"page":"home"}]""", await client.GetStringAsync("/visits"));
    }

    [Theory, EveryEngine(Runtime.Jit), EveryEngine(Runtime.NativeAot)]
    public async Task A_file_may_also_import_EF_Core_Dapper_and_System_Transactions(TestEngine engine, Runtime runtime)
    {
        using var client = await StartAsync(engine, runtime);

        Assert.Equal("Acme Chandlers; 1 of 1; 0 left", await client.GetStringAsync("/neighbours"));
    }

    [Theory, EveryEngine(Runtime.Jit), EveryEngine(Runtime.NativeAot)]
    public async Task The_migrations_of_a_program_and_of_its_class_library_are_built_in(TestEngine engine, Runtime runtime)
    {
        using var client = await StartAsync(engine, runtime);

        Assert.Equal("""["library","program"]""", await client.GetStringAsync("/origins"));
    }

    [Theory, EveryEngine(Runtime.Jit), EveryEngine(Runtime.NativeAot)]
    public async Task A_program_with_the_commands_mounted_migrates_itself(TestEngine engine, Runtime runtime)
    {
        var url = await engine.CreateAsync();

        Assert.StartsWith("Applied 1_origins", (await RunAsync("migrate up -n 1 --var a=b --model default")).Output);
        Assert.Contains("\"name\": \"2_program\"", (await RunAsync("migrate status --pending --json")).Output);
        Assert.Contains("products", (await RunAsync("schema diff")).Output);
        Assert.Equal(2, (await RunAsync("migrate sideways")).ExitCode);

        async Task<CommandResult> RunAsync(string line)
        {
            var command = await programs.Get("Shop.Web").CommandAsync(runtime, line.Split(' '));
            command.Variables["DATABASE_URL"] = url;
            return await command.RunAsync();
        }
    }

    [Theory, EveryEngine]
    public async Task The_tool_applies_the_migrations_of_a_program_and_of_its_class_library(TestEngine engine)
    {
        var project = programs.Get("Shop.Web");
        await project.CommandAsync(Runtime.Jit);

        var up = tool.In(project.Folder, "migrate up --no-build --configuration Release", await engine.CreateAsync());

        Assert.Matches("Applied 1_origins .*\nApplied 2_program ", await up.SucceedAsync());
    }

    [Theory, EveryEngine(Runtime.Jit), EveryEngine(Runtime.NativeAot)]
    public async Task Inserts_and_patches_bind_from_JSON_and_tell_absent_from_null(TestEngine engine, Runtime runtime)
    {
        using var client = await StartAsync(engine, runtime);

        Assert.Equal(
            """200 {"id":1,"item":"Rope","quantity":1,"stage":"Open","note":"none"}""",
            await SendAsync(client, "POST /orders", """{"item":"Rope"}"""));
        Assert.Equal(
            """200 {"id":2,"item":"Oar","quantity":0,"stage":"Open","note":null}""",
            await SendAsync(client, "POST /orders", """{"item":"Oar","quantity":0,"note":null}"""));
        Assert.Equal("400 item cannot be null. Give it a value.", await SendAsync(client, "POST /orders", "{}"));

        Assert.Equal("204 ", await SendAsync(client, "PATCH /orders/1", """{"stage":"Shipped","note":null}"""));
        Assert.Equal("204 ", await SendAsync(client, "PATCH /orders/1", "{}"));
        Assert.Equal("404 ", await SendAsync(client, "PATCH /orders/3", "{}"));
        Assert.Equal("400 ", await SendAsync(client, "PATCH /orders/1", """{"quantity":null}"""));
        Assert.Equal(
            """200 [{"id":1,"item":"Rope","quantity":1,"stage":"Shipped","note":null}]""", await SendAsync(client, "GET /orders?id=1"));
    }

    [Theory, EveryEngine(Runtime.Jit), EveryEngine(Runtime.NativeAot)]
    public async Task Filters_bind_from_the_query_string_and_an_empty_one_deletes_nothing(TestEngine engine, Runtime runtime)
    {
        using var client = await StartAsync(engine, runtime);
        await client.PostAsJsonAsync("/orders", new { item = "Rope", quantity = 5 });
        await client.PostAsJsonAsync("/orders", new { item = "Oar", quantity = 2 });
        await client.PostAsJsonAsync("/orders", new { item = "Anchor", quantity = 9 });

        Assert.StartsWith("400 Refusing to update or delete", await SendAsync(client, "DELETE /orders?serach=oar&limit=2"));
        Assert.Equal("Rope Oar Anchor", await ItemsAsync("/orders"));
        Assert.Equal("Anchor Rope", await ItemsAsync("/orders?id=1&id=3&stage=Open&sort=item"));
        Assert.Equal("Rope", await ItemsAsync("/orders?search=R&atLeast=3&sort=-quantity&offset=1&limit=1"));
        Assert.Equal("Anchor Rope", await ItemsAsync("/orders/search?where=quantity:gt:2&where=stage:eq:open&sort=-id"));
        Assert.Equal("400 Cannot sort by 'note'. Use one of: item, quantity.", await SendAsync(client, "GET /orders?sort=note"));
        Assert.Equal(
            "400 Cannot filter stage by that value. Give one of: Open, Shipped.",
            await SendAsync(client, "GET /orders/search?where=stage:eq:lost"));
        Assert.Equal("200 1", await SendAsync(client, "DELETE /orders?search=oar"));

        async Task<string> ItemsAsync(string url) =>
            string.Join(' ', JsonNode.Parse(await client.GetStringAsync(url))!.AsArray().Select(order => order!["item"]));
    }

    /// <summary>Gives the status and the body.</summary>
    private static async Task<string> SendAsync(HttpClient client, string line, string? json = null)
    {
        using var request = new HttpRequestMessage(new(line.Split(' ')[0]), line.Split(' ')[1]);
        request.Content = json is null ? null : new StringContent(json, Encoding.UTF8, "application/json");
        using var response = await client.SendAsync(request);
        return $"{(int)response.StatusCode} {await response.Content.ReadAsStringAsync()}";
    }

    private async Task<HttpClient> StartAsync(TestEngine engine, Runtime runtime)
    {
        var url = await engine.CreateAsync();
        var command = await programs.Get("Shop.Web").CommandAsync(runtime, "--urls", "http://127.0.0.1:0");
        command.Variables["DATABASE_URL"] = url;
        var server = TestScope.Own(command.Start());
        TestScope.AtEnd(server.WaitForExit);
        TestScope.AtEnd(server.Kill);

        var errors = server.StandardError.ReadToEndAsync();
        var address = await server.StandardOutput.ReadLineAsync() ?? throw new InvalidOperationException(await errors);
        return new(new SocketsHttpHandler { UseProxy = false }) { BaseAddress = new(address) };
    }
}
