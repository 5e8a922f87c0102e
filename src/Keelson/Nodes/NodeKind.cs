namespace Keelson.Infrastructure;

/// <summary>Tells the nodes of a shape apart.</summary>
internal enum NodeKind : byte
{
    Absent,
    List,
    Column,
    Value,
    Slot,
    Literal,
    Comparison,
    IsNull,
    InList,
    And,
    Or,
    Not,
    Truth,
    Call,
    Test,
    Case,
    Window,
    Ordering,
    Table,
    Subquery,
    Select,
    Insert,
    Update,
    Delete,
    Raw,
    Text,
    Identifier,
}
