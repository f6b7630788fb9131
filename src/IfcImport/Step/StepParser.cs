using System.Globalization;
using System.Runtime.CompilerServices;
using System.Text;
using static IfcTimberCheck.IfcImport.Step.StepSyntax;

namespace IfcTimberCheck.IfcImport.Step;

/// <summary>Decodes one entity into a flat array of tokens, in which the items of each list stand together.</summary>
internal ref struct StepParser
{
    private readonly StepFile file;
    private readonly StepEntry entry;
    private readonly ReadOnlySpan<byte> text;
    private readonly StepWorkspace tokens;
    private int opened;
    private int closed;
    private int at;

    /// <param name="text">Ends with the entity, which begins at <paramref name="start"/>.</param>
    private StepParser(StepFile file, StepEntry entry, ReadOnlySpan<byte> text, int start)
    {
        this.file = file;
        this.entry = entry;
        this.text = text;
        (tokens, at) = (StepWorkspace.OfThread, start);
    }

    public static Text BrokenSyntax => new("has broken syntax", "hat eine fehlerhafte Syntax");

    private static ReadOnlySpan<double> PowersOfTen =>
        [1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16, 1e17, 1e18];

    public static StepEntity Parse(StepFile file, StepEntry entry)
    {
        var text = file.TextOf(entry);
        if (text.Length > Limits.EntityBytes)
        {
            const int Limit = Limits.EntityBytes / Limits.Megabyte;
            throw new StepFault(
                file.ProblemAt(entry, Text.Of($"is longer than the limit of {Limit} MB", $"überschreitet die Grenze von {Limit} MB")));
        }

        var joined = text.ContainsAny((byte)'\n', (byte)'\r') ? Unwrapped(text) : null;
        var parser = joined is null
            ? new StepParser(file, entry, file.Bytes.AsSpan(0, entry.End), entry.Start)
            : new StepParser(file, entry, joined, 0);
        try
        {
            var attributes = parser.ReadEntity(knownLetters: joined is null ? file.TypeOf(entry).Length : 0);
            return parser.tokens.EntityOf(file, entry, joined ?? file.Bytes, parser.closed, attributes);
        }
        finally
        {
            parser.tokens.Trim();
        }
    }

    /// <summary>Reads <c>#1=NAME((x,y,z));</c> with two or three numbers and no blank among them.</summary>
    public static Vec3? PlainTriple(ReadOnlySpan<byte> text, int lettersOfName)
    {
        var equals = SkipDigits(text, 1);
        var at = SkipSpace(text, equals + 1) + lettersOfName + 1;
        if (at >= text.Length || text[equals] != '=' || text[at - lettersOfName - 1] == '/' || !text[(at - 1)..].StartsWith("(("u8)
            || !text.EndsWith("));"u8))
        {
            return null;
        }

        Span<double> numbers = [0, 0, 0];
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

    /// <param name="knownLetters">How much of the type's name the scanner has read already.</param>
    private StepToken ReadEntity(int knownLetters)
    {
        at = SkipDigits(text, at + 1);
        Expect('=');
        Peek();
        at += knownLetters;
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
        for (var sign = Peek(); sign != ')' || opened > first; sign = Peek())
        {
            var value = sign is '$' or '*' ? SkipUnset() : sign == '#' ? ReadReference() : ReadValue(sign, depth);
            Append(ref tokens.Open, ref opened, value);
            if (Peek() != ',')
            {
                break;
            }

            at++;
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

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private StepToken SkipUnset()
    {
        at++;
        return default;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private StepToken ReadReference() =>
        ReadId(text, ref at) is >= 0 and var id ? new(StepKind.Reference, id, 0) : throw Fault(BrokenSyntax);

    private StepToken ReadValue(char first, int depth)
    {
        var start = at;
        switch (first)
        {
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
                var isNumber = TryNumber(text, ref at, out var number);
                Append(ref tokens.Closed, ref closed, isNumber ? new(number) : throw Fault(NoNumber(text[start..at])));
                return new(StepKind.Number, closed - 1, 0);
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
        var start = at;
        at = SkipName(text, start);
        return new(StepKind.Enumeration, start, at - start);
    }

    private static bool TryNumber(ReadOnlySpan<byte> text, ref int place, out double number)
    {
        var (start, at) = (place, place);
        var (mantissa, digits, point, plain) = (0L, 0, -1, true);
        at += text[at] is (byte)'-' or (byte)'+' ? 1 : 0;
        for (; at < text.Length; at++)
        {
            if (IsDigit(text[at]))
            {
                (mantissa, digits) = (mantissa * 10 + (text[at] - '0'), digits + 1);
            }
            else if ((char)text[at] is <= ' ' or ',' or ')' or '/' or ';')
            {
                break;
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
}
