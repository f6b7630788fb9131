using IfcTimberCheck.Checker.Comparing;
using IfcTimberCheck.Checker.Results;
using IfcTimberCheck.IfcImport.Model;
using IfcTimberCheck.Reports;
using IfcTimberCheck.Reports.Bcf;

namespace IfcTimberCheck;

/// <summary>The result of one check. Immutable and thread-safe. It keeps the model in memory, for the outputs.</summary>
public sealed class ModelResult
{
    private readonly InputSource source;
    private readonly CheckOptions options;
    private readonly DateTime savedUtc;

    internal ModelResult(InputSource source, CheckOptions options, IfcModel model, CheckResult whole) =>
        (this.source, this.options, savedUtc, Model, Whole) = (source, options, source.SavedUtc, model, whole);

    /// <summary>Whether the model passes.</summary>
    public ModelOutcome Outcome => (ModelOutcome)Whole.ExitCode;

    /// <summary>Every timber element once, and then the connections.</summary>
    public IReadOnlyList<CheckedElement> Elements =>
        field ??= [.. Whole.Elements.Select(element => new CheckedElement(element, options.Language))];

    /// <summary>The faults of the model and the basis, as opposed to failed checks.</summary>
    public IReadOnlyList<ModelFinding> Findings =>
        field ??= [.. Whole.Findings.Select(finding => new ModelFinding(finding, options.Language))];

    /// <summary>What this check did not look at, such as earthquake. Show it with any outcome.</summary>
    public IReadOnlyList<string> NotExamined => field ??= [.. Whole.NotExamined.Select(text => text.In(options.Language))];

    internal IfcModel Model { get; }

    internal CheckResult Whole { get; }

    /// <summary>Writes one output to a stream, which stays open.</summary>
    /// <param name="format">BCF is written in version 2.1.</param>
    /// <param name="destination">It need not be seekable.</param>
    public void Write(OutputFormat format, Stream destination)
    {
        ArgumentNullException.ThrowIfNull(destination);
        OutputsWith(BcfVersion.V21).FileOf(Known(format)).Write(destination);
    }

    /// <summary>Writes outputs into a folder, and returns their paths. Earlier files are replaced once all new ones are whole.</summary>
    /// <param name="folder">It is made if it does not exist.</param>
    /// <param name="formats">Each gives one file, named as by the command line.</param>
    /// <exception cref="InputException">The folder cannot be written to, or an output would replace an input.</exception>
    public IReadOnlyList<string> Save(string folder, params IEnumerable<OutputFormat> formats)
    {
        ArgumentException.ThrowIfNullOrEmpty(folder);
        ArgumentNullException.ThrowIfNull(formats);
        var files = formats.Select(Known).Distinct().Select(OutputsWith(BcfVersion.V21).FileOf).ToList();
        OutputFiles.Write(folder, files, [.. new[] { source.Path, options.Basis?.Path, options.Forces?.Path }.OfType<string>()]);
        return [.. files.Select(file => Path.Combine(folder, file.Name))];
    }

    internal ModelResult ComparedWith(RunRecord earlier) =>
        new(source, options, Model, Whole with { Changes = RunComparer.Compare(earlier, RunRecord.Of(Whole)) });

    /// <param name="returned">The topics that came back from the architect. They keep their own version.</param>
    internal Outputs OutputsWith(BcfVersion version, BcfFiles? returned = null) =>
        new(Model, source.Name, Whole, options.Language, new(() => new(Whole, options.Language, returned ?? new(version), savedUtc)));

    private static OutputFormat Known(OutputFormat format) =>
        Enum.IsDefined(format) ? format : throw new ArgumentOutOfRangeException(nameof(format), format, "There is no such format.");
}
