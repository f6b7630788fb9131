using System.Text.Json;

namespace IfcTimberCheck.Cli.Tests;

public class CalcTests
{
    [Fact]
    public void The_parts_of_a_bracing_and_the_log_are_german_too()
    {
        using var folder = new TempFolder();
        using var sheet = new StringWriter();
        var log = folder.PathOf("run.log");

        CommandLine.Run(["calc", Folders.Project("examples", "truss-roof.yaml"), "--lang", "de", "--log", log], sheet, TextWriter.Null);

        Assert.Contains("Pitched roof, Obergurt", sheet.ToString(), StringComparison.Ordinal);
        Assert.DoesNotMatch(@"top chord|design-short|\bTable\b|NCI to", sheet.ToString().Split("==", 2)[1]);
        Assert.EndsWith("Bauteile nachgewiesen", File.ReadAllText(log).TrimEnd(), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("A.2.1", 0, "pass")]
    [InlineData("A.2.5", 1, "fail")]
    public void Json_is_the_results_document_alone(string example, int exit, string status)
    {
        var run = Run("calc", Folders.Project("examples", $"{example}.yaml"), "--json");
        using var document = JsonDocument.Parse(run.Output);

        Assert.Equal((exit, ""), (run.Exit, run.Errors));
        Assert.Equal(status, document.RootElement.GetProperty("elements")[0].GetProperty("status").GetString());
    }

    [Theory]
    [InlineData("en", "sigma_m,y,d = M_y,d / W_y = 14.25·10⁶ / (1.152·10⁶) = 12.37 N/mm²")]
    [InlineData("de", "Auflager bei 4000 mm: ständig 3,25 kN, Nutzlast B 5,00 kN")]
    public void The_sheet_shows_the_working(string language, string line) =>
        Assert.Contains(line, Run("calc", Folders.Project("examples", "A.2.1.yaml"), "--lang", language).Output, StringComparison.Ordinal);

    [Fact]
    public void A_case_that_cannot_be_used_prints_one_message_and_no_result()
    {
        using var folder = new TempFolder();
        var run = Run("calc", folder.Write("case.yaml", "service_class: 1\nmembr: {}\n"), "--json");

        Assert.Equal((2, ""), (run.Exit, run.Output));
        Assert.Contains("case.yaml, line 2: unknown key 'membr'. Did you mean 'member'?", run.Errors, StringComparison.Ordinal);
    }

    private static (int Exit, string Output, string Errors) Run(params string[] arguments)
    {
        using StringWriter output = new(), errors = new();
        return (CommandLine.Run(arguments, output, errors), output.ToString(), errors.ToString());
    }
}
