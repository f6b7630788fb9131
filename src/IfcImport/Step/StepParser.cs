using System.Buffers;
using System.Globalization;
using System.Runtime.CompilerServices;
using System.Text;
using static IfcTimberCheck.IfcImport.Step.StepSyntax;

namespace IfcTimberCheck.IfcImport.Step;

internal enum StepKind
{
    /// <summary>"$", "*", or an attribute that the file's schema does not have.</summary>
    Unset,
    Number,
    Reference,
    String,
    Enumeration,
    List,

    /// <summary>A value in its type's name, such as IFCLABEL('a').</summary>
    Typed,
}

/// <summary>
/// A number, a reference's id, a range of bytes, or a list's range of tokens. A typed value is the list of its name and content.
/// </summary>
internal readonly struct StepToken
{
    private readonly long payload;

    public StepToken(StepKind kind, int start, int length) => (Kind, payload, Length) = (kind, start, length);

    public StepToken(double number) => (Kind, payload) = (StepKind.Number, BitConverter.DoubleToInt64Bits(number));

    public StepKind Kind { get; }

    public int Length { get; }

    public int Start => (int)payload;

    public double Number => BitConverter.Int64BitsToDouble(payload);
}

/// <summary>Decodes one entity into a flat array of tokens, in which the items of each list stand together.</summary>
internal ref struct StepParser
{
    private const int KeptTokens = 1 << 14;

    private static readonly SearchValues<byte> NameParts =
        SearchValues.Create([.. Enumerable.Range(0, 128).Select(code => (byte)code).Where(IsNamePart)]);

    [ThreadStatic]
    private static Scratch? scratch;

    private readonly StepFile file;
    private readonly StepEntry entry;
    private readonly ReadOnlySpan<byte> text;
    private readonly Scratch tokens;
    private int opened;
    private int closed;
    private int at;

    private StepParser(StepFile file, StepEntry entry, ReadOnlySpan<byte> text)
    {
        this.file = file;
        this.entry = entry;
        this.text = text;
        tokens = scratch is { Open.Length: <= KeptTokens, Closed.Length: <= KeptTokens } kept ? kept : scratch = new();
    }

    public static Text BrokenSyntax => new("has broken syntax", "hat eine fehlerhafte Syntax");

    private static ReadOnlySpan<double> PowersOfTen =>
        [1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16, 1e17, 1e18];

    public static StepEntity Parse(StepFile file, StepEntry entry)
    {
        ReadOnlyMemory<byte> source = file.Bytes.AsMemory(entry.Start..entry.End);
        if (source.Length > Limits.EntityBytes)
        {
            const int Limit = Limits.EntityBytes / Limits.Megabyte;
            throw new StepFault(
                file.ProblemAt(entry, Text.Of($"is longer than the limit of {Limit} MB", $"überschreitet die Grenze von {Limit} MB")));
        }

        if (source.Span.ContainsAny((byte)'\n', (byte)'\r'))
        {
            source = Unwrapped(source.Span);
        }

        var parser = new StepParser(file, entry, source.Span);
        var attributes = parser.ReadEntity();
        return new(file, entry, source, parser.tokens.Closed[..parser.closed], attributes);
    }

    /// <summary>Reads <c>#1=NAME((x,y,z));</c> with two or three numbers and no blank among them.</summary>
    public static Vec3? PlainTriple(ReadOnlySpan<byte> text)
    {
        var at = SkipSpace(text, text.IndexOf((byte)'=') + 1);
        at += text[at..].IndexOfAnyExcept(NameParts) + 1;
        if (!text.EndsWith("));"u8) || !text[(at - 1)..].StartsWith("(("u8))
        {
            return null;
        }

        Span<double> numbers = stackalloc double[3];
        var count = 0;
        for (var more = true; more; more = text[at] == ',')
        {
            at++;
            if (count == numbers.Length || !TryNumber(text, ref at, out numbers[count++]))
            {
                return null;
            }
        }

        return count > 1 && at == text.Length - 3 ? new(numbers[0], numbers[1], numbers[2]) : null;
    }

    private StepToken ReadEntity()
    {
        ReadId(text, ref at);
        Expect('=');
        Peek();
        ReadName();
        var attributes = ReadList(depth: 0);
        Expect(';');
        return attributes;
    }

    private StepToken ReadList(int depth)
    {
        if (depth > Limits.Nesting)
        {
            throw Fault(
                Text.Of($"nests lists deeper than the limit of {Limits.Nesting}", $"schachtelt Listen tiefer als {Limits.Nesting} Ebenen"));
        }

        Expect('(');
        var first = opened;
        for (var more = Peek() != ')'; more; at += more ? 1 : 0)
        {
            var value = ReadValue(depth);
            Append(ref tokens.Open, ref opened, value);
            more = Peek() == ',';
        }

        Expect(')');
        var list = new StepToken(StepKind.List, closed, opened - first);
        for (var i = first; i < opened; i++)
        {
            Append(ref tokens.Closed, ref closed, tokens.Open[i]);
        }

        opened = first;
        return list;
    }

    private StepToken ReadValue(int depth)
    {
        var first = Peek();
        var start = at;
        switch (first)
        {
            case '$' or '*':
                at++;
                return default;
            case '#':
                return ReadId(text, ref at) is >= 0 and var id ? new(StepKind.Reference, id, 0) : throw Fault(BrokenSyntax);
            case '(':
                return ReadList(depth + 1);
            case '\'':
                at = AfterString(text, at);
                return at >= 0 ? new(StepKind.String, start + 1, at - start - 2) : throw Fault(BrokenSyntax);
            case '"':
                at++;
                var binary = ReadName();
                Expect('"');
                return new(StepKind.String, binary.Start, binary.Length);
            case '.' when at + 1 < text.Length && !IsDigit(text[at + 1]):
                at++;
                var name = ReadName();
                Expect('.');
                return name;
            case '-' or '+' or '.' or (>= '0' and <= '9'):
                return TryNumber(text, ref at, out var number) ? new(number) : throw Fault(NoNumber(text[start..at]));
            default:
                return ReadTyped(depth);
        }
    }

    private StepToken ReadTyped(int depth)
    {
        var name = ReadName();
        if (Peek() != '(')
        {
            throw Fault(name.Length > 0 ? NoNumber(text.Slice(name.Start, name.Length)) : BrokenSyntax);
        }

        var content = ReadList(depth + 1);
        var value = content.Length == 1 ? tokens.Closed[content.Start] : content;
        Append(ref tokens.Closed, ref closed, name);
        Append(ref tokens.Closed, ref closed, value);
        return new(StepKind.Typed, closed - 2, 2);
    }

    private StepToken ReadName()
    {
        var length = text[at..].IndexOfAnyExcept(NameParts) is >= 0 and var found ? found : text.Length - at;
        at += length;
        return new(StepKind.Enumeration, at - length, length);
    }

    private static bool TryNumber(ReadOnlySpan<byte> text, ref int place, out double number)
    {
        var (start, at) = (place, place);
        var (mantissa, digits, point, plain) = (0L, 0, -1, true);
        at += text[at] is (byte)'-' or (byte)'+' ? 1 : 0;
        for (; at < text.Length && (char)text[at] is > ' ' and not (',' or ')' or '/' or ';'); at++)
        {
            if (IsDigit(text[at]))
            {
                (mantissa, digits) = (mantissa * 10 + (text[at] - '0'), digits + 1);
            }
            else
            {
                (plain, point) = (plain && text[at] == '.' && point < 0, digits);
            }
        }

        // Two exact doubles divide to the correctly rounded value, so the quick way gives the same bits as the slow one.
        place = at;
        if (plain && digits is > 0 and <= 18 && mantissa < 1L << 53)
        {
            number = (text[start] == '-' ? -mantissa : mantissa) / PowersOfTen[point < 0 ? 0 : digits - point];
            return true;
        }

        return double.TryParse(text[start..at], NumberStyles.Float, CultureInfo.InvariantCulture, out number) && double.IsFinite(number);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Append(ref StepToken[] all, ref int count, StepToken token)
    {
        if (count == all.Length)
        {
            Array.Resize(ref all, 2 * count);
        }

        all[count++] = token;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private char Peek()
    {
        if (at < text.Length && text[at] is <= (byte)' ' or (byte)'/')
        {
            at = SkipBlank(text, at);
        }

        return (uint)at < (uint)text.Length ? (char)text[at] : '\0';
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Expect(char sign) => at = Peek() == sign ? at + 1 : throw Fault(BrokenSyntax);

    private static Text NoNumber(ReadOnlySpan<byte> word)
    {
        var shown = Encoding.ASCII.GetString(word[..Math.Min(word.Length, 30)]);
        return Text.Of($"holds \"{shown}\", which is no valid number", $"enthält „{shown}“, was keine gültige Zahl ist");
    }

    private readonly StepFault Fault(Text predicate) => new(file.ProblemAt(entry, predicate));

    /// <summary>The items of the lists that are still open, and those of the closed ones.</summary>
    private sealed class Scratch
    {
        public StepToken[] Open = new StepToken[64];
        public StepToken[] Closed = new StepToken[64];
    }
}
