namespace Keelson;

/// <summary>A row of hand-written SQL that has no declared type.</summary>
public sealed class Row
{
    private readonly ResultColumns _columns;
    private readonly object?[] _values;

    internal Row(ResultColumns columns, object?[] values) => (_columns, _values) = (columns, values);

    /// <summary>The names of its columns, in order.</summary>
    public IReadOnlyList<string> Names => _columns.Names;

    /// <summary>A column's value as the driver gives it, or null.</summary>
    public object? this[int position] => _values[_columns.Check(position)];

    /// <summary>A column's value as the driver gives it, or null.</summary>
    public object? this[string name] => _values[_columns.Find(name)];

    /// <summary>Reads a column as a type.</summary>
    public T Get<T>(string name) => Get<T>(_columns.Find(name));

    /// <summary>Reads a column as a type.</summary>
    public T Get<T>(int position)
    {
        var value = this[position];
        if (DefaultCodec<T>.Find() is null && value is T native)
        {
            return native;
        }

        var codec = DefaultCodec<T>.Value;
        try
        {
            return value is null && default(T) is null ? default! : codec.Decode(LooseValue.As(codec.Type, value));
        }
        catch (Exception e) when (ReadFailure.IsOne(e))
        {
            throw ReadFailure.Create(new(null, null, codec.Name), Names[position], value?.GetType().Name, e);
        }
    }
}
