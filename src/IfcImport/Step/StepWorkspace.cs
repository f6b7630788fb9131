namespace IfcTimberCheck.IfcImport.Step;

/// <summary>What one thread needs for decoding. Between leases it holds nothing of any file.</summary>
internal sealed class StepWorkspace
{
    private const int KeptTokens = 1 << 14;
    private const int FirstTokens = 64;

    [ThreadStatic]
    private static StepWorkspace? ofThread;

    private readonly StepEntity?[] entities = new StepEntity?[128];
    private int leases;
    private int lent;

    /// <summary>The items of the lists that are still open.</summary>
    public StepToken[] Open = new StepToken[FirstTokens];

    public StepToken[] Closed = new StepToken[FirstTokens];

    public static StepWorkspace OfThread => ofThread ??= new();

    public int BeginLease()
    {
        leases++;
        return lent;
    }

    public void EndLease(int mark)
    {
        for (leases--; lent > mark;)
        {
            entities[--lent]!.Empty();
        }
    }

    /// <summary>An entity for the tokens just read.</summary>
    public StepEntity EntityOf(StepFile file, StepEntry entry, byte[] source, int tokens, StepToken attributes)
    {
        var entity = leases > 0 && lent < entities.Length && tokens <= FirstTokens
            ? entities[lent++] ??= new(FirstTokens)
            : new StepEntity(tokens);
        entity.Fill(file, entry, source, Closed.AsSpan(0, tokens), attributes);
        return entity;
    }

    /// <summary>Lets go of the room that a huge entity took.</summary>
    public void Trim()
    {
        if (Open.Length > KeptTokens || Closed.Length > KeptTokens)
        {
            (Open, Closed) = (new StepToken[FirstTokens], new StepToken[FirstTokens]);
        }
    }
}
