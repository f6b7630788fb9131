using System.Globalization;
using IfcTimberCheck.Benchmarks;

CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
var scratch = Directory.CreateTempSubdirectory("ifctimbercheck-benchmark-");
var (tiled, outFolder) = (Path.Combine(scratch.FullName, "tiled.ifc"), Path.Combine(scratch.FullName, "out"));
try
{
    switch (args)
    {
        case ["tile", var model, var copies, var target]:
            new TiledModel(model).Write(target, Count(copies));
            return 0;
        case ["check", var executable, var model, var sizes, .. var options]:
            PrintSizes(new(executable, outFolder, options), new(model), sizes.Split(',').Select(Count));
            return 0;
        case ["peer", var executable, var model, var copies]:
            new TiledModel(model).Write(tiled, Count(copies));
            PeerComparison.Print(executable, tiled, scratch.FullName);
            return 0;
        case ["audit", var executable, var model, var copies, .. var options]:
            PrintAudit(executable, model, Count(copies), options);
            return 0;
        case ["fasteners", var executable, var number]:
            return ManyFasteners.Run(executable, Count(number));
        case ["frame"]:
            return LargeFrame.Run();
        case ["resolved", var executable, _, ..]:
            ResolvedShares.Print(new(executable, outFolder, ["--formats", "json"]), args[2..]);
            return 0;
        default:
            Console.Error.WriteLine("Give one of tile, check, peer, audit, fasteners, frame and resolved, as benchmarks/README.md shows.");
            return 2;
    }
}
catch (Exception failure) when (failure is InvalidOperationException or IOException or System.ComponentModel.Win32Exception)
{
    Console.Error.WriteLine(failure.Message);
    return 1;
}
finally
{
    scratch.Delete(recursive: true);
}

static int Count(string word) =>
    int.TryParse(word, out var count) && count > 0 ? count : throw new InvalidOperationException($"'{word}' is not a count.");

// The sizes take turns, so that a change in the machine's load meets them all.
void PrintSizes(WholeCheck check, TiledModel source, IEnumerable<int> sizes)
{
    const int Runs = 5;
    var models = sizes.Select(copies => (Copies: copies, Path: Path.Combine(scratch.FullName, $"{copies}.ifc"))).ToList();
    models.ForEach(model => source.Write(model.Path, model.Copies));
    var rounds = Enumerable.Range(1, Runs - 1).Select(_ => models.ConvertAll(model => check.TimeOnce(model.Path))).ToList();
    Console.WriteLine($"| Copies | MB | Elements with a result | {Series.Heading} |\n|--:|--:|--:|--:|--:|--:|");
    foreach (var (i, (copies, path)) in models.Index())
    {
        var runs = new Series([.. rounds.Select(round => round[i]), check.TimeOnce(path)]);
        Console.WriteLine($"| {copies} | {new FileInfo(path).Length / 1e6:0.0} | {check.ElementCount()} | {runs} |");
    }
}

void PrintAudit(string executable, string model, int copies, string[] options)
{
    var archive = scratch.CreateSubdirectory("archive").FullName;
    for (var copy = 0; copy < copies; copy++)
    {
        File.Copy(model, Path.Combine(archive, $"{copy}.ifc"));
    }

    // Each run has a folder of its own, since a rerun would skip every model.
    var runs = new Series(
        Enumerable.Range(0, 3).Select(run => Measurement.OfProduct(executable, ["audit", archive, "--out", outFolder + run, .. options])));
    Console.WriteLine($"{copies} models: {runs.MedianS:0.0} s (median of three)");
}
