using System.Buffers;
using System.Globalization;
using System.Text;
using System.Text.Unicode;

namespace IfcTimberCheck.IfcImport.Step;

/// <summary>The string escapes of ISO 10303-21, and the raw UTF-8 or Windows-1252 that exporters write in their place.</summary>
internal sealed class StepStrings
{
    private static readonly SearchValues<char> Plain =
        SearchValues.Create([.. Enumerable.Range(' ', '~' - ' ' + 1).Select(code => (char)code).Except("'\\")]);

    // Names repeat thousands of times. Threads may overwrite each other's slots, which costs only a string.
    private readonly string?[] recent = new string?[4096];

    public string Decode(ReadOnlySpan<byte> bytes)
    {
        ref var slot = ref recent[QuickHash.Of(bytes) & (recent.Length - 1)];
        if (slot is { } known && Ascii.Equals(bytes, known))
        {
            return known;
        }

        if (bytes.ContainsAny((byte)'\\', (byte)'\'') || !Ascii.IsValid(bytes))
        {
            return Unescape((Utf8.IsValid(bytes) ? Encoding.UTF8 : CodePage(1252)).GetString(bytes));
        }

        return slot = Encoding.ASCII.GetString(bytes);
    }

    /// <summary>Appends a quoted string in plain ASCII.</summary>
    public static void Append(StringBuilder step, string text)
    {
        step.Append('\'');
        var openEscape = "";
        for (var rest = text.AsSpan(); !rest.IsEmpty;)
        {
            var plain = openEscape.Length > 0 ? 0 : rest.IndexOfAnyExcept(Plain);
            if (plain < 0)
            {
                step.Append(rest);
                break;
            }

            step.Append(rest[..plain]);
            Rune.DecodeFromUtf16(rest[plain..], out var rune, out var length);
            rest = rest[(plain + length)..];
            var escape = rune.Value is >= ' ' and <= '~' ? "" : rune.IsBmp ? @"\X2\" : @"\X4\";
            if (escape != openEscape)
            {
                step.Append(openEscape.Length > 0 ? @"\X0\" : "").Append(escape);
                openEscape = escape;
            }

            _ = escape.Length == 0
                ? step.Append((char)rune.Value, rune.Value is '\'' or '\\' ? 2 : 1)
                : step.Append(rune.Value.ToString(rune.IsBmp ? "X4" : "X8", CultureInfo.InvariantCulture));
        }

        step.Append(openEscape.Length > 0 ? @"\X0\'" : "'");
    }

    private static string Unescape(ReadOnlySpan<char> rest)
    {
        var text = new StringBuilder(rest.Length);
        var part = 1; // of ISO 8859, for \S\
        while (!rest.IsEmpty)
        {
            var used = 1;
            switch (rest)
            {
                case ['\'', '\'', ..] or ['\\', '\\', ..]:
                    text.Append(rest[0]);
                    used = 2;
                    break;
                case ['\\', 'S', '\\', < (char)128 and var low, ..]:
                    text.Append(part == 1 ? (char)(low + 128) : CodePage(28590 + part).GetChars([(byte)(low + 128)])[0]);
                    used = rest[3..] is ['\'', '\'', ..] ? 5 : 4;
                    break;
                case ['\\', 'P', >= 'A' and <= 'I' and var letter, '\\', ..]:
                    (part, used) = (letter - 'A' + 1, 4);
                    break;
                case ['\\', 'X', '\\', _, _, ..] when Hex(rest[3..5]) is { } code:
                    text.Append(code is >= 0x80 and < 0xA0 ? CodePage(1252).GetChars([(byte)code])[0] : (char)code);
                    used = 5;
                    break;
                case ['\\', 'X', '2' or '4', '\\', ..]:
                    used = 4 + AppendWide(text, rest[4..], digits: rest[2] == '2' ? 4 : 8);
                    break;
                default:
                    text.Append(rest[0]);
                    break;
            }

            rest = rest[used..];
        }

        // The round trip replaces half a surrogate pair, which writers of JSON and XML refuse.
        return Encoding.UTF8.GetString(Encoding.UTF8.GetBytes(text.ToString()));
    }

    private static int AppendWide(StringBuilder text, ReadOnlySpan<char> rest, int digits)
    {
        var used = 0;
        for (; used + digits <= rest.Length && Hex(rest.Slice(used, digits)) is { } code; used += digits)
        {
            _ = code <= char.MaxValue ? text.Append((char)code) : text.Append(Rune.IsValid(code) ? new Rune(code) : Rune.ReplacementChar);
        }

        return rest[used..].StartsWith(@"\X0\") ? used + 4 : used;
    }

    private static uint? Hex(ReadOnlySpan<char> digits) =>
        uint.TryParse(digits, NumberStyles.AllowHexSpecifier, CultureInfo.InvariantCulture, out var code) ? code : null;

    private static Encoding CodePage(int number) => CodePagesEncodingProvider.Instance.GetEncoding(number)!;
}
