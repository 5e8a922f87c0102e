namespace Keelson;

/// <summary>Names the parts of a model's tables, so that no two that share a namespace share a name.</summary>
internal static class PartNaming
{
    public static List<SchemaTable> Name(SchemaWriter writer, IReadOnlyList<SchemaTable> tables)
    {
        var uses = tables.SelectMany(table => table.Parts, (table, part) => Place(table, part, Plain(table, part)))
            .CountBy(place => place, writer.Names).ToDictionary(writer.Names);
        var given = new HashSet<string>(writer.Names);
        return
        [
            .. tables.Select(table => table with { Parts = [.. table.Parts.Select(part => part with { Name = Distinct(table, part) })] }),
        ];

        string Plain(SchemaTable table, TablePart part) => part.Name is ""
            ? writer.NameOf(table.Name, part)
            : writer.Fit(part is SchemaIndex ? writer.InSchemaOf(table.Name, part.Name) : part.Name);

        string Distinct(SchemaTable table, TablePart part)
        {
            var name = Plain(table, part);
            var place = Place(table, part, name);
            if (part.Name is "")
            {
                // Table a_b with column c, and table a with column b_c, would otherwise give one name.
                return uses[place] == 1
                    ? name
                    : writer.Fit($"{name}_{GeneratedNames.Hash($"{table.Name} {part.Signature(writer.Dialect)}")}");
            }

            return given.Add(place) ? name : throw new KeelsonException(
                ErrorCode.Schema,
                $"The name '{part.Name}' on {table.Name} is also that of another index or constraint. Give each its own.");
        }
    }

    private static string Place(SchemaTable table, TablePart part, string name) =>
        part is SchemaIndex or SchemaKey ? $"{table.Name.Schema}\0{name}" : $"{table.Name}\0\0{name}";
}
