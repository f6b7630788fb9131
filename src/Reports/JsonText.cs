using System.Buffers;
using System.Globalization;
using System.Runtime.CompilerServices;
using System.Text;
using System.Text.Encodings.Web;

namespace IfcTimberCheck.Reports;

/// <summary>
/// JSON in UTF-8, as <c>Utf8JsonWriter</c> gives it with relaxed escaping. A large model has millions of values, so this does
/// without that writer's checks: the caller answers for the nesting.
/// </summary>
internal sealed class JsonText(bool isIndented = false)
{
    private const int LongestNumber = 32;

    private static readonly SearchValues<char> Plain =
        SearchValues.Create([.. Enumerable.Range(' ', '~' - ' ' + 1).Select(code => (char)code).Except("\"\\")]);

    private byte[] bytes = new byte[1024];
    private int length;
    private int depth;
    private After last;

    private enum After
    {
        Key,
        Opening,
        Value,
    }

    public ReadOnlySpan<byte> Written => bytes.AsSpan(0, length);

    /// <summary>Writes out what there is so far, and forgets it.</summary>
    public void MoveTo(Stream stream)
    {
        stream.Write(Written);
        length = 0;
    }

    /// <param name="key">It needs no escapes.</param>
    public JsonText Key(ReadOnlySpan<byte> key)
    {
        Separate();
        var room = Take(key.Length + 2);
        room[0] = room[^1] = (byte)'"';
        key.CopyTo(room[1..]);
        return Colon();
    }

    public JsonText Key(ReadOnlySpan<char> key)
    {
        Separate();
        Quote(key);
        return Colon();
    }

    public void StartObject() => Open('{');

    public void EndObject() => Close('}');

    public void StartArray() => Open('[');

    public void EndArray() => Close(']');

    /// <summary>A value that is JSON already.</summary>
    public void Raw(ReadOnlySpan<byte> value)
    {
        Separate();
        value.CopyTo(Take(value.Length));
    }

    /// <summary>Begins a further item of a list that another text has opened, on a line of its own.</summary>
    public JsonText NextLine(int level)
    {
        Add(',');
        Break(level);
        last = After.Key;
        return this;
    }

    public void Null() => Raw("null"u8);

    public void String(string? value)
    {
        if (value is null)
        {
            Null();
            return;
        }

        Separate();
        Quote(value);
    }

    /// <summary>Six decimals, and fewer for large numbers, so that rounding noise never shows.</summary>
    public void Number(double? value)
    {
        if (value is not { } number || !double.IsFinite(number))
        {
            Null();
            return;
        }

        Span<byte> text = stackalloc byte[LongestNumber];
        var (decimals, scale) = Math.Abs(number) switch { < 10 => (6, 1e6), < 1e5 => (3, 1e3), _ => (0, 1) };
        var whole = Math.Round(number * scale);
        if (Math.Abs(whole) is > 0 and < 100 or >= 1e15)
        {
            // These have an exponent.
            Math.Round(number, decimals).TryFormat(text, out var count, default, CultureInfo.InvariantCulture);
            Raw(text[..count]);
            return;
        }

        Raw(whole == 0 ? "0"u8 : Digits((long)whole, decimals, text));
    }

    public void Strings<T>(IReadOnlyList<T> items, Func<T, string> words)
    {
        StartArray();
        for (int i = 0, count = items.Count; i < count; i++)
        {
            String(words(items[i]));
        }

        EndArray();
    }

    public void Objects<T>(IReadOnlyList<T> items, Action<T> writeFields)
    {
        StartArray();
        for (int i = 0, count = items.Count; i < count; i++)
        {
            StartObject();
            writeFields(items[i]);
            EndObject();
        }

        EndArray();
    }

    // Those of the shortest form of the rounded number, without the search for it.
    private static Span<byte> Digits(long whole, int decimals, Span<byte> text)
    {
        var (digits, rest) = ((ulong)Math.Abs(whole), text.Length);
        for (; decimals > 0 && digits % 10 == 0; decimals--)
        {
            digits /= 10;
        }

        for (; digits > 0 || decimals >= 0; digits /= 10)
        {
            text[--rest] = (byte)('0' + digits % 10);
            if (--decimals == 0)
            {
                text[--rest] = (byte)'.';
            }
        }

        text[rest - 1] = (byte)'-';
        return text[(whole < 0 ? rest - 1 : rest)..];
    }

    private void Quote(ReadOnlySpan<char> text)
    {
        Add('"');
        if (text.ContainsAnyExcept(Plain))
        {
            var escaped = JavaScriptEncoder.UnsafeRelaxedJsonEscaping.Encode(text.ToString());
            Encoding.UTF8.GetBytes(escaped, Take(Encoding.UTF8.GetByteCount(escaped)));
        }
        else
        {
            Ascii.FromUtf16(text, Take(text.Length), out _);
        }

        Add('"');
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private JsonText Colon()
    {
        Add(':');
        if (isIndented)
        {
            Add(' ');
        }

        last = After.Key;
        return this;
    }

    private void Open(char bracket)
    {
        Separate();
        Add(bracket);
        (depth, last) = (depth + 1, After.Opening);
    }

    private void Close(char bracket)
    {
        depth--;
        if (isIndented && last == After.Value)
        {
            Break(depth);
        }

        Add(bracket);
        last = After.Value;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Separate()
    {
        if (last == After.Value)
        {
            Add(',');
        }

        if (isIndented && last != After.Key)
        {
            Break(depth);
        }

        last = After.Value;
    }

    private void Break(int level)
    {
        Add('\n');
        Take(2 * level).Fill((byte)' ');
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Add(char sign) => Take(1)[0] = (byte)sign;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Span<byte> Take(int count)
    {
        if (count > bytes.Length - length)
        {
            Grow(count);
        }

        length += count;
        return new(bytes, length - count, count);
    }

    private void Grow(int count) => Array.Resize(ref bytes, 2 * (length + count));
}
