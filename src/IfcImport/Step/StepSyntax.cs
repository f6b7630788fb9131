using System.Runtime.CompilerServices;

namespace IfcTimberCheck.IfcImport.Step;

/// <summary>The lexical rules of ISO 10303-21 that indexing and decoding share. A line break means nothing, even inside a word.</summary>
internal static class StepSyntax
{
    public static bool IsDigit(byte value) => (uint)(value - '0') <= 9;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool IsNamePart(byte value) => (uint)((value | 0x20) - 'a') < 26 || IsDigit(value) || value == '_';

    public static bool IsLineBreak(byte value) => value is (byte)'\n' or (byte)'\r';

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int SkipDigits(ReadOnlySpan<byte> text, int at)
    {
        while (at < text.Length && IsDigit(text[at]))
        {
            at++;
        }

        return at;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int SkipName(ReadOnlySpan<byte> text, int at)
    {
        while (at < text.Length && IsNamePart(text[at]))
        {
            at++;
        }

        return at;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int SkipSpace(ReadOnlySpan<byte> text, int at)
    {
        while (at < text.Length && text[at] <= ' ')
        {
            at++;
        }

        return at;
    }

    /// <summary>Past white space and comments. Stops before a comment that is never closed.</summary>
    public static int SkipBlank(ReadOnlySpan<byte> text, int at)
    {
        while (true)
        {
            at = SkipSpace(text, at);
            if (at + 1 >= text.Length || text[at] != '/' || text[at + 1] != '*'
                || text[(at + 2)..].IndexOf("*/"u8) is not (>= 0 and var length))
            {
                return at;
            }

            at += length + 4;
        }
    }

    /// <summary>The place after <paramref name="word"/> (given in capitals) if it stands at <paramref name="at"/>, or else -1.</summary>
    public static int After(ReadOnlySpan<byte> text, int at, ReadOnlySpan<byte> word)
    {
        foreach (var letter in word)
        {
            while (at < text.Length && IsLineBreak(text[at]))
            {
                at++;
            }

            if (at >= text.Length || char.ToUpperInvariant((char)text[at++]) != letter)
            {
                return -1;
            }
        }

        return at;
    }

    /// <summary>
    /// The place after the string that opens at <paramref name="at"/>, or -1. What follows the closing quote must fit, so that a lost
    /// quote shows at the next one and cannot swallow the rest of the file.
    /// </summary>
    public static int AfterString(ReadOnlySpan<byte> text, int at)
    {
        for (at++; text[at..].IndexOf((byte)'\'') is >= 0 and var length;)
        {
            if (at + length + 1 < text.Length && text[at + length + 1] is (byte)',' or (byte)')')
            {
                return at + length + 1;
            }

            // \S\' is the section sign, whose apostrophe some writers double and some do not.
            var shifted = text.Slice(at, length).EndsWith("\\S\\"u8);
            at += length + 1;
            var doubled = After(text, at, "'"u8);
            if (doubled >= 0 && !(shifted && EndsValue(text, doubled)))
            {
                at = doubled;
            }
            else if (EndsValue(text, at))
            {
                return at;
            }
            else if (!shifted)
            {
                break;
            }
        }

        return -1;
    }

    /// <summary>The ids after every "#" outside strings and comments, however damaged the text around them is.</summary>
    public static void AddReferences(ReadOnlySpan<byte> text, List<int> ids)
    {
        for (var at = 0; text[at..].IndexOfAny("#'/"u8) is >= 0 and var skipped;)
        {
            at += skipped;
            if (text[at] != '#')
            {
                at = Math.Max(at + 1, text[at] == '/' ? SkipBlank(text, at) : AfterString(text, at));
            }
            else if (ReadId(text, ref at) is >= 0 and var id)
            {
                ids.Add(id);
            }
        }
    }

    /// <summary>Reads "#123" and moves past it. Gives -1 without digits or with too many.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int ReadId(ReadOnlySpan<byte> text, ref int at)
    {
        var (id, hasDigits, end) = (0L, false, at + 1);
        for (; end < text.Length && id <= int.MaxValue; end++)
        {
            if (IsDigit(text[end]))
            {
                (id, hasDigits) = (id * 10 + (text[end] - '0'), true);
            }
            else if (!IsLineBreak(text[end]))
            {
                break;
            }
        }

        at = end;
        return hasDigits && id <= int.MaxValue ? (int)id : -1;
    }

    public static byte[] Unwrapped(ReadOnlySpan<byte> text)
    {
        var joined = new byte[text.Length - text.Count((byte)'\n') - text.Count((byte)'\r')];
        var count = 0;
        foreach (var value in text)
        {
            if (!IsLineBreak(value))
            {
                joined[count++] = value;
            }
        }

        return joined;
    }

    private static bool EndsValue(ReadOnlySpan<byte> text, int at) =>
        (at = SkipSpace(text, at)) < text.Length && text[at] is (byte)',' or (byte)')' or (byte)'/';
}
