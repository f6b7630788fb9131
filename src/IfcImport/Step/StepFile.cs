using System.Buffers;
using System.Runtime.InteropServices;

namespace IfcTimberCheck.IfcImport.Step;

/// <summary>An ISO 10303-21 file: its bytes and an index. An entity is decoded each time it is asked for, from any thread.</summary>
internal sealed class StepFile
{
    private const int EntriesPerBucket = 4;
    private const int LeastPartBytes = 4 * Limits.Megabyte;

    private readonly ArraySegment<StepEntry> entries;
    private readonly string[] typeNames;
    private readonly int[] typeCounts;

    // The last byte of each entry's type. A search of these reads a sixteenth of the index.
    private readonly byte[] typeMarks;
    private readonly LineIndex lines;
    private readonly Dictionary<int, ReadProblem> damageByStart = [];
    private readonly List<ReadProblem> problems = [];
    private readonly int bucketShift;
    private readonly int[] bucketStarts;

    public StepFile(byte[] bytes, string name)
    {
        (Bytes, Name, lines) = (bytes, name, new LineIndex(bytes));
        var scanner = new StepScanner(bytes, name, lines);
        scanner.Scan(parts: Math.Min(Environment.ProcessorCount, bytes.Length / LeastPartBytes + 1));
        (entries, typeNames, Schema, DataEnd) = (scanner.Entries, [.. scanner.Types.Names], scanner.Schema, scanner.DataEnd);
        NoteDamage(scanner);
        EntryOrder.Sort(entries);
        CondemnDuplicates(entries);

        var highestId = entries.Count == 0 ? 0 : entries[^1].Id;
        while (highestId >> bucketShift > entries.Count / EntriesPerBucket + 1)
        {
            bucketShift++;
        }

        (bucketStarts, typeCounts, typeMarks) = Count(highestId);
    }

    public byte[] Bytes { get; }

    public string Name { get; }

    /// <summary>As the header spells it.</summary>
    public string? Schema { get; }

    /// <summary>Where the ENDSEC that closes the data starts.</summary>
    public int DataEnd { get; }

    /// <summary>In the order of their ids.</summary>
    public ReadOnlySpan<StepEntry> Entries => entries;

    /// <summary>The damage that shows without decoding.</summary>
    public IReadOnlyList<ReadProblem> Problems => problems;

    public StepStrings Strings { get; } = new();

    /// <summary>In capitals.</summary>
    public string TypeOf(StepEntry entry) => typeNames[entry.Type];

    public int LineOf(StepEntry entry) => lines.LineAt(entry.Start);

    public ReadOnlySpan<byte> TextOf(StepEntry entry) => Bytes.AsSpan(entry.Start..entry.End);

    public StepEntry? Find(int id)
    {
        var bucket = id >> bucketShift;
        if (bucket >= bucketStarts.Length - 1)
        {
            return null;
        }

        var all = Entries;
        for (var (low, high) = (bucketStarts[bucket], bucketStarts[bucket + 1] - 1); low <= high;)
        {
            var middle = (low + high) >>> 1;
            if (all[middle].Id == id)
            {
                return all[middle];
            }

            (low, high) = all[middle].Id < id ? (middle + 1, high) : (low, middle - 1);
        }

        return null;
    }

    /// <summary>Brings the text and the index of the entities between two others into the processor's cache.</summary>
    public void Prefetch(StepEntry from, StepEntry to)
    {
        Cache.Prefetch(Bytes.AsSpan(Math.Min(from.End, to.End)..to.End));
        var (first, last) = (bucketStarts[from.Id >> bucketShift], bucketStarts[(to.Id >> bucketShift) + 1]);
        Cache.Prefetch(MemoryMarshal.AsBytes(Entries[Math.Min(first, last)..last]));
    }

    /// <summary>The same entries. The text of each is brought into the processor's cache a few turns before its own.</summary>
    public IEnumerable<StepEntry> Prefetched(IReadOnlyList<StepEntry> scattered)
    {
        const int Turns = 6;
        for (var i = 0; i < scattered.Count; i++)
        {
            Cache.Prefetch(i + Turns < scattered.Count ? TextOf(scattered[i + Turns]) : []);
            yield return scattered[i];
        }
    }

    public List<StepEntry> OfType(string type) => OfType(name => name == type);

    /// <summary>The entities whose type name, in capitals, is wanted, in the order of their ids.</summary>
    public List<StepEntry> OfType(Func<string, bool> isWanted)
    {
        var wanted = Array.ConvertAll(typeNames, name => isWanted(name));
        var found = new List<StepEntry>(typeCounts.Where((_, type) => wanted[type]).Sum());
        var marks = SearchValues.Create([.. Enumerable.Range(0, wanted.Length).Where(type => wanted[type]).Select(type => (byte)type)]);
        for (var at = 0; typeMarks.AsSpan(at).IndexOfAny(marks) is >= 0 and var skipped; at++)
        {
            at += skipped;
            found.AddIf(wanted[entries[at].Type], entries[at]);
        }

        return found;
    }

    /// <exception cref="StepFault">The entity is damaged.</exception>
    public StepEntity Decode(StepEntry entry) => damageByStart.Count > 0 && damageByStart.TryGetValue(entry.Start, out var damage)
        ? throw new StepFault(damage)
        : StepParser.Parse(this, entry);

    /// <summary>The numbers of a point or direction that is written plainly, as nearly all are; otherwise null.</summary>
    public Vec3? PlainTriple(StepEntry entry) =>
        damageByStart.Count > 0 ? null : StepParser.PlainTriple(TextOf(entry), TypeOf(entry).Length);

    /// <summary>The ids that an entity mentions. Works on a damaged one too.</summary>
    public List<int> ReferencesOf(StepEntry entry)
    {
        var ids = new List<int>();
        StepSyntax.AddReferences(TextOf(entry)[1..], ids);
        return ids;
    }

    /// <param name="predicate">What is wrong, to follow the entity's id and type as the rest of a sentence.</param>
    public ReadProblem ProblemAt(StepEntry entry, Text predicate) =>
        new(LineOf(entry), Text.Of($"#{entry.Id} {TypeOf(entry)} {predicate}", $"#{entry.Id} {TypeOf(entry)} {predicate}"));

    private void NoteDamage(StepScanner scanner)
    {
        var damaged = scanner.Damaged.ToHashSet();
        foreach (var entry in damaged.Count > 0 ? Entries : [])
        {
            if (damaged.Contains(entry.Start))
            {
                Condemn(entry, StepParser.BrokenSyntax);
            }
        }

        problems.AddRange(scanner.Strays.Select(start =>
            new ReadProblem(lines.LineAt(start), new("this text is not an entity", "Dieser Text ist keine Entität"))));
    }

    // Nothing tells which of two different entities a reference means, so neither is used.
    private void CondemnDuplicates(ReadOnlySpan<StepEntry> all)
    {
        for (int first = 0, end; first < all.Length; first = end)
        {
            var differ = false;
            for (end = first + 1; end < all.Length && all[end].Id == all[first].Id; end++)
            {
                differ |= !TextOf(all[end]).SequenceEqual(TextOf(all[first]));
            }

            foreach (var entry in differ ? all[first..end] : [])
            {
                Condemn(entry, new("shares its number with another entity", "hat dieselbe Nummer wie eine andere Entität"));
            }
        }
    }

    private void Condemn(StepEntry entry, Text predicate)
    {
        var problem = ProblemAt(entry, predicate);
        if (damageByStart.TryAdd(entry.Start, problem))
        {
            problems.Add(problem);
        }

        if (problems.Count > Limits.DamagedEntities)
        {
            throw new InputException(Name, problems[0].Line, StepScanner.TooDamaged);
        }
    }

    private (int[] BucketStarts, int[] OfType, byte[] Marks) Count(int highestId)
    {
        var (starts, ofType) = (new int[(highestId >> bucketShift) + 2], new int[typeNames.Length]);
        var (marks, at) = (new byte[entries.Count], 0);
        foreach (var entry in Entries)
        {
            marks[at++] = (byte)entry.Type;
            starts[(entry.Id >> bucketShift) + 1]++;
            ofType[entry.Type]++;
        }

        for (var bucket = 1; bucket < starts.Length; bucket++)
        {
            starts[bucket] += starts[bucket - 1];
        }

        return (starts, ofType, marks);
    }
}
