using System.Text.Json;
using IfcTimberCheck.DesignCore.Checks;
using IfcTimberCheck.IfcImport;

namespace IfcTimberCheck.Reports;

/// <summary>The numbers and lists that the JSON outputs are made of. A large model has millions of them.</summary>
internal static class JsonWriting
{
    /// <summary>Six decimals, and fewer for large numbers, so that rounding noise never shows.</summary>
    public static void Number(this Utf8JsonWriter json, ReadOnlySpan<char> key, double? value)
    {
        json.WritePropertyName(key);
        json.NumberValue(value);
    }

    public static void Number(this Utf8JsonWriter json, ReadOnlySpan<byte> key, double? value)
    {
        json.WritePropertyName(key);
        json.NumberValue(value);
    }

    /// <summary>A check's named values. A key that comes again gets its place as a suffix.</summary>
    public static void Values(this Utf8JsonWriter json, Check check)
    {
        using var scratch = new Scratch<Step>(out var steps);
        check.Values(steps);
        Span<char> buffer = stackalloc char[128];
        for (var i = 0; i < steps.Count; i++)
        {
            var (step, earlier) = (steps[i], 0);
            while (earlier < i && !step.HasKeyOf(steps[earlier]))
            {
                earlier++;
            }

            json.Number(earlier == i ? step.KeyIn(buffer) : FormattableString.Invariant($"{step.Key}_{i}"), step.Shown);
        }
    }

    public static void Strings<T>(this Utf8JsonWriter json, ReadOnlySpan<byte> key, IReadOnlyList<T> items, Func<T, string> words)
    {
        json.WriteStartArray(key);
        for (var i = 0; i < items.Count; i++)
        {
            json.WriteStringValue(words(items[i]));
        }

        json.WriteEndArray();
    }

    public static void Objects<T>(this Utf8JsonWriter json, string key, IEnumerable<T> items, Action<T> writeFields)
    {
        json.WritePropertyName(key);
        json.Objects(items, writeFields);
    }

    public static void Objects<T>(this Utf8JsonWriter json, IEnumerable<T> items, Action<T> writeFields)
    {
        json.WriteStartArray();
        foreach (var item in items)
        {
            json.WriteStartObject();
            writeFields(item);
            json.WriteEndObject();
        }

        json.WriteEndArray();
    }

    // The digits are those of the shortest form of the rounded number, without the search for it.
    private static void NumberValue(this Utf8JsonWriter json, double? value)
    {
        if (value is not { } number || !double.IsFinite(number))
        {
            json.WriteNullValue();
            return;
        }

        var (decimals, scale) = Math.Abs(number) switch { < 10 => (6, 1e6), < 1e5 => (3, 1e3), _ => (0, 1) };
        var whole = Math.Round(number * scale);
        if (Math.Abs(whole) is > 0 and < 100 or >= 1e15)
        {
            // These have an exponent.
            json.WriteNumberValue(Math.Round(number, decimals));
            return;
        }

        var (digits, rest) = ((long)Math.Abs(whole), 24);
        for (; decimals > 0 && digits % 10 == 0; decimals--)
        {
            digits /= 10;
        }

        Span<byte> text = stackalloc byte[rest];
        for (; digits > 0 || decimals >= 0; digits /= 10)
        {
            text[--rest] = (byte)('0' + digits % 10);
            if (--decimals == 0)
            {
                text[--rest] = (byte)'.';
            }
        }

        if (whole < 0)
        {
            text[--rest] = (byte)'-';
        }

        json.WriteRawValue(text[rest..], skipInputValidation: true);
    }
}
