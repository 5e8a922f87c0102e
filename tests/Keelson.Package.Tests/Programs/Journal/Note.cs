using Keelson;

namespace Journal;

[Entity("notes")]
public partial class Note
{
    public long Id { get; set; }
    public required string Title { get; set; }
}
