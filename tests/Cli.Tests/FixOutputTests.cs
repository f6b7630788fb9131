using System.IO.Compression;
using System.Text.Json;

namespace IfcTimberCheck.Cli.Tests;

public class FixOutputTests
{
    [Fact]
    public void A_failure_without_a_fix_says_why()
    {
        using var screen = new StringWriter();

        CommandLine.Run(["calc", Folders.Project("examples", "B.3.1.yaml")], screen, TextWriter.Null);

        Assert.Contains("Fix: none is proposed: only screws and even rows", screen.ToString(), StringComparison.Ordinal);
    }

    [Fact]
    public void A_fix_reaches_the_terminal_the_results_the_properties_and_the_topic()
    {
        using var folder = new TempFolder();
        using var screen = new StringWriter();
        var (model, basis) = (Folders.Project("sample-models", "house-faults.ifc"), Folders.Project("sample-models", "house.basis.yaml"));

        CommandLine.Run(["check", model, "--basis", basis, "--formats", "json,ifc,bcf", "--out", folder.Root], screen, TextWriter.Null);

        using var results = JsonDocument.Parse(File.ReadAllBytes(folder.PathOf("results.json")));
        using var topics = ZipFile.OpenRead(folder.PathOf("issues.bcf"));
        var fix = results.RootElement.GetProperty("elements").EnumerateArray()
            .First(element => element.GetProperty("name").GetString() == "Joist 6").GetProperty("fix");
        var (message, proposal) = (fix.GetProperty("message").GetString()!, fix.GetProperty("proposals")[0]);
        var (b, h) = (proposal.GetProperty("width_mm").GetInt32(), proposal.GetProperty("height_mm").GetInt32());
        Assert.Matches($@"^30 × 240 fails in .*; {b} × {h} passes \(0\.\d\d\)", message);
        Assert.Contains(message, screen.ToString(), StringComparison.Ordinal);
        Assert.Matches(@"'Fix',\$,IFC(LABEL|TEXT)\('30 ", File.ReadAllText(folder.PathOf("house-faults.checked.ifc")));
        Assert.Contains(topics.Entries, entry => new StreamReader(entry.Open()).ReadToEnd().Contains(message, StringComparison.Ordinal));
    }
}
