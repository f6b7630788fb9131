using System.Diagnostics;
using System.Text.RegularExpressions;
using IfcTimberCheck.Cli.Tests.Audit;

namespace IfcTimberCheck.Cli.Tests;

/// <summary>Hard input from end to end. The limits of models and bases are tried under a cap in <see cref="AuditTests"/>.</summary>
public sealed partial class LimitTests : IDisposable
{
    private readonly Archive archive = new();

    public void Dispose() => archive.Dispose();

    [Fact]
    public async Task A_table_with_too_many_rows_is_refused_under_a_cap_on_memory_and_time()
    {
        var table = archive.Write("forces.csv", "element,action,x_m,N_kN\n" + string.Concat(Enumerable.Repeat("1\n", 30_000_000)));
        var program = Path.Combine(AppContext.BaseDirectory, "ifctimbercheck.dll");
        string[] call = [program, "check", archive.Write("a.ifc", Archive.Joist()), "--forces", table, "--out", archive.Out];
        var start = new ProcessStartInfo("dotnet", call) { RedirectStandardError = true };
        start.Environment["DOTNET_GCHeapHardLimit"] = $"{512 << 20:X}";

        using var process = Process.Start(start)!;
        try
        {
            var errors = await process.StandardError.ReadToEndAsync().WaitAsync(TimeSpan.FromMinutes(2));
            Assert.Contains("limit of 1,048,576", errors, StringComparison.Ordinal);
        }
        finally
        {
            process.Kill();
        }
    }

    [Fact]
    public void A_placement_on_itself_is_a_finding_and_its_member_is_not_checked()
    {
        var placement = JoistLine().Match(Archive.Joist()).Groups["placement"].Value;
        var model = Regex.Replace(Archive.Joist(), $@"{placement}=IFCLOCALPLACEMENT\([^,]*", $"{placement}=IFCLOCALPLACEMENT({placement}");

        var result = TimberCheck.Run(InputSource.FromFile(archive.Write("a.ifc", model)));

        var finding = Assert.Single(result.Findings, IsCycle);
        Assert.Equal((Severity.Error, Status.NotChecked), (finding.Severity, result.Elements.Single().Status));
    }

    [Fact]
    public void A_member_that_is_part_of_itself_is_a_finding()
    {
        var joist = JoistLine().Match(Archive.Joist());
        var model = Archive.Joist().Insert(joist.Index, joist.Result("#9000=IFCRELAGGREGATES('a',$$,$$,$$,${id},(${id}));\n"));

        Assert.Single(TimberCheck.Run(InputSource.FromFile(archive.Write("a.ifc", model))).Findings, IsCycle);
    }

    [Fact]
    public void Two_members_with_one_entity_number_are_both_reported_and_neither_is_checked()
    {
        var joist = JoistLine().Match(Archive.Joist());
        var twin = joist.Result("${id}=IFCBEAM('1234567890123456789012',$$,'Twin',$$,$$,$$,$$,$$,$$);\n");
        var model = archive.Write("a.ifc", Archive.Joist().Insert(joist.Index, twin));

        var result = TimberCheck.Run(InputSource.FromFile(model));
        var exit = CommandLine.Run(["check", model, "--out", model + "-out"], TextWriter.Null, TextWriter.Null);

        Assert.Equal(["Joist", "Twin"], result.Elements.Select(element => element.Name).Order());
        Assert.All(result.Elements, element => Assert.Equal(Status.NotChecked, element.Status));
        Assert.Equal(2, result.Findings.Count(finding => finding.Message.Contains("shares its number", StringComparison.Ordinal)));
        Assert.Equal(1, exit);
    }

    [Fact]
    public void A_full_disk_under_standard_output_is_no_internal_error()
    {
        using var errors = new StringWriter();
        using var full = new FullScreen();

        var exit = CommandLine.Run(["init", archive.Write("a.ifc", Archive.Joist())], full, errors);

        Assert.Equal(2, exit);
        Assert.EndsWith("cannot be read or written: disk full", errors.ToString().TrimEnd(), StringComparison.Ordinal);
    }

    private static bool IsCycle(ModelFinding finding) =>
        finding.Rule == "unreadable" && finding.Message.Contains("cycle", StringComparison.Ordinal);

    [GeneratedRegex(@"(?<id>#\d+)=IFCBEAM\(.*?'Joist',[^#]*(?<placement>#\d+)")]
    private static partial Regex JoistLine();

    private sealed class FullScreen : StringWriter
    {
        public override void Write(string? value) => throw new IOException("disk full");
    }
}
