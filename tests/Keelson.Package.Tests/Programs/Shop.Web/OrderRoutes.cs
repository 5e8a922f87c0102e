using Keelson;

namespace Shop.Web;

internal static class OrderRoutes
{
    public static void MapOrders(this WebApplication app)
    {
        var orders = app.MapGroup("/orders").AddEndpointFilter(async (context, next) =>
        {
            try
            {
                return await next(context);
            }
            catch (InvalidRequestException e)
            {
                return Results.Text(e.Message, statusCode: StatusCodes.Status400BadRequest);
            }
        });

        orders.MapGet("/", Task<List<Order>> (Database db, [AsParameters] OrderFilter filter) => db.Orders.Filter(filter).ToListAsync());
        orders.MapDelete("/", Task<int> (Database db, [AsParameters] OrderFilter filter) => db.Orders.Filter(filter).DeleteAsync());
        orders.MapPost("/", Task<Order> (Database db, NewOrder order) => db.Orders.InsertAsync(order));
        orders.MapPatch("/{id}", async Task<IResult> (Database db, long id, OrderPatch patch) =>
            await db.Orders.PatchAsync(id, patch) ? Results.NoContent() : Results.NotFound());
        orders.MapGet("/search", Task<List<Order>> (Database db, string[] where, string? sort) =>
            db.Orders.FilterBy(where).SortBy(sort).ToListAsync());
    }
}
