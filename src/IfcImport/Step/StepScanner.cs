using System.Buffers;
using System.Runtime.CompilerServices;
using System.Text;
using static IfcTimberCheck.IfcImport.Step.StepSyntax;

namespace IfcTimberCheck.IfcImport.Step;

/// <summary>Where an entity stands in the file: from its "#" to just after its ";".</summary>
/// <param name="Type">An index into the file's type names.</param>
internal readonly record struct StepEntry(int Id, int Start, int End, int Type);

/// <summary>
/// One pass over the bytes that finds every entity without decoding it, and picks up again after a damaged one. Helpers on other
/// cores scan ahead from guessed places, and the pass takes over the work of one only if it arrives at that very place by itself.
/// </summary>
internal sealed class StepScanner(byte[] bytes, string file, LineIndex lines)
{
    private const int ShortestEntity = 16;
    private static readonly SearchValues<byte> Stops = SearchValues.Create(";'/="u8);
    private static readonly SearchValues<byte> WrappedName = SearchValues.Create(
        [.. Enumerable.Range(0, 128).Select(code => (byte)code).Where(code => IsNamePart(code) || IsLineBreak(code))]);

    private readonly (byte[]? Name, int Type)[] recentTypes = new (byte[]?, int)[1024];
    private readonly int lastSectionEnd = bytes.AsSpan().LastIndexOf("ENDSEC"u8);
    private StepEntry[] entries = [];
    private int count;
    private int neverClosedFrom = int.MaxValue;

    public static Text TooDamaged => Text.Of(
        $"the file is damaged here and in more than {Limits.DamagedEntities:N0} other places. Export it again.",
        $"Die Datei ist hier und an mehr als {Limits.DamagedEntities:N0} weiteren Stellen beschädigt. Bitte neu exportieren.");

    public ArraySegment<StepEntry> Entries => new(entries, 0, count);

    public StepTypes Types { get; private init; } = new();

    /// <summary>The starts of entities whose syntax is broken.</summary>
    public List<int> Damaged { get; } = [];

    /// <summary>The starts of text that is no entity at all.</summary>
    public List<int> Strays { get; } = [];

    public string? Schema { get; private set; }

    /// <summary>Where the ENDSEC of the last data section starts.</summary>
    public int DataEnd { get; private set; } = -1;

    /// <param name="parts">How many helpers share the file. The result is the same with any number.</param>
    public void Scan(int parts)
    {
        var at = ReadHeader();
        var ahead = new Queue<Run>(ScanAhead(at, parts));
        while ((at = SkipToStatement(at)) < bytes.Length)
        {
            if (ahead.TryPeek(out var run) && run.From <= at)
            {
                at = TakeOver(ahead.Dequeue(), at);
            }
            else if (bytes[at] == '#')
            {
                at = ReadEntity(at);
            }
            else if (After(bytes, at, "END-ISO-10303-21"u8) >= 0 && DataEnd > (count > 0 ? entries[count - 1].Start : 0))
            {
                return;
            }
            else
            {
                at = ReadKeyword(at);
            }
        }

        throw CutOff();
    }

    // From samples, with room to spare. Memory that is never written costs nothing.
    private static int EstimateCount(ReadOnlySpan<byte> text)
    {
        const int Sample = 1 << 10, Step = 32 * Sample;
        var ends = 0L;
        for (var rest = text; !rest.IsEmpty; rest = rest[Math.Min(rest.Length, Step)..])
        {
            ends += rest[..Math.Min(rest.Length, Sample)].Count((byte)';');
        }

        return (int)Math.Min(ends * (Step / Sample) * 9 / 8, text.Length / ShortestEntity) + 1;
    }

    // Each helper fills a range of its own in the one array of entries.
    private Run[] ScanAhead(int from, int parts)
    {
        var (runs, slots) = (new Run[parts], 0);
        for (var i = 0; i < parts; i++)
        {
            var to = from + (bytes.Length - from) / (parts - i);
            var part = bytes.AsSpan(from..to);
            runs[i] = new(part.IndexOf("\n#"u8) is >= 0 and var skipped ? from + skipped + 1 : to, to, slots, EstimateCount(part));
            (from, slots) = (to, slots + runs[i].Count);
        }

        entries = GC.AllocateUninitializedArray<StepEntry>(slots);
        return parts == 1 ? [] : runs.InParallel(run => new StepScanner(bytes, file, lines) { Types = Types, entries = entries }.Fill(run));
    }

    /// <summary>Reads sound entities until the part or its room ends, and leaves anything else to the pass.</summary>
    private Run Fill(Run room)
    {
        var at = room.From;
        for (count = room.FirstSlot; at < room.To && bytes[at] == '#' && count < room.FirstSlot + room.Count;)
        {
            var (before, end) = (count, ReadEntity(at));
            if (Damaged.Count + Strays.Count > 0)
            {
                count = before;
                break;
            }

            at = SkipToStatement(end);
        }

        return room with { To = at, Count = count - room.FirstSlot };
    }

    // A run that began inside a string or comment is passed over, and so is one whose entries the pass has written over.
    private int TakeOver(Run run, int at)
    {
        if (run.From != at || count > run.FirstSlot)
        {
            return at;
        }

        Array.Copy(entries, run.FirstSlot, entries, count, run.Count);
        count += run.Count;
        return run.To;
    }

    private int ReadHeader()
    {
        var at = After(bytes, SkipBlank(bytes, bytes is [0xEF, 0xBB, 0xBF, ..] ? 3 : 0), "ISO-10303-21"u8);
        if (at < 0)
        {
            throw new InputException(file, null, StepBytes.NotIfc);
        }

        // Headers are often sloppy (paths with apostrophes), and only the schema matters.
        while ((at = SkipToStatement(at)) < bytes.Length)
        {
            if (bytes[at] == '#' || After(bytes, at, "DATA"u8) >= 0)
            {
                return at;
            }

            var end = EndOfStatement(at);
            end = end >= 0 ? end : bytes.AsSpan(at).IndexOf((byte)';') is >= 0 and var length ? at + length + 1 : bytes.Length;
            if (After(bytes, at, "FILE_SCHEMA"u8) >= 0
                && Encoding.Latin1.GetString(Unwrapped(bytes.AsSpan(at..end))).Split('\'') is [_, var name, _, ..])
            {
                Schema = name.Trim();
            }

            at = end;
        }

        throw CutOff();
    }

    private int ReadKeyword(int at)
    {
        if (After(bytes, at, "ENDSEC"u8) is >= 0 and var end)
        {
            DataEnd = at;
            return end;
        }

        if (After(bytes, at, "DATA"u8) >= 0 && EndOfStatement(at) is >= 0 and var next)
        {
            return next;
        }

        Note(Strays, at);
        return NextEntity(at + 1);
    }

    private int ReadEntity(int start)
    {
        var at = start;
        var id = ReadId(bytes, ref at);
        at = SkipComments(at);
        if (id < 0 || at == bytes.Length || bytes[at] != '=')
        {
            Note(Strays, start);
            return NextEntity(at);
        }

        at = SkipComments(at + 1);
        var type = ReadType(ref at);
        var end = EndOfStatement(at);
        if (end < 0)
        {
            Note(Damaged, start);
            end = NextEntity(at);
        }

        if (count == entries.Length)
        {
            Array.Resize(ref entries, count * 2);
        }

        entries[count++] = new(id, start, end, type);
        return end;
    }

    private int ReadType(ref int at)
    {
        var name = bytes.AsSpan(at);
        name = name.IndexOfAnyExcept(WrappedName) is >= 0 and var length ? name[..length] : name;
        at += name.Length;
        ref var recent = ref recentTypes[QuickHash.Of(name) & (recentTypes.Length - 1)];
        if (recent.Name is null || !name.SequenceEqual(recent.Name))
        {
            var capitals = Encoding.ASCII.GetString(Unwrapped(name[..Math.Min(name.Length, 100)])).ToUpperInvariant();
            recent = (name.ToArray(), Types.NumberOf(capitals));
        }

        return recent.Type;
    }

    /// <summary>The place after the next ";", or -1 where a string or comment is left open or the next entity begins first.</summary>
    private int EndOfStatement(int at)
    {
        while (at >= 0 && bytes.AsSpan(at).IndexOfAny(Stops) is >= 0 and var skipped)
        {
            at += skipped;
            switch (bytes[at])
            {
                case (byte)';':
                    return at + 1;
                case (byte)'\'':
                    at = AfterString(bytes, at);
                    break;
                case (byte)'/' when SkipComments(at) is var next && next > at:
                    at = next;
                    break;
                default:
                    return -1;
            }
        }

        return -1;
    }

    /// <summary>The start of the next "#123=IFC", or else of the end of the data.</summary>
    private int NextEntity(int from)
    {
        var limit = lastSectionEnd >= from ? lastSectionEnd : bytes.Length;
        for (var at = from; bytes.AsSpan(at..limit).IndexOf((byte)'#') is >= 0 and var skipped;)
        {
            var start = at += skipped;
            if (ReadId(bytes, ref at) >= 0 && After(bytes, SkipSpace(bytes, at), "="u8) is >= 0 and var name
                && After(bytes, SkipSpace(bytes, name), "IFC"u8) >= 0)
            {
                return start;
            }
        }

        return limit;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int SkipComments(int at) => (at = SkipSpace(bytes, at)) < bytes.Length && bytes[at] == '/' ? SkipFromSlash(at) : at;

    // Remembering an unclosed comment keeps many of them from costing a pass over the file each.
    private int SkipFromSlash(int at)
    {
        at = at < neverClosedFrom ? SkipBlank(bytes, at) : at;
        neverClosedFrom = at < neverClosedFrom && bytes.AsSpan(at).StartsWith("/*"u8) ? at : neverClosedFrom;
        return at;
    }

    private int SkipToStatement(int at)
    {
        while ((at = SkipComments(at)) < bytes.Length && bytes[at] == ';')
        {
            at++;
        }

        return at;
    }

    private void Note(List<int> places, int at)
    {
        places.Add(at);
        if (Damaged.Count + Strays.Count > Limits.DamagedEntities)
        {
            throw new InputException(file, lines.LineAt(places[0]), TooDamaged);
        }
    }

    private InputException CutOff() => new(file, lines.LineAt(bytes.Length - 1), new(
        "the file is cut off: it ends without ENDSEC and END-ISO-10303-21. Copy or export it again.",
        "Die Datei ist abgeschnitten: Sie endet ohne ENDSEC und END-ISO-10303-21. Bitte neu kopieren oder exportieren."));

    /// <summary>A range of bytes, and the range of entries for it.</summary>
    private readonly record struct Run(int From, int To, int FirstSlot, int Count);
}
