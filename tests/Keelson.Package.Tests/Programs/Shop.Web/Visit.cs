using System.ComponentModel.DataAnnotations;
using Keelson;

namespace Shop.Web;

[Entity("visits")]
internal sealed partial record Visit
{
    public long Id { get; set; }

    [MaxLength(50)]
    public required string Page { get; init; }
}
