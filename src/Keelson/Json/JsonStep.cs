namespace Keelson;

/// <summary>A step of a JSON path: a string is an object's key, taken literally, and an int is an array's index from 0.</summary>
public sealed class JsonStep
{
    private readonly ValueNode _node;

    private JsonStep(ValueNode node) => _node = node;

    /// <summary>Steps to a key of an object.</summary>
    public static implicit operator JsonStep(string key) => new(JsonPaths.Key(key));

    /// <summary>Steps to an item of an array.</summary>
    public static implicit operator JsonStep(int index) => new(JsonPaths.Index(index));

    internal SqlNode From(SqlNode json) => JsonPaths.At(_node.Type == StoreType.Text ? json : JsonPaths.ArrayOrNull(json), _node);
}
