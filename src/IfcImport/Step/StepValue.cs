using System.Text;

namespace IfcTimberCheck.IfcImport.Step;

/// <summary>An attribute or an item of a list. Asking for what it is not throws a <see cref="StepFault"/> with its entity's line.</summary>
internal readonly struct StepValue(StepEntity owner, StepToken token)
{
    public StepEntity Owner => owner;

    public StepKind Kind => token.Kind;

    public bool IsSet => Kind != StepKind.Unset;

    /// <summary>The type's name in capitals, where the value is written with one.</summary>
    public string? TypeName => Kind == StepKind.Typed ? owner.ValueAt(token.Start).Word() : null;

    /// <summary>The value without its type's name.</summary>
    public StepValue Content => Kind == StepKind.Typed ? owner.ValueAt(token.Start + 1) : this;

    /// <summary>The length of a list. An unset one is empty.</summary>
    public int Count => Kind switch
    {
        StepKind.List => token.Length,
        StepKind.Unset => 0,
        _ => throw Lacks(new("a list", "eine Liste")),
    };

    public StepValue this[int item] => (uint)item < (uint)Count
        ? owner.ValueAt(token.Start + item)
        : throw owner.Fault(new("has a list that is too short", "hat eine zu kurze Liste"));

    public Enumerator GetEnumerator() => new(this);

    public double Number() => Kind == StepKind.Number ? owner.NumberAt(token.Start)
        : Kind == StepKind.Typed ? Content.Number()
        : throw Lacks(new("a number", "eine Zahl"));

    public double? OptionalNumber() => IsSet ? Number() : null;

    public int Integer() =>
        Number() is var number && number == (int)number ? (int)number : throw Lacks(new("a whole number", "eine ganze Zahl"));

    public bool Flag() => Content.Word() switch
    {
        "T" or "TRUE" => true,
        "F" or "FALSE" => false,
        _ => throw Lacks(new(".T. or .F.", ".T. oder .F.")),
    };

    /// <summary>An enumeration's word in capitals, or null for any other value.</summary>
    public string? Word() => Kind == StepKind.Enumeration ? owner.File.Strings.Decode(owner.BytesOf(token)).ToUpperInvariant() : null;

    /// <summary>A string's text, or null where it is unset or blank.</summary>
    public string? String() => Kind switch
    {
        StepKind.String => owner.File.Strings.Decode(owner.BytesOf(token)) is var text && !string.IsNullOrWhiteSpace(text) ? text : null,
        StepKind.Typed => Content.String(),
        StepKind.Unset => null,
        _ => throw Lacks(new("a text", "ein Text")),
    };

    /// <summary>Whether this is the given plain text, in any case, without decoding it.</summary>
    public bool Is(ReadOnlySpan<byte> text) => Kind == StepKind.String && Ascii.EqualsIgnoreCase(owner.BytesOf(token), text);

    public int Id() => Kind == StepKind.Reference ? token.Start : throw Lacks(new("a reference", "ein Verweis"));

    /// <summary>The entity referred to, not yet decoded.</summary>
    public StepEntry Entry() => owner.File.Find(Id())
        ?? throw owner.Fault(Text.Of($"refers to #{Id()}, which does not exist", $"verweist auf #{Id()}, das nicht existiert"));

    public StepEntity Entity() => owner.File.Decode(Entry());

    /// <summary>The entity referred to, whose type must begin with <paramref name="type"/>.</summary>
    public StepEntity Entity(string type)
    {
        var entry = Entry();
        var found = owner.File.TypeOf(entry);
        return found.StartsWith(type, StringComparison.Ordinal) ? owner.File.Decode(entry) : throw owner.Fault(Text.Of(
            $"refers to #{entry.Id} {found} in place of an {type}", $"verweist auf #{entry.Id} {found} statt auf ein {type}"));
    }

    /// <summary>The quick way to the numbers of the point or direction referred to. Null where it must be decoded.</summary>
    public Vec3? PlainTriple(string type) =>
        Kind == StepKind.Reference && owner.File.Find(token.Start) is { } entry && owner.File.TypeOf(entry) == type
            ? owner.File.PlainTriple(entry)
            : null;

    public StepEntity? OptionalEntity() => IsSet ? Entity() : null;

    private StepFault Lacks(Text expected) =>
        owner.Fault(Text.Of($"has something else where {expected} belongs", $"enthält etwas anderes, wo {expected} stehen muss"));

    internal struct Enumerator(StepValue list)
    {
        private readonly int count = list.Count;
        private int item = -1;

        public readonly StepValue Current => list[item];

        public bool MoveNext() => ++item < count;
    }
}
