namespace IfcTimberCheck.IfcImport;

/// <summary>An empty list on loan until this is disposed, for work that would otherwise make one for each element, face or cut.</summary>
internal readonly ref struct Scratch<T>
{
    private const int LargestKept = 4096;

    [ThreadStatic]
    private static Stack<List<T>>? spareOfThread;

    private readonly Stack<List<T>> spare = spareOfThread ??= [];
    private readonly List<T> lent;

    public Scratch(out List<T> list) => list = lent = spare.Count > 0 ? spare.Pop() : [];

    public void Dispose()
    {
        if (lent.Capacity <= LargestKept)
        {
            lent.Clear();
            spare.Push(lent);
        }
    }
}
