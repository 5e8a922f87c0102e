using System.ComponentModel.DataAnnotations;
using Keelson;

namespace Shop.Model;

/// <summary>Something for sale. This library documents all that is public, so generated code has to as well.</summary>
[Entity("products")]
public partial class Product
{
    /// <summary>The key.</summary>
    public long Id { get; set; }

    /// <summary>What it is called.</summary>
    [Unique, MaxLength(100)]
    public required string Name { get; set; }

    /// <summary>What it costs.</summary>
    public decimal Price { get; set; }
}
