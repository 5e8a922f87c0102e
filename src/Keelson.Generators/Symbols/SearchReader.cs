using Keelson.Generators.Diagnostics;
using Keelson.Generators.Models;

namespace Keelson.Generators.Symbols;

/// <summary>Reads which of an entity's columns are in its full-text index.</summary>
internal static class SearchReader
{
    private const string DefaultLanguage = "english";

    public static EquatableArray<ColumnModel> Apply(EquatableArray<ColumnModel> columns, EntityOutline entity, ReadContext context)
    {
        var marks = entity.Columns.Select(column => column.Property.Annotations.Find(AttributeNames.Searchable)).ToList();
        var language = marks.Select(mark => mark?["Language"]).OfType<string>().FirstOrDefault() ?? DefaultLanguage;
        return [.. columns.Zip(marks, (column, mark) => mark is null ? column : Searched(column, mark))];

        ColumnModel Searched(ColumnModel column, Annotation mark)
        {
            var weight = mark[0] as int? ?? -1;
            var own = mark["Language"] as string;
            var remedy =
                column.Member.Mapping is not BuiltInMapping { Type: "string" } ? "Put it on a string property that has no converter"
                : entity.IsKeyless ? "Give the entity a key, by which the index finds its rows"
                : weight is < 0 or > 3 ? "Give it a member of SearchWeight"
                : own is not null && own != language ? $"An entity's index has one language, and another property names {language}"
                : own is "" || own?.All(letter => letter is (>= 'a' and <= 'z') or (>= '0' and <= '9') or '_' or '.') == false
                    ? "Name the language in lower case, as in Language = \"english\""
                : null;
            if (remedy is not null)
            {
                context.Report(ModelDiagnostics.InvalidArgument, mark, remedy);
            }

            return remedy is null ? column with { Search = new((SearchWeight)weight, language) } : column;
        }
    }
}
