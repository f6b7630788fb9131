using System.Buffers;
using System.IO.Compression;
using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Unicode;
using IfcTimberCheck.Checker.LoadPath;
using IfcTimberCheck.Checker.Results;
using IfcTimberCheck.Reports.Assumptions;
using IfcTimberCheck.Reports.Pictures;

namespace IfcTimberCheck.Reports.Page;

/// <summary>What the page's scripts read: a row for each element, the sheets that they share, and the solids.</summary>
internal sealed class PageData
{
    /// <summary>Bounds the time to write the page. Later sheets, whose members are less critical, work out only what decides.</summary>
    public const int FullSheets = 2000;

    /// <summary>So many are compressed together, and unpacked when one of them is opened.</summary>
    private const int SheetsInBlock = 16;

    // Leaves letters readable, and escapes all that could end a script element.
    private static readonly JsonWriterOptions InScript = new() { Encoder = JavaScriptEncoder.Create(UnicodeRanges.All) };

    private readonly CheckResult result;
    private readonly List<ElementResult> rows;
    private readonly ILookup<string, int> rowsById;

    // Numbered after the rows: what carries timber and has no row itself.
    private readonly OrderedDictionary<string, Text> carriers = [];
    private readonly OrderedDictionary<string, int> words = [];

    // Lines of basis that thousands of rows share are long, and are known again without reading them.
    private readonly Dictionary<string, int> sameWords = new(ReferenceEqualityComparer.Instance);

    public PageData(CheckResult result)
    {
        (this.result, rows) = (result, [.. PositionSheet.ByWeight(result.Elements)]);
        Positions = [.. PositionSheet.Grouped(rows)];
        rowsById = rows.Index().ToLookup(row => row.Item.GlobalId, row => row.Index);
        (View, Settlements) = (new(result, rows), new(result));
    }

    public IReadOnlyList<List<ElementResult>> Positions { get; }

    public ViewSolids View { get; }

    public Settlements Settlements { get; }

    public List<int> RowsOf(IEnumerable<string> globalIds) => [.. globalIds.SelectMany(id => rowsById[id].Take(1)).Distinct()];

    public void Write(Markup page, Scene scene)
    {
        var (sheets, digests) = (new OrderedDictionary<string, ElementResult>(), Likeness.Of(rows));
        for (var i = 0; i < rows.Count; i++)
        {
            sheets.TryAdd(digests[i], rows[i]);
        }

        page.WriteRaw("<script type=application/json id=data>");
        page.WriteRaw(Json(page.Language, Array.ConvertAll(digests, sheets.IndexOf)));
        page.WriteRaw("</script>\n");
        var blocks = sheets.Values.Index().Chunk(SheetsInBlock).ToList();
        foreach (var block in blocks.InParallel(block => Packed(SheetsOf(block, page.Language))))
        {
            page.WriteRaw($"<script type=text/plain class=sheets>{block}</script>\n");
        }

        var solids = View.Of(scene, globalId => carriers.IndexOf(globalId) is >= 0 and var index ? rows.Count + index : -1);
        page.WriteRaw($"<script type=text/plain id=solids>{Packed(PackedSolids.Of(solids))}</script>\n");
    }

    private static string Packed(byte[] bytes)
    {
        using var packed = new MemoryStream();
        using (var deflate = new ZLibStream(packed, new ZLibCompressionOptions { CompressionLevel = 3 }, leaveOpen: true))
        {
            deflate.Write(bytes);
        }

        return Convert.ToBase64String(packed.GetBuffer(), 0, (int)packed.Length);
    }

    /// <summary>Each ends in a form feed, which no markup holds.</summary>
    private static byte[] SheetsOf((int Index, ElementResult Element)[] block, Language language)
    {
        using var bytes = new MemoryStream();
        using (var writer = new StreamWriter(bytes, bufferSize: 1 << 13))
        {
            var page = new Markup(writer, language);
            foreach (var (index, element) in block)
            {
                new ElementSheet(page, element).Write(index < FullSheets ? Workings.All : Workings.Decisive);
                writer.Write('\f');
            }
        }

        return bytes.ToArray();
    }

    private static void WriteList(Utf8JsonWriter json, IEnumerable<int> numbers)
    {
        json.WriteStartArray();
        foreach (var number in numbers)
        {
            json.WriteNumberValue(number);
        }

        json.WriteEndArray();
    }

    /// <summary>Words that repeat are numbers into <c>words</c>. <c>report.js</c> names the columns.</summary>
    private string Json(Language language, int[] sheets)
    {
        var (buffer, carrierOf) = (new ArrayBufferWriter<byte>(), Wording.CarriersIn(result));
        using (var json = new Utf8JsonWriter(buffer, InScript))
        {
            json.WriteStartObject();
            json.WriteNumber("sheetsInBlock", SheetsInBlock);
            json.WriteStartArray("rows");
            foreach (var (row, sheet) in rows.Zip(sheets))
            {
                json.WriteStartArray();
                WriteRow(json, row, language, carrierOf);
                json.WriteNumberValue(sheet);
                json.WriteEndArray();
            }

            json.WriteEndArray();
            json.WritePropertyName("carriers");
            WriteList(json, carriers.Values.Select(name => Word(name.In(language))));
            json.WriteStartArray("words");
            foreach (var word in words.Keys)
            {
                json.WriteStringValue(Wording.Printable(word));
            }

            json.WriteEndArray();
            json.WriteEndObject();
        }

        return Encoding.UTF8.GetString(buffer.WrittenSpan);
    }

    private void WriteRow(Utf8JsonWriter json, ElementResult row, Language language, Func<SupportResult, Text> carrierOf)
    {
        var governing = row.Reason is null ? row.Governing : null;
        string?[] texts =
        [
            Wording.NameOf(row).In(language), row.GlobalId, row.Storey, Wording.KindOf(row).In(language), Ids.Of(row.Status),
            (row.Reason ?? governing?.Kind.Title)?.In(language), row.Assembly ?? row.PartOf, row.PartOf,
            row.FixOrWhyNot()?.In(language), PositionSheet.StatusOf(row).In(language),
        ];
        WriteList(json, texts.Select(Word));
        json.WriteNumberValue(governing is null ? -1 : (int)Wording.Percent(governing.Utilisation));
        json.WriteNumberValue((int)Math.Round(row.LengthMm ?? 0));
        WriteList(json, row.Supports.SelectMany(support => new[] { CarrierOf(support, carrierOf), (int)Math.Round(support.XMm) }));
        WriteList(json, RowsOf((row.Connection?.Parts ?? []).Select(part => part.GlobalId)));
        json.WriteStartArray();
        foreach (var guess in Assumption.Distinct(row.Assumptions))
        {
            // What it is called on the members below, or nothing if it only comes from above: the page links the two by that.
            var way = Settlements.Of(guess, row);
            var below = way == Settlement.Elsewhere ? null : Doubts.OnCarrier(guess);
            string?[] remark =
                [guess.Message.In(language), way.Advice?.In(language), Settlements.LinesOf(way, row), below?.Message.In(language)];
            WriteList(json, remark.Select(Word));
        }

        foreach (var note in row.Notes.Distinct())
        {
            WriteList(json, [Word(note.In(language))]);
        }

        json.WriteEndArray();
    }

    private int CarrierOf(SupportResult support, Func<SupportResult, Text> nameOf)
    {
        var id = support.On ?? "";
        if (support.On is not null && rowsById[id].FirstOrDefault(-1) is >= 0 and var row)
        {
            return row;
        }

        carriers.TryAdd(id, nameOf(support), out var index);
        return rows.Count + index;
    }

    private int Word(string? word)
    {
        word ??= "";
        if (!sameWords.TryGetValue(word, out var index))
        {
            words.TryAdd(word, 0, out index);
            sameWords[word] = index;
        }

        return index;
    }
}
