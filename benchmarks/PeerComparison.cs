using System.Globalization;

namespace IfcTimberCheck.Benchmarks;

/// <summary>Our whole check against web-ifc, which only opens the file, meshes the beams, columns and members, and saves it.</summary>
internal static class PeerComparison
{
    private const int Runs = 5;

    private static readonly string Script = Path.Combine("tests", "peers", "file-work.cjs");

    /// <summary>The two take turns, so that a change in the machine's load meets both.</summary>
    /// <exception cref="InvalidOperationException">One of them did not finish its job.</exception>
    public static void Print(string executable, string model, string folder)
    {
        if (!Directory.Exists(Path.Combine("tests", "peers", "node_modules")))
        {
            throw new InvalidOperationException("Run this in the repository's root, after 'npm install' in tests/peers.");
        }

        var (outFolder, saved) = (Path.Combine(folder, "out"), Path.Combine(folder, "saved.ifc"));
        var check = new WholeCheck(executable, outFolder, ["--formats", "json,ifc"]);
        List<Measurement> ours = [], theirs = [];
        for (var run = 0; run < Runs; run++)
        {
            theirs.Add(Measurement.Of("node", [Script, model, saved], 0));
            File.Delete(saved);
            ours.Add(check.TimeOnce(model));
        }

        var openS = theirs.Select(run => double.Parse(run.Output.Split(' ')[0], CultureInfo.InvariantCulture)).Order().ElementAt(Runs / 2);
        var (own, peer) = (new Series(ours), new Series(theirs));
        Console.WriteLine($"{new FileInfo(model).Length / 1e6:0.0} MB, {check.ElementCount()} elements with a result\n");
        Console.WriteLine($"| | {Series.Heading} |\n|---|--:|--:|--:|\n| Whole check | {own} |\n| web-ifc | {peer} |");
        Console.WriteLine($"| Ratio | {own.MedianS / peer.MedianS:0.000} | | {(double)own.PeakBytes / peer.PeakBytes:0.00} |");
        Console.WriteLine($"\nweb-ifc had opened the file after {openS:0.00} s.");
    }
}
