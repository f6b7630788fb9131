using System.Globalization;
using IfcTimberCheck.Benchmarks;

CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
if (args is ["fasteners", var published, var number] && File.Exists(published) && int.TryParse(number, out var fasteners))
{
    return ManyFasteners.Run(published, fasteners);
}

if (args is ["tile", var original, var howMany, var target] && File.Exists(original) && int.TryParse(howMany, out var tiles))
{
    new TiledModel(original).Write(target, tiles);
    return 0;
}

if (args is ["frame"])
{
    return LargeFrame.Run();
}

if (args is ["resolved", var program, _, ..])
{
    var folder = Directory.CreateTempSubdirectory("ifctimbercheck-benchmark-");
    ResolvedShares.Print(new(Path.GetFullPath(program), folder.FullName, ["--formats", "json"]), args[2..]);
    folder.Delete(recursive: true);
    return 0;
}

if (args is not [var executable, var model, var copyList, .. var options] || !File.Exists(executable) || !File.Exists(model)
    || copyList.Split(',').Select(word => int.TryParse(word, out var count) ? count : 0).ToList() is var sizes && sizes.Min() < 1)
{
    Console.Error.WriteLine("Give the published executable, an IFC file, the numbers of copies (such as 1,8,56) and any options of check.");
    return 2;
}

var scratch = Directory.CreateTempSubdirectory("ifctimbercheck-benchmark-");
try
{
    var (source, tiled) = (new TiledModel(model), Path.Combine(scratch.FullName, "tiled.ifc"));
    var check = new WholeCheck(Path.GetFullPath(executable), Path.Combine(scratch.FullName, "out"), options);
    Console.WriteLine($"{Path.GetFileName(model)}, {Environment.ProcessorCount} cores\n");
    Console.WriteLine("| Copies | MB | Timber elements | Median, s | Range, s | Peak memory, MB |\n|--:|--:|--:|--:|--:|--:|");
    foreach (var copies in sizes)
    {
        source.Write(tiled, copies);
        var (runs, megabytes) = (check.Time(tiled), new FileInfo(tiled).Length / 1e6);
        var times = $"{runs[runs.Length / 2].Seconds:0.00} | {runs[0].Seconds:0.00} to {runs[^1].Seconds:0.00}";
        Console.WriteLine($"| {copies} | {megabytes:0.0} | {check.ElementCount()} | {times} | {runs.Max(run => run.PeakBytes) / 1e6:0} |");
    }

    return 0;
}
catch (InvalidOperationException failure)
{
    Console.Error.WriteLine(failure.Message);
    return 1;
}
finally
{
    scratch.Delete(recursive: true);
}
