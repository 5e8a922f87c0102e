using System.Data.Common;

namespace Keelson.Tests.Writing;

public class ViolationTests
{
    [Theory, EveryEngine]
    public async Task A_unique_violation_names_its_table_and_hides_the_value(TestEngine engine)
    {
        var db = await engine.SyncedAsync("rules");
        await db.Yards.InsertAsync(new() { Name = "hunter2" });

        var failure = await Assert.ThrowsAsync<UniqueViolationException>(() => db.Yards.InsertAsync(new() { Name = "hunter2" }));

        Assert.Equal((ErrorCode.UniqueViolation, "yards"), (failure.Code, failure.Table));
        Assert.Equal(engine.Pick<(string?, string?)>(("name", null), (null, "yards_name")), (failure.Column, failure.Constraint));
        Assert.IsAssignableFrom<DbException>(failure.InnerException);
        Assert.DoesNotContain("hunter2", failure.ToString());
    }

    [Theory, EveryEngine]
    public async Task Each_kind_of_constraint_has_its_exception(TestEngine engine)
    {
        var db = await engine.SyncedAsync("rules");
        var yard = await db.Yards.InsertAsync(new() { Name = "a" });
        await db.Sheds.InsertAsync(new() { YardId = yard.Id });

        await Assert.ThrowsAsync<UniqueViolationException>(() => db.Yards.InsertAsync(new() { Id = yard.Id, Name = "b" }));
        await Assert.ThrowsAsync<ForeignKeyViolationException>(() => db.Sheds.InsertAsync(new() { YardId = 99 }));
        await Assert.ThrowsAsync<ForeignKeyViolationException>(() => db.Yards.DeleteAsync(yard));
        var check = await Assert.ThrowsAsync<CheckViolationException>(() => db.Yards.InsertAsync(new() { Name = "b", Size = -1 }));
        var missing = await Assert.ThrowsAsync<NotNullViolationException>(() => db.Yards.InsertAsync(new() { Name = null! }));

        Assert.Equal("yards_size", check.Constraint);
        Assert.Equal(("yards", "name"), (missing.Table, missing.Column));
    }

    [Theory, EveryEngine]
    public async Task A_missing_table_is_invalid_SQL(TestEngine engine)
    {
        var db = await engine.OpenAsync();

        await FailsAsync(ErrorCode.InvalidSql, () => db.Crates.ToListAsync(), "crates");
    }
}
