using IfcTimberCheck.IfcImport.Step;

namespace IfcTimberCheck.IfcImport.Model;

/// <summary>The few entities that relations attach to one element. All such lists of a model are chained through one store.</summary>
internal readonly struct EntryList
{
    private readonly List<Link>? store;
    private readonly int first;
    private readonly int last;

    private EntryList(List<Link> store, int first, int last) => (this.store, this.first, this.last) = (store, first, last);

    public bool IsEmpty => store is null;

    /// <summary>The entry of a list of one.</summary>
    public StepEntry? Only => store is not null && first == last ? store[first].Entry : null;

    /// <summary>The longer list, which takes the place of this one.</summary>
    public EntryList And(StepEntry entry, List<Link> links)
    {
        if (!IsEmpty)
        {
            links[last] = links[last] with { Next = links.Count };
        }

        links.Add(new(entry, -1));
        return new(links, IsEmpty ? links.Count - 1 : first, links.Count - 1);
    }

    public Enumerator GetEnumerator() => new(store, IsEmpty ? -1 : first);

    internal readonly record struct Link(StepEntry Entry, int Next);

    internal struct Enumerator(List<Link>? store, int next)
    {
        public StepEntry Current { get; private set; }

        public bool MoveNext()
        {
            if (next < 0)
            {
                return false;
            }

            (Current, next) = store![next];
            return true;
        }
    }
}
