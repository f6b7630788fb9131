namespace IfcTimberCheck.Benchmarks;

/// <summary>Runs of one job, as three cells of a table.</summary>
internal sealed class Series(IEnumerable<Measurement> runs)
{
    public const string Heading = "Median, s | Range, s | Peak memory, MB";

    private readonly Measurement[] sorted = [.. runs.OrderBy(run => run.Seconds)];

    public double MedianS => sorted[sorted.Length / 2].Seconds;

    public long PeakBytes => sorted.Max(run => run.PeakBytes);

    public override string ToString() => $"{MedianS:0.00} | {sorted[0].Seconds:0.00} to {sorted[^1].Seconds:0.00} | {PeakBytes / 1e6:0}";
}
