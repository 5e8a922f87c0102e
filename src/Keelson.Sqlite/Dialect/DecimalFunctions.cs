using System.Globalization;
using SQLitePCL;
using static SQLitePCL.raw;

namespace Keelson.Sqlite;

/// <summary>Exact arithmetic and order for decimals, which SQLite holds as text.</summary>
internal static class DecimalFunctions
{
    public const string Collation = SqliteFunctions.Prefix + "decimal";

    /// <summary>Into how many groups of ten digits a decimal is cut: three on each side of the point.</summary>
    public const int Limbs = 6;

    private static readonly decimal[] LimbUnits = [1e20m, 1e10m, 1m, 1e-10m, 1e-20m, 1e-28m];

    public static void Install(sqlite3 handle)
    {
        _ = sqlite3__create_collation_utf8(handle, Collation, null, (_, a, b) => Compare(a, b));
        Add(handle, "decimal", 1, args => Read(args[0]));
        Add(handle, "decimal_of_real", 1, args => (decimal)sqlite3_value_double(args[0]));
        Add(handle, "decimal_round", 3,
            args => decimal.Round(Read(args[0]), sqlite3_value_int(args[1]), (MidpointRounding)sqlite3_value_int(args[2])));
        Add(handle, "decimal_add", 2, args => Read(args[0]) + Read(args[1]));
        Add(handle, "decimal_subtract", 2, args => Read(args[0]) - Read(args[1]));
        Add(handle, "decimal_multiply", 2, args => Read(args[0]) * Read(args[1]));
        Add(handle, "decimal_divide", 2, args => Read(args[0]) / Read(args[1]));
        Add(handle, "decimal_remainder", 2, args => Read(args[0]) % Read(args[1]));
        Add(handle, "decimal_fit", 3, args =>
            DecimalDigits.Fit(Read(args[0]), sqlite3_value_int(args[1]), sqlite3_value_int(args[2]))
                ? Read(args[0])
                : throw new OverflowException());
        Add(handle, "decimal_join", Limbs, args => args.Select((limb, i) => sqlite3_value_int64(limb) * LimbUnits[i]).Sum());
        SqliteFunctions.Add(handle, "decimal_limb", 2,
            (context, args) => sqlite3_result_int64(context, Limb(Read(args[0]), sqlite3_value_int(args[1]))));
        AddAggregate(handle, "decimal_sum", total => total.Sum);
        AddAggregate(handle, "decimal_average", total => total.Sum / total.Count);
    }

    // Text that is no number sorts after all numbers, so that the order stays total.
    private static int Compare(ReadOnlySpan<byte> a, ReadOnlySpan<byte> b) =>
        (SqliteText.TryParse(a, out decimal x), SqliteText.TryParse(b, out decimal y)) switch
        {
            (true, true) => x.CompareTo(y),
            (false, false) => a.SequenceCompareTo(b),
            (var isNumber, _) => isNumber ? -1 : 1,
        };

    private static long Limb(decimal value, int limb) => (long)((limb == 0 ? value : value % LimbUnits[limb - 1]) / LimbUnits[limb]);

    private static decimal Read(sqlite3_value value) => sqlite3_value_type(value) switch
    {
        SQLITE_INTEGER => sqlite3_value_int64(value),
        SQLITE_FLOAT => LooseValue.As(StoreType.Decimal, sqlite3_value_double(value)).Decimal,
        _ => decimal.Parse(SqliteFunctions.Text(value), NumberStyles.Float, CultureInfo.InvariantCulture),
    };

    private static void Give(sqlite3_context context, decimal value) =>
        sqlite3_result_text(context, SqliteText.Format(value, stackalloc byte[SqliteText.LongestForm]));

    private static void Add(sqlite3 handle, string name, int arity, Func<sqlite3_value[], decimal> compute) =>
        SqliteFunctions.Add(handle, name, arity, (context, args) => Give(context, compute(args)));

    private static void AddAggregate(sqlite3 handle, string name, Func<Total, decimal> finish) => _ = sqlite3_create_function(
        handle,
        SqliteFunctions.Prefix + name,
        1,
        SQLITE_DETERMINISTIC,
        null,
        (context, _, args) => SqliteFunctions.Guard(context, args, Accumulate),
        (context, _) =>
        {
            if (context.state is Total { Count: > 0 } total)
            {
                Give(context, finish(total));
            }
        });

    private static void Accumulate(sqlite3_context context, sqlite3_value[] args)
    {
        if (sqlite3_value_type(args[0]) != SQLITE_NULL)
        {
            var total = (Total)(context.state ??= new Total());
            total.Sum += Read(args[0]);
            total.Count++;
        }
    }

    private sealed class Total
    {
        public decimal Sum { get; set; }

        public long Count { get; set; }
    }
}
