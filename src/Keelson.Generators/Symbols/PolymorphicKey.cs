using Keelson.Generators.Diagnostics;
using Keelson.Generators.Models;

namespace Keelson.Generators.Symbols;

/// <summary>The two columns by which an entity refers to one of several others.</summary>
internal sealed record PolymorphicKey(MappedProperty Type, MappedProperty Id, string Name)
{
    public static string? PrefixOf(DataProperty relation) => relation.Relation!["Polymorphic"] as string;

    /// <summary>Gives null after reporting what is wrong.</summary>
    public static PolymorphicKey? Find(
        DataProperty relation, EntityOutline dependent, EntityOutline principal, IReadOnlyList<MappedProperty> key, ReadContext context)
    {
        var prefix = PrefixOf(relation)!;
        if (relation.Relation!["OnDelete"] is not null)
        {
            context.Report(RelationDiagnostics.PolymorphicDeleteRule, relation.Location, relation.Label);
        }

        if (dependent.Column(prefix + "Type") is not { Member.Mapping.Stored.StoreType: StoreType.Text } type
            || dependent.Column(prefix + "Id") is not { } id)
        {
            var (idType, holder) = (key[0].Member.TypeName, dependent.Type.Name);
            context.Report(RelationDiagnostics.PolymorphicKeyNotFound, relation.Location, relation.Label, prefix, idType, holder);
            return null;
        }

        var named = Annotations.Of(principal.Type).Find(AttributeNames.PolymorphicName);
        return new(type, id, context.OptionalText(named, named?[0], "a name") ?? principal.Table.Name);
    }
}
