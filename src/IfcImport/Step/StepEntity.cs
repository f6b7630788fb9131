namespace IfcTimberCheck.IfcImport.Step;

/// <summary>A decoded entity. Its attributes are counted from 0, in the order of the EXPRESS schema.</summary>
/// <param name="room">For this many tokens.</param>
internal sealed class StepEntity(int room)
{
    private readonly StepToken[] tokens = new StepToken[room];
    private StepFile? file;
    private byte[]? source;
    private StepToken attributes;

    public StepFile File => file ?? throw new ObjectDisposedException(nameof(StepLease));

    public StepEntry Entry { get; private set; }

    public int Id => Entry.Id;

    /// <summary>In capitals.</summary>
    public string Type => File.TypeOf(Entry);

    public int Count => attributes.Length;

    /// <summary>Unset beyond the last attribute, since later schemas append theirs.</summary>
    public StepValue this[int attribute] => attribute < Count ? ValueAt(attributes.Start + attribute) : new(this, default);

    public StepValue ValueAt(int token) => new(this, tokens[token]);

    public double NumberAt(int token) => tokens[token].Number;

    public ReadOnlySpan<byte> BytesOf(StepToken token) => source.AsSpan(token.Start, token.Length);

    /// <param name="bytes">What the ranges of the tokens count in.</param>
    public void Fill(StepFile owner, StepEntry entry, byte[] bytes, ReadOnlySpan<StepToken> read, StepToken list)
    {
        (file, Entry, source, attributes) = (owner, entry, bytes, list);
        read.CopyTo(tokens);
    }

    public void Empty() => (file, source) = (null, null);

    /// <param name="predicate">What is wrong, to follow the entity's id and type as the rest of a sentence.</param>
    public StepFault Fault(Text predicate) => new(File.ProblemAt(Entry, predicate));

    /// <param name="expected">A noun with its article.</param>
    public StepFault Unexpected(Text expected) =>
        Fault(Text.Of($"cannot be read as {expected}", $"ist nicht als {expected} lesbar"));

    public StepFault Cycle() => Fault(new("is part of a cycle of references", "ist Teil eines Zirkelbezugs"));

    public StepFault TooDeep() => Fault(Text.Of(
        $"lies deeper than the limit of {Limits.ReferenceDepth} references",
        $"liegt tiefer als die Grenze von {Limits.ReferenceDepth} Verweisen"));
}
