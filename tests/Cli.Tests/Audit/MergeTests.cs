using System.IO.Compression;
using System.Xml.Linq;
using IfcTimberCheck.Reports;
using IfcTimberCheck.Reports.Audit;

namespace IfcTimberCheck.Cli.Tests.Audit;

/// <summary>Summaries, from rows that need no check.</summary>
public sealed class MergeTests : IDisposable
{
    private readonly Archive archive = new();

    public void Dispose() => archive.Dispose();

    [Theory]
    [InlineData(0, 0, 0)]
    [InlineData(0, 3, 3)]
    [InlineData(3, 1, 1)]
    [InlineData(1, 2, 2)]
    public void The_gravest_code_wins(int first, int second, int expected) =>
        Assert.Equal(expected, Merge(Saved(1, Row("a", first)), Saved(2, Row("b", second))).Exit);

    [Fact]
    public void A_missing_shard_is_no_pass_and_one_given_twice_counts_once()
    {
        var only = Saved(1, Row("a", 0));

        var run = Merge(only, Path.Combine(only, "summary.json"));

        Assert.Equal(2, run.Exit);
        Assert.Equal(["--shard 2/2", "a"], archive.Rows().Select(row => (string?)row["file"]));
    }

    [Theory]
    [InlineData("")]
    [InlineData("null")]
    [InlineData("{\"format\": 1, \"elements\": []}")]
    [InlineData("{\"format\": 2, \"models\": []}")]
    [InlineData("{\"format\": 1, \"models\": [null]}")]
    [InlineData("{\"format\": 1, \"models\": [{\"file\": \"a\", \"counts\": {}, \"error\": null}]}")]
    [InlineData("{\"format\": 1, \"models\": [{\"file\": \"a\", \"exit\": 7, \"counts\": {}, \"error\": null}]}")]
    public void Anything_else_than_a_summary_is_refused(string content) =>
        Assert.Contains("not the summary.json", Merge(archive.Write("summary.json", content)).Errors, StringComparison.Ordinal);

    [Fact]
    public void A_row_may_leave_out_its_lists()
    {
        const string Summary = """{"format": 1, "models": [{"file": "a", "exit": 3, "counts": {"provisional-pass": 2}, "error": null}]}""";

        Assert.Equal(3, Merge(archive.Write("summary.json", Summary)).Exit);
        Assert.Empty(archive.Rows().Single()["faults"]!.AsArray());
    }

    [Fact]
    public void The_page_ranks_models_by_gravity_and_faults_by_the_models_that_have_them()
    {
        Fault habit = new("clash", "Habit", Severity.Warning, 1), slip = new("bending", "Slip", Severity.Error, 50);
        Merge(
            Saved(1, Row("a.ifc", 0), Row("b.ifc", 3) with { Faults = [habit] }, Row("c.ifc", 1, failing: 1)),
            Saved(2, Row("d.ifc", 1, failing: 50) with { Faults = [slip, habit] }, AuditRow.Refused("e.ifc", "empty")));

        var page = File.ReadAllText(archive.PathOf("out/index.html"));
        string[] order = ["Habit", "Slip", "e.ifc", "d.ifc", "c.ifc", "b.ifc", "a.ifc"];
        Assert.Equal(order, order.Reverse().OrderBy(word => page.IndexOf(word, StringComparison.Ordinal)));
        Assert.Contains("href=\"./../1/model/report.html\"", page, StringComparison.Ordinal);
    }

    [Fact]
    public void Names_are_data_in_the_page_the_workbook_and_the_xml()
    {
        const string Name = "=1+1\"><script>&\u0001";
        Merge(
            Saved(1, Row(Name, 1) with { Folder = Name, Faults = [new(Name, Name, Severity.Error, 1)] }),
            Saved(2, AuditRow.Refused("b", Name)));

        Assert.DoesNotContain("<script", File.ReadAllText(archive.PathOf("out/index.html")), StringComparison.Ordinal);
        Assert.Equal(
            "=1+1\"><script>& ",
            XElement.Load(archive.PathOf("out/junit.xml")).Descendants("testcase").First().Attribute("name")?.Value);
        using var book = ZipFile.OpenRead(archive.PathOf("out/summary.xlsx"));
        var cells = XElement.Load(book.GetEntry("xl/worksheets/sheet1.xml")!.Open()).Descendants().ToLookup(node => node.Name.LocalName);
        Assert.Contains("=1+1\"><script>& ", cells["t"].Select(cell => cell.Value));
        Assert.Empty(cells["f"]);
    }

    private static AuditRow Row(string file, int exit, int failing = 0) =>
        new(file, exit, new Dictionary<Status, int> { [Status.ProvisionalFail] = failing }, null)
        {
            Folder = "model",
            Outputs = ["report.html"],
        };

    private string Saved(int shard, params AuditRow[] rows)
    {
        var folder = archive.PathOf($"{shard}");
        OutputFiles.Write(folder, AuditSummary.Of(rows, new(shard, 2)).Files(Language.English, withJUnit: false)[..1], []);
        return folder;
    }

    private (int Exit, string Output, string Errors) Merge(params string[] summaries) =>
        Archive.Run(["merge", .. summaries, "--out", archive.Out, "--junit"]);
}
