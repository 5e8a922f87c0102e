namespace Keelson;

/// <summary>The pieces of a <see cref="Sql"/>, and how a list among them expands.</summary>
internal sealed class RawParts(int capacity)
{
    private readonly List<RawPart> _parts = new(capacity);

    public void Add(RawPart part)
    {
        if (part is not { Kind: NodeKind.Text, Text: "" })
        {
            _parts.Add(part);
        }
    }

    public void AddValue(SqlValue value) => Add(new(NodeKind.Value, null, new ValueNode(value)));

    public void AddList(StoreType type, SqlValue[] items) => Add(new(NodeKind.List, null, new ValueNode(SqlValue.List(type, items))));

    public void Splice(RawParts other) => _parts.AddRange(other._parts);

    /// <summary>Expands the lists, now that all the text around them is known.</summary>
    public List<RawPart> Resolve()
    {
        if (!_parts.Exists(part => part.Kind == NodeKind.List))
        {
            return _parts;
        }

        RawParts resolved = new(_parts.Count);
        for (var i = 0; i < _parts.Count; i++)
        {
            if (_parts[i] is { Kind: NodeKind.List, Node: ValueNode list })
            {
                resolved.Expand(list.Value, before: TextOf(_parts.Take(i)), after: TextOf(_parts.Skip(i + 1)));
            }
            else
            {
                resolved.Add(_parts[i]);
            }
        }

        return resolved._parts;
    }

    private static string TextOf(IEnumerable<RawPart> parts) =>
        string.Concat(parts.Select(part => part.Kind == NodeKind.Text ? part.Text : "?"));

    private static bool EndsWithWord(ReadOnlySpan<char> text, string word) => text.EndsWith(word, StringComparison.OrdinalIgnoreCase)
        && (text[..^word.Length] is not [.., var last] || !(char.IsLetterOrDigit(last) || last == '_'));

    // After IN, ANY or ALL a list is one parameter: so it may be empty or of any length, and its length does not grow the SQL cache.
    private void Expand(SqlValue list, ReadOnlySpan<char> before, ReadOnlySpan<char> after)
    {
        before = before.TrimEnd();
        var enclosed = before.EndsWith('(') && after.TrimStart().StartsWith(')');
        var lead = enclosed ? before[..^1].TrimEnd() : before;
        var isSet = EndsWithWord(lead, "IN") || (enclosed && (EndsWithWord(lead, "ANY") || EndsWithWord(lead, "ALL")));
        if (isSet)
        {
            Add(new(NodeKind.Text, enclosed ? "" : "("));
            AddSet(list);
            Add(new(NodeKind.Text, enclosed ? "" : ")"));
            return;
        }

        for (var i = 0; i < list.Items.Length; i++)
        {
            Add(new(NodeKind.Text, i == 0 ? "" : ", "));
            AddValue(list.Items[i]);
        }
    }

    private void AddSet(SqlValue list)
    {
        var present = Array.FindAll(list.Items.ToArray(), item => !item.IsNull);
        Add(new(NodeKind.InList, null, new ValueNode(SqlValue.List(list.Type, present))));
        Add(new(NodeKind.Text, present.Length < list.Items.Length ? " UNION ALL SELECT NULL" : ""));
    }
}
