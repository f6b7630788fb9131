using System.Diagnostics;
using System.Globalization;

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
            peakBytes = Math.Max(peakBytes, PeakOf(process));
        }

        return exitCodes.Contains(process.ExitCode)
            ? new(clock.Elapsed.TotalSeconds, peakBytes, output.Result)
            : throw new InvalidOperationException($"'{string.Join(' ', arguments)}' ended with exit code {process.ExitCode}.");
    }

    // On Linux the Process class would read the state of every thread, and take time from the job.
    private static long PeakOf(Process process)
    {
        try
        {
            if (OperatingSystem.IsLinux())
            {
                var line = File.ReadLines($"/proc/{process.Id}/status")
                    .FirstOrDefault(line => line.StartsWith("VmHWM:", StringComparison.Ordinal));
                return line is null ? 0 : 1024 * long.Parse(line.AsSpan(6..^2), CultureInfo.InvariantCulture);
            }

            process.Refresh();
            return process.PeakWorkingSet64;
        }
        catch (Exception fault) when (fault is InvalidOperationException or IOException)
        {
            // It has just ended.
            return 0;
        }
    }
}
