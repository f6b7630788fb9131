using IfcTimberCheck.Checker.Comparing;
using IfcTimberCheck.Checker.Input;
using IfcTimberCheck.Reports.Bcf;

namespace IfcTimberCheck.Cli;

/// <summary>The files given with <c>--previous</c>. Their content tells them apart, not their names.</summary>
internal sealed record Previous
{
    private const int LimitBytes = 1000 * InputFile.Megabyte;

    public BcfFiles? Issues { get; private init; }

    public RunRecord? Results { get; private init; }

    public string? ResultsPath { get; private init; }

    public static Previous Read(IEnumerable<string> paths) => paths.Aggregate(new Previous(), (known, path) => known.With(path));

    /// <summary>An empty archive, which takes over nothing but the GUIDs of the one in a folder.</summary>
    public static BcfFiles Replacing(string folder, BcfVersion version) => new(version)
    {
        Replaced = () => Path.Combine(folder, "issues.bcf") is var path && File.Exists(path) && new FileInfo(path).Length > 0
            ? BcfReader.Read(InputFile.ReadBytes(path, LimitBytes), path)
            : null,
    };

    private Previous With(string path)
    {
        var bytes = InputFile.ReadBytes(path, LimitBytes);
        var isBcf = BcfReader.IsZip(bytes);
        if (isBcf ? Issues is not null : Results is not null)
        {
            throw new InputException(path, null, new(
                "--previous takes one BCF file and one results.json, not two of a kind.",
                "--previous nimmt eine BCF-Datei und eine results.json, nicht zwei derselben Art."));
        }

        return isBcf
            ? this with { Issues = BcfReader.Read(bytes, path) }
            : this with { Results = RunRecord.Read(bytes, path), ResultsPath = path };
    }
}
