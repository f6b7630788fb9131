using System.Text.RegularExpressions;
using IfcTimberCheck.Reports.Calculation;

namespace IfcTimberCheck.Cli.Tests;

public sealed partial class CalculationPdfTests : IDisposable
{
    private static readonly string[] House =
        ["check", Folders.Project("sample-models", "house-faults.ifc"), "--basis", Folders.Project("sample-models", "house.basis.yaml")];

    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [FactWith(Needs.Poppler)]
    public void The_contents_lead_to_each_position_and_every_page_is_numbered()
    {
        var pages = Pages(Write("house", House));
        var entries = ContentsLine().Matches(
            string.Join('\n', pages.Skip(1).TakeWhile(page => !page.Contains("Design basis", StringComparison.Ordinal))));

        Assert.Contains("supports a responsible engineer", Flat(pages[0]), StringComparison.Ordinal);
        Assert.All(pages.Index(), page => Assert.Contains($"Page {page.Index + 1} of {pages.Length}", page.Item, StringComparison.Ordinal));
        Assert.True(entries.Count > 5);
        Assert.All(entries, entry =>
        {
            var page = Flat(pages[int.Parse(entry.Groups[2].Value, null) - 1]);
            Assert.Contains($"Pos. {entry.Groups[1].Value} ", page, StringComparison.Ordinal);
            Assert.Contains("Governing member", page, StringComparison.Ordinal);
        });
    }

    [TheoryWith(Needs.Poppler)]
    [InlineData("en", "Structural calculation", "Bending", "= 14.25·10⁶ / (1.152·10⁶) 12.37 N/mm²")]
    [InlineData("de", "Statische Berechnung", "Biegung", "= 14,25·10⁶ / (1,152·10⁶) 12,37 N/mm²")]
    public void A_case_shows_its_working_in_either_language(string language, string title, string check, string working)
    {
        var text = Flat(string.Concat(Pages(Write(language, "calc", Folders.Project("examples", "A.2.1.yaml"), "--lang", language))));

        Assert.All([title, check, working, "EN 1995-1-1 (6.11)", "σ"], words => Assert.Contains(words, text, StringComparison.Ordinal));
    }

    [FactWith(Needs.Poppler)]
    public void Any_name_stays_text_in_embedded_fonts()
    {
        var name = $"\"<a> & (b) \\\\ =1 梁 \U0001F332 \\a Ωμέγα Балка {new string('x', 400)}\"";
        var pdf = Write("names", "calc", folder.Write("case.yaml", $$"""
            title: {{name}}
            service_class: 1
            member:
              name: {{name}}
              class: C24
              section: {width: 80 mm, height: 200 mm}
              system: {span: 3 m}
              loads: [{action: permanent, line: 1 kN/m}]
            """));
        var fonts = Programs.Run("pdffonts", folder.Root, pdf).Split('\n', StringSplitOptions.RemoveEmptyEntries)[2..];

        var (beam, count) = InstalledFonts.Paths.Count > 0 ? ("梁", 3) : ("[U+6881]", 2);
        Assert.Contains($"<a> & (b) \\ =1 {beam} [U+1F332] Ωμέγα Балка", Flat(Pages(pdf)[0]), StringComparison.Ordinal);
        Assert.Equal(count, fonts.Length);
        Assert.InRange(new FileInfo(pdf).Length, 1, 500_000);
        Assert.Equal(File.ReadAllBytes(pdf), File.ReadAllBytes(Write("again", "calc", folder.PathOf("case.yaml"))));
        Assert.All(fonts, font => Assert.Contains("Identity-H yes yes yes", Flat(font), StringComparison.Ordinal));
    }

    [Fact]
    public void The_same_input_gives_the_same_bytes_and_no_date()
    {
        string[] call = ["calc", Folders.Project("examples", "B.2.7.yaml")];
        var (first, second) = (Write("first", call), Write("second", call));

        Assert.Equal(File.ReadAllBytes(first), File.ReadAllBytes(second));
        Assert.DoesNotMatch("(Creat|Mod)\\w*Date", File.ReadAllText(first));
    }

    private static string Flat(string text) => string.Join(' ', text.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries));

    [GeneratedRegex(@"^ *(\d+) .* \d+ %.* (\d+)$", RegexOptions.Multiline)]
    private static partial Regex ContentsLine();

    private string[] Pages(string pdf) => Programs.Run("pdftotext", folder.Root, "-layout", "-enc", "UTF-8", pdf, "-").Split('\f')[..^1];

    private string Write(string name, params string[] arguments)
    {
        using var errors = new StringWriter();
        CommandLine.Run([.. arguments, "--formats", "pdf", "--out", folder.PathOf(name)], TextWriter.Null, errors);
        Assert.Equal("", errors.ToString());
        return folder.PathOf(name, "calculation.pdf");
    }
}
