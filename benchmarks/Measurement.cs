using System.Diagnostics;

namespace IfcTimberCheck.Benchmarks;

/// <summary>One run of the executable as a user meets it: a new process, from its start to its exit.</summary>
/// <param name="PeakBytes">Of the resident memory.</param>
internal sealed record Measurement(double Seconds, long PeakBytes, string Output)
{
    /// <summary>Failing and unchecked members are results. Any other exit means that no whole check was timed.</summary>
    public static Measurement OfProduct(string executable, IReadOnlyList<string> arguments) =>
        Of(Path.GetFullPath(executable), arguments, 0, 1, 3);

    /// <exception cref="InvalidOperationException">The run ended with another exit code.</exception>
    public static Measurement Of(string executable, IReadOnlyList<string> arguments, params int[] exitCodes)
    {
        var (clock, peakBytes) = (Stopwatch.StartNew(), 0L);
        using var process = Process.Start(new ProcessStartInfo(executable, arguments) { RedirectStandardOutput = true })!;
        var output = process.StandardOutput.ReadToEndAsync();

        // The peak can be read only while the process lives, so it is sampled.
        while (!process.WaitForExit(20))
        {
            try
            {
                process.Refresh();
                peakBytes = Math.Max(peakBytes, process.PeakWorkingSet64);
            }
            catch (InvalidOperationException)
            {
                // It has just ended.
            }
        }

        return exitCodes.Contains(process.ExitCode)
            ? new(clock.Elapsed.TotalSeconds, peakBytes, output.Result)
            : throw new InvalidOperationException($"'{string.Join(' ', arguments)}' ended with exit code {process.ExitCode}.");
    }
}
