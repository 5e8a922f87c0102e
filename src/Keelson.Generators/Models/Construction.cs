namespace Keelson.Generators.Models;

/// <summary>How an object is made from its members' values.</summary>
/// <param name="Arguments">The constructor's arguments.</param>
/// <param name="Initializers">What the object initializer sets.</param>
/// <param name="Afterwards">The positions of the members that only an accessor can set.</param>
internal sealed record Construction(EquatableArray<Slot> Arguments, EquatableArray<Slot> Initializers, EquatableArray<int> Afterwards)
{
    public static readonly Construction None = new([], [], []);
}

/// <summary>A parameter or member that must be given a value.</summary>
/// <param name="Name">Its name.</param>
/// <param name="Type">Its type.</param>
/// <param name="Member">The position of the member that fills it, or null if it gets its type's default.</param>
internal sealed record Slot(string Name, string Type, int? Member);
