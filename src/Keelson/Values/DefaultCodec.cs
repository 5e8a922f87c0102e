using System.Runtime.CompilerServices;

namespace Keelson;

/// <summary>The codec of a value that comes with no column: a hole in hand-written SQL, a scalar result, a constant.</summary>
internal static class DefaultCodec<T>
{
    private static Codec<T>? found;

    public static Codec<T> Value => Find() ?? throw new NotSupportedException(
        $"Keelson does not know how to store the type {typeof(T)}. Use a built-in type, or give the type a [ConvertWith] attribute. "
        + "To read several columns into a type, mark it [Projection].");

    public static Codec<T>? Find() => found ?? Search();

    public static void Offer(Codec<T> codec) => found ??= codec;

    private static Codec<T>? Search()
    {
        Codecs.RegisterBuiltIn();
        for (var i = 0; found is null && i < Registry.Catalogs.Length; i++)
        {
            Registry.Catalogs[i].RegisterCodecs();
        }

        return found ??= typeof(T).IsEnum ? ForEnum() : null;
    }

    // An enum that no entity uses is in no catalog.
    public static Codec<T> ForEnum() => Type.GetTypeCode(typeof(T)) switch
    {
        TypeCode.SByte => Over(Codecs.SByte),
        TypeCode.Byte => Over(Codecs.Byte),
        TypeCode.Int16 => Over(Codecs.Int16),
        TypeCode.UInt16 => Over(Codecs.UInt16),
        TypeCode.Int32 => Over(Codecs.Int32),
        TypeCode.UInt32 => Over(Codecs.UInt32),
        TypeCode.Int64 => Over(Codecs.Int64),
        _ => Over(Codecs.UInt64),
    };

    private static Codec<T> Over<TNumber>(Codec<TNumber> numbers) =>
        numbers.Converted(Unsafe.BitCast<T, TNumber>, Unsafe.BitCast<TNumber, T>);
}
