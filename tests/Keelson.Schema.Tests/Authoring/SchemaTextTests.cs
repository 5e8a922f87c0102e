using Keelson.Infrastructure;
using static Keelson.Schema.Tests.Warehouse;

namespace Keelson.Schema.Tests;

public class SchemaTextTests
{
    [Theory, EveryEngine]
    public async Task A_dump_creates_the_model(TestEngine engine)
    {
        var db = await engine.OpenAsync();
        Def[] model = [Pallets, Crates with { Schema = "north" }];

        await db.ExecuteScriptAsync(SchemaText.Dump(Model(model), db.GetEngine()));

        Assert.Empty(await db.DriftAsync(model));
    }

    [Fact]
    public void A_diagram_shows_tables_keys_and_relations() => Assert.Equal(
        """
        erDiagram
            "crates" {
                Int64 id PK
                Int64 pallet_id FK
                Text bay_no_ "bay no. nullable"
            }
            "pallets" {
                Int64 id PK
                Text(40) label UK "nullable"
                Int32 weight
            }
            "pallets" ||--o{ "crates" : "pallet_id"

        """,
        SchemaText.Diagram(
            Model(Pallets with { Indexes = [Ix.On("label") with { Unique = true }] }, Crates.Without("bay").With(new("bay no.")))));
}
