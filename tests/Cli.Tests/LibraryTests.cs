using System.IO.Compression;
using System.Text;
using IfcTimberCheck.Cli.Tests.Audit;

namespace IfcTimberCheck.Cli.Tests;

/// <summary>The public call, on a joist of 120 × 240 mm that spans 2.8 m and carries a strip of 0.6 m.</summary>
public sealed class LibraryTests : IDisposable
{
    private readonly Archive archive = new();

    public void Dispose() => archive.Dispose();

    [Fact]
    public void Streams_give_a_typed_result()
    {
        var result = TimberCheck.Run(Upload(Archive.Joist(), "joist.ifc"), new() { Basis = Upload(Archive.Basis(1), "basis.yaml") });

        var joist = Assert.Single(result.Elements);
        Assert.Equal((ModelOutcome.Pass, Status.Pass, "Joist", "member"), (result.Outcome, joist.Status, joist.Name, joist.Kind));
        Assert.Equal([120, 240, 3000], new[] { joist.WidthMm, joist.HeightMm, joist.LengthMm }.Select(mm => Math.Round(mm!.Value)));
        Assert.Empty(joist.Assumptions);
        Assert.Contains(result.NotExamined, subject => subject.Contains("earthquake", StringComparison.Ordinal));

        // 1 kN/m² × 0.6 m × 3 m, half on the middle of each wall.
        Assert.Equal(
            [(100, 0.9), (2900, 0.9)], joist.Supports.Select(at => (Math.Round(at.XMm), Math.Round(at.VerticalKN["imposed-A"], 6))));
    }

    [Fact]
    public void A_forces_table_is_used_and_a_failure_names_its_check_in_the_language_asked_for()
    {
        const string Table = "element,case,action,x_m,My_kNm\nJoist,C,design-medium,0,34\nJoist,C,design-medium,3,34";

        var result = TimberCheck.Run(Upload(Archive.Joist(), "joist.ifc"), new()
        {
            Basis = Upload(Archive.Basis(1), "basis.yaml"),
            Forces = Upload(Table, "forces.csv"),
            Language = Language.German,
        });

        // 34e6 / (120 × 240² / 6) = 29.51 N/mm² against 0.8 × 24 / 1.3 = 14.77 N/mm².
        var bending = result.Elements.Single().Checks.First(check => check.Id == "bending");
        Assert.Equal((ModelOutcome.Fail, 1.998), (result.Outcome, Math.Round(bending.Utilisation, 3)));
        Assert.StartsWith("Biegung", bending.Title, StringComparison.Ordinal);
    }

    [Fact]
    public void Without_a_basis_the_guesses_are_shown_and_nothing_passes()
    {
        var result = TimberCheck.Run(Upload(Archive.Joist(), "joist.ifc"));

        Assert.Equal((ModelOutcome.Unsettled, Status.ProvisionalPass), (result.Outcome, result.Elements.Single().Status));
        Assert.NotEmpty(result.Elements.Single().Assumptions);
    }

    [Fact]
    public void One_basis_from_a_stream_serves_many_checks_at_once()
    {
        var (model, options) = (Upload(Archive.Joist(), "joist.ifc"), new CheckOptions { Basis = Upload(Archive.Basis(30), "basis.yaml") });

        var statuses = Enumerable.Range(0, 4).AsParallel().Select(_ => TimberCheck.Run(model, options).Elements.Single().Status);

        Assert.Equal(Enumerable.Repeat(Status.Fail, 4), statuses);
    }

    [Fact]
    public void Every_format_is_saved_as_by_the_command_line_and_streamed_without_seeking_or_closing()
    {
        var (model, basis) = (archive.Write("joist.ifc", Archive.Joist()), archive.Write("basis.yaml", Archive.Basis(30)));
        var formats = Enum.GetValues<OutputFormat>();
        Archive.Run("check", model, "--basis", basis, "--out", archive.Out, "--formats", string.Join(',', formats));
        var result = TimberCheck.Run(InputSource.FromFile(model), new() { Basis = InputSource.FromFile(basis) });

        foreach (var (format, path) in formats.Zip(result.Save(archive.PathOf("saved"), formats)))
        {
            using var sent = new MemoryStream();
            using (var response = new GZipStream(sent, CompressionLevel.Fastest, leaveOpen: true))
            {
                result.Write(format, response);
                Assert.True(response.CanWrite, $"{format} closed the stream.");
            }

            var received = Bytes(new GZipStream(new MemoryStream(sent.ToArray()), CompressionMode.Decompress));
            var expected = Content(File.ReadAllBytes(Path.Combine(archive.Out, Path.GetFileName(path))));
            Assert.Equal(expected, Content(File.ReadAllBytes(path)));
            Assert.Equal(expected, Content(received));
        }

        // A zip is laid out differently where its writer cannot seek.
        static byte[] Content(byte[] file) => file is [(byte)'P', (byte)'K', ..]
            ? [.. new ZipArchive(new MemoryStream(file)).Entries.SelectMany(entry => Bytes(entry.Open()))]
            : file;
    }

    [Fact]
    public void An_uploaded_basis_opens_no_file()
    {
        var basis = Upload($"annex: DE\ncatalogue: '{archive.Write("parts.yaml", "format: 1")}'", "upload.yaml");

        var fault = Assert.Throws<InputException>(() => TimberCheck.Run(Upload(Archive.Joist(), "joist.ifc"), new() { Basis = basis }));

        Assert.Equal(("upload.yaml", 2), (fault.File, fault.Line));
    }

    [Fact]
    public void Saving_never_replaces_an_input()
    {
        var basis = archive.Write("results.json", Archive.Basis(1));
        var result = TimberCheck.Run(Upload(Archive.Joist(), "joist.ifc"), new() { Basis = InputSource.FromFile(basis) });

        Assert.Throws<InputException>(() => result.Save(archive.Root, OutputFormat.Json));
        Assert.Equal(Archive.Basis(1), File.ReadAllText(basis));
    }

    [Fact]
    public void A_check_that_is_cancelled_under_way_gives_no_result()
    {
        using var stop = new CancellationTokenSource();

        Assert.Throws<OperationCanceledException>(() =>
            TimberCheck.Run(Upload(Archive.Joist(), "joist.ifc"), new() { Log = _ => stop.Cancel() }, stop.Token));
    }

    [Fact]
    public void The_example_runs_and_is_the_one_in_the_manual()
    {
        var (model, basis) = (archive.Write("joist.ifc", Archive.Joist()), archive.Write("basis.yaml", Archive.Basis(1)));

        var printed = Programs.Run("dotnet", AppContext.BaseDirectory, "IfcTimberCheck.Example.dll", model, basis, archive.Out);

        Assert.Contains("Pass. Not examined:", printed, StringComparison.Ordinal);
        Assert.Equal(["issues.bcf", "report.html"], Directory.GetFiles(archive.Out).Select(Path.GetFileName).Order());
        var shown = File.ReadAllText(Folders.Project("docs", "library.md")).Split("```csharp\n")[1].Split("```")[0];
        Assert.Subset(Lines(File.ReadAllText(Folders.Project("examples", "library", "Program.cs"))), Lines(shown));

        static HashSet<string> Lines(string code) => [.. code.Split('\n', StringSplitOptions.TrimEntries)];
    }

    /// <summary>From a stream that cannot seek, like the body of a request.</summary>
    private static InputSource Upload(string content, string name)
    {
        using var body = Encoding.CreateTranscodingStream(new MemoryStream(Encoding.UTF8.GetBytes(content)), Encoding.UTF8, Encoding.UTF8);
        return InputSource.FromStream(body, name);
    }

    private static byte[] Bytes(Stream stream)
    {
        using var all = new MemoryStream();
        stream.CopyTo(all);
        return all.ToArray();
    }
}
