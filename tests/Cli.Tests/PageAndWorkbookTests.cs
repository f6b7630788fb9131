using System.IO.Compression;
using System.Net;
using System.Text;
using System.Xml.Linq;
using IfcTimberCheck.Checker.Results;
using IfcTimberCheck.DesignCore.Checks;
using IfcTimberCheck.Reports;
using IfcTimberCheck.Reports.Page;
using IfcTimberCheck.Reports.Pictures;
using IfcTimberCheck.Reports.Tables;

namespace IfcTimberCheck.Cli.Tests;

public class PageAndWorkbookTests
{
    [Fact]
    public void Words_from_the_model_stay_text_wherever_the_page_shows_them()
    {
        const string name = "<script>\"梁\" {0}";
        var joist = SampleResult.Floor.Elements[0] with
        {
            GlobalId = name,
            Name = name,
            Storey = name,
            StrengthClass = name,
            Supports = [new(name, 0, [])],
            Assumptions = [new(AssumptionKind.Loads, Text.Same(name), name)],
        };
        var page = PageOf(SampleResult.Floor with { Source = name, Elements = [joist] }, Language.English);

        Assert.DoesNotContain("<script>\"", page, StringComparison.Ordinal);
        Assert.DoesNotContain("<b>&", page, StringComparison.Ordinal);
        Assert.Contains("&lt;script&gt;&quot;梁&quot; {0}", page, StringComparison.Ordinal);
    }

    [Fact]
    public void The_page_shows_the_working_and_what_was_not_examined_in_german()
    {
        var page = PageOf(SampleResult.Floor, Language.German);

        Assert.Contains("η<td>= M<sub>y,d</sub> /", SheetsOf(page)[0], StringComparison.Ordinal);
        Assert.Contains("<td class=n>1,25<td>", SheetsOf(page)[0], StringComparison.Ordinal);
        Assert.Contains("Erdbeben", page, StringComparison.Ordinal);
        Assert.Contains("Handlungsbedarf", page, StringComparison.Ordinal);
    }

    [Fact]
    public void An_accepted_failure_comes_after_the_other_problems_and_changes_after_both()
    {
        var floor = SampleResult.Floor;
        var page = PageOf(
            floor with
            {
                Elements = [floor.Elements[0] with { Accepted = "propped" }, .. floor.Elements.Skip(1)],
                Changes = new("old.ifc", [new(ChangeKind.Fixed, SampleResult.IdOf(2), Text.Same("mended"))]),
            },
            Language.English);
        string[] inOrder = ["Bending 101 %", "error: No support", "accepted: fail · propped", "Changes since old.ifc", "<li>mended"];
        var places = Array.ConvertAll(inOrder, words => WebUtility.HtmlDecode(page).IndexOf(words, StringComparison.Ordinal));

        Assert.DoesNotContain(-1, places);
        Assert.Equal(places.Order(), places);
    }

    [Fact]
    public void Members_share_a_sheet_only_where_all_its_numbers_agree()
    {
        var joist = SampleResult.Floor.Elements[0];
        ElementResult[] joists =
        [
            joist, joist with { Name = "twin", Supports = [joist.Supports[0] with { On = "other" }] },
            joist with { Supports = [joist.Supports[0] with { XMm = 81 }] },
            joist with { Checks = [new(joist.Checks[0].Kind, "(6.11)", w => w.Let("M_y,d", 10e6, Unit.KNm) / 8e6)] },
        ];

        Assert.Equal(3, SheetsOf(PageOf(SampleResult.Floor with { Elements = joists }, Language.English)).Count);
    }

    [Fact]
    public void In_a_very_large_model_every_sheet_still_works_out_its_governing_check()
    {
        var kind = SampleResult.Floor.Elements[0].Checks[0].Kind;
        var joists = Enumerable.Range(1, PageData.FullSheets + 1).Select(i => new ElementResult
        {
            GlobalId = $"{i}",
            Checks = [new(kind, "", w => w.Let("big", i) / 1e4), new(kind, "", w => w.Let("small", 0.0))],
        });
        var sheets = SheetsOf(PageOf(SampleResult.Floor with { Elements = [.. joists] }, Language.English));

        Assert.Equal(PageData.FullSheets + 1, sheets.Count(sheet => sheet.Contains("big =", StringComparison.Ordinal)));
        Assert.Equal(PageData.FullSheets, sheets.Count(sheet => sheet.Contains("small =", StringComparison.Ordinal)));
        Assert.Contains("big = 1 ", sheets[^1], StringComparison.Ordinal);
    }

    [Fact]
    public void Calc_writes_its_sheet_as_a_page_without_scripts()
    {
        using var folder = new TempFolder();
        string[] call = ["calc", Folders.Project("examples", "B.2.7.yaml"), "--out", folder.Root, "--formats"];

        Assert.Equal(2, CommandLine.Run([.. call, "bcf"], TextWriter.Null, TextWriter.Null));
        Assert.Equal(0, CommandLine.Run([.. call, "html"], TextWriter.Null, TextWriter.Null));
        var page = File.ReadAllText(Assert.Single(Directory.GetFiles(folder.Root)));
        Assert.Equal(5, page.AsSpan().Count("<circle"));
        Assert.Contains("F<sub>v,Rd</sub>", page, StringComparison.Ordinal);
        Assert.DoesNotContain("<script", page, StringComparison.Ordinal);
    }

    [Fact]
    public void Positions_put_failures_first_and_never_mix_them_with_passes()
    {
        var positions = PositionSheet.PositionsOf(SampleResult.Floor).Select(like => string.Join('+', like.Select(one => one.StepId)));

        Assert.Equal(["0+1", "3", "2"], positions);
    }

    [Fact]
    public async Task The_workbook_holds_numbers_as_numbers_and_names_as_text()
    {
        var floor = SampleResult.Floor;
        var awkward = floor.Elements[0] with { Name = "=1+1", Storey = new string('x', 40_000) };
        using var stream = new MemoryStream();
        await Workbook.WriteAsync(floor with { Elements = [.. floor.Elements, awkward] }, Language.English, stream);
        using var zip = new ZipArchive(new MemoryStream(stream.ToArray()));
        var nodes = XDocument.Load(zip.GetEntry("xl/worksheets/sheet1.xml")!.Open()).Descendants().ToLookup(node => node.Name.LocalName);

        Assert.Equal(6, nodes["row"].Count());
        Assert.Contains(nodes["v"], number => number.Value == "125");
        Assert.Contains(nodes["t"], words => words.Value == "=1+1");
        Assert.Equal(32767, nodes["t"].Max(words => words.Value.Length));
        Assert.Empty(nodes["f"]);
        Assert.Single(nodes["autoFilter"]);
    }

    [Fact]
    public void The_tables_give_the_reason_for_an_accepted_finding_and_the_name_of_a_wall()
    {
        var floor = SampleResult.Floor;
        var wall = new SceneItem("wall", 99, "IfcWall", null, null) { Name = "Gable" };
        var result = floor with { Findings = [floor.Findings[0] with { Accepted = "propped" }], Scene = [wall] };

        Assert.Equal("propped", Assert.Single(Table.Findings(result).Rows)[^1].Words!.En);
        Assert.Equal("Gable", Wording.CarriersIn(result)(new("wall", 0, [])).En);
    }

    [Fact]
    public void Quantities_add_up_like_sections_and_leave_out_what_is_no_structure()
    {
        var joist = SampleResult.Floor.Elements[0] with { LengthMm = 4000, VolumeMm3 = 80 * 200 * 4000 };
        var floor = SampleResult.Floor with { Elements = [joist, joist, joist with { IsExcluded = true }] };
        var row = Assert.Single(Table.Quantities(floor).Rows);

        Assert.Equal([null, 80, 200, 2, 8, 0.128], row.Select(entry => entry.Number));
    }

    private static List<string> SheetsOf(string page) =>
    [
        .. page.Split("class=sheets>").Skip(1).SelectMany(rest =>
        {
            var packed = new MemoryStream(Convert.FromBase64String(rest[..rest.IndexOf('<', StringComparison.Ordinal)]));
            using var block = new StreamReader(new ZLibStream(packed, CompressionMode.Decompress));
            return block.ReadToEnd().Split('\f').SkipLast(1);
        }),
    ];

    private static string PageOf(CheckResult result, Language language)
    {
        using var stream = new MemoryStream();
        HtmlReport.Write(result, new Scene(result), language, stream);
        return Encoding.UTF8.GetString(stream.ToArray());
    }
}
