using IfcTimberCheck.Checker.Comparing;
using IfcTimberCheck.Checker.Results;
using IfcTimberCheck.Reports;
using IfcTimberCheck.Reports.Bcf;
using Serilog;

namespace IfcTimberCheck.Cli;

/// <summary>One call of <c>check</c>: reads the inputs, checks, writes the outputs and prints the summary.</summary>
internal sealed record CheckRun(string ModelPath, string OutPath, IReadOnlyList<OutputFormat> Formats, Language Language)
{
    public string? BasisPath { get; init; }

    public string? ForcesPath { get; init; }

    public IReadOnlyList<string> PreviousPaths { get; init; } = [];

    /// <summary>Null where none was asked for.</summary>
    public BcfVersion? BcfVersion { get; init; }

    /// <summary>The files that the result depends on.</summary>
    public IReadOnlyList<string> Inputs => [ModelPath, .. new[] { BasisPath, ForcesPath }.OfType<string>()];

    public static ModelResult Examine(
        string modelPath, string? basisPath, string? forcesPath, IEnumerable<OutputFormat> formats, Language language, ILogger log) =>
        TimberCheck.Run(InputSource.FromFile(modelPath), new()
        {
            Basis = basisPath is null ? null : InputSource.FromFile(basisPath),
            Forces = forcesPath is null ? null : InputSource.FromFile(forcesPath),
            Language = language,
            KeepsSketches = formats.Any(format => format is not (OutputFormat.Json or OutputFormat.Ifc)),
            Log = step => log.Step(step),
        });

    /// <param name="lastRound">What to compare with, unless an earlier <c>results.json</c> is given.</param>
    public CheckResult Run(TextWriter screen, ILogger log, RunRecord? lastRound = null)
    {
        var previous = Previous.Read(PreviousPaths);
        var result = Examine(ModelPath, BasisPath, ForcesPath, Formats, Language, log);
        result = (previous.Results ?? lastRound) is { } earlier ? result.ComparedWith(earlier) : result;
        var version = BcfVersion ?? Reports.Bcf.BcfVersion.V21;
        var outputs = result.OutputsWith(version, previous.Issues ?? Previous.Replacing(OutPath, version));
        var files = Formats.Select(outputs.FileOf).ToList();

        // A previous file may be its own successor. It has been read whole, and nothing in a BCF file is dropped.
        (string? File, OutputFormat Kind)[] given = [(previous.Issues?.Path, OutputFormat.Bcf), (previous.ResultsPath, OutputFormat.Json)];
        var successors = given
            .Where(pair => Path.GetFileName(pair.File)?.Equals(outputs.FileOf(pair.Kind).Name, StringComparison.OrdinalIgnoreCase) == true);
        var summary = Task.Run(() => SummaryOf(result.Whole));
        OutputFiles.Write(OutPath, files, [.. Inputs, .. PreviousPaths.Except(successors.Select(pair => pair.File!))]);
        log.Step(Text.Of($"Wrote {files.Count} files", $"{files.Count} Dateien geschrieben"));

        screen.Write(summary.Result);
        if (previous.Issues is { } issues)
        {
            screen.WriteWrapped(Outcome(issues, outputs.Issues).In(Language), "");
        }

        var names = string.Join(", ", files.Select(file => file.Name));
        screen.WriteLine(Text.Of($"Written to {OutPath}: {names}", $"Geschrieben nach {OutPath}: {names}").In(Language));
        return result.Whole;
    }

    private string SummaryOf(CheckResult result)
    {
        using var words = new StringWriter();
        Summary.Write(result, Language, words);
        return words.ToString();
    }

    private Text Outcome(BcfFiles issues, BcfArchive updated)
    {
        var (version, tally) = (BcfFiles.NumberOf(issues.Version), updated.Outcome);
        return tally is null
            ? Text.Of($"{issues.Path} was not used: --formats has no bcf.", $"{issues.Path} ungenutzt: bcf fehlt in --formats.")
            : (BcfVersion ?? issues.Version) == issues.Version ? Text.Of($"BCF topics: {tally}", $"BCF-Themen: {tally}")
            : Text.Of(
                $"BCF topics: {tally}. The version stays {version}, as in the previous file, so that nothing is lost.",
                $"BCF-Themen: {tally}. Die Version bleibt {version} wie in der vorigen Datei, damit nichts verloren geht.");
    }
}
