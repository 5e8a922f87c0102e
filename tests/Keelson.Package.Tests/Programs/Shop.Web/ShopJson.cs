using System.Text.Json.Serialization;
using Shop.Model;

namespace Shop.Web;

[JsonSerializable(typeof(Product))]
[JsonSerializable(typeof(List<string>))]
[JsonSerializable(typeof(List<Visit>))]
internal sealed partial class ShopJson : JsonSerializerContext;
