using System.Buffers;
using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;
using CsCheck;
using IfcTimberCheck.Reports;

namespace IfcTimberCheck.Cli.Tests;

/// <summary>The runtime's own writer is the independent program.</summary>
public sealed class JsonTextTests
{
    private static readonly Gen<string> Words = Gen.String[Gen.OneOf(Gen.Char[' ', '~'], Gen.Char['\0', 'ÿ'], Gen.Char), 0, 12];

    [Fact]
    public void A_number_has_the_digits_that_the_runtime_gives_it() =>
        Gen.OneOf(Gen.Double, Gen.Select(Gen.Int[-99_999, 99_999], Gen.Int[-12, 14], (digits, power) => digits * Math.Pow(10, power)))
            .Where(double.IsFinite)
            .Sample(
                value => Ours(json => json.Number(value)) == Theirs(json =>
                    json.WriteNumberValue(Math.Round(value, Math.Abs(value) switch { < 10 => 6, < 1e5 => 3, _ => 0 }) + 0.0)),
                iter: 50_000);

    [Theory]
    [InlineData(null)]
    [InlineData(double.NaN)]
    [InlineData(double.NegativeInfinity)]
    public void What_is_no_number_is_null(double? value) => Assert.Equal("null", Ours(json => json.Number(value)));

    [Fact]
    public void Any_text_is_escaped_as_the_runtime_does() => Gen.OneOf(Words, Gen.Const("Sparren 🪵"), Gen.Const(new string('ü', 5000)))
        .Sample(words => Ours(json => json.String(words)) == Theirs(json => json.WriteStringValue(words)), iter: 20_000);

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Lists_and_objects_are_laid_out_as_the_runtime_does(bool isIndented) => Gen.Select(Words, Words.Array[0, 3]).Array[0, 3]
        .Sample(rows => Assert.Equal(
            Theirs(
                json =>
                {
                    json.WriteStartArray();
                    foreach (var (key, values) in rows)
                    {
                        json.WriteStartObject();
                        json.WriteStartArray(key);
                        Array.ForEach(values, json.WriteStringValue);
                        json.WriteEndArray();
                        json.WriteStartObject("empty");
                        json.WriteEndObject();
                        json.WriteEndObject();
                    }

                    json.WriteEndArray();
                },
                isIndented),
            Ours(
                json => json.Objects(rows, row =>
                {
                    json.Key(row.Item1).Strings(row.Item2, value => value);
                    json.Key("empty"u8).StartObject();
                    json.EndObject();
                }),
                isIndented)));

    private static string Ours(Action<JsonText> write, bool isIndented = false)
    {
        var json = new JsonText(isIndented);
        write(json);
        return Encoding.UTF8.GetString(json.Written);
    }

    private static string Theirs(Action<Utf8JsonWriter> write, bool isIndented = false)
    {
        var bytes = new ArrayBufferWriter<byte>();
        using (var json = new Utf8JsonWriter(
            bytes, new() { Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping, Indented = isIndented, NewLine = "\n" }))
        {
            write(json);
        }

        return Encoding.UTF8.GetString(bytes.WrittenSpan);
    }
}
