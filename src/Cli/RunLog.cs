using System.Globalization;
using IfcTimberCheck.Reports;
using Serilog;
using Serilog.Core;
using Serilog.Events;

namespace IfcTimberCheck.Cli;

/// <summary>The log of a run's steps. It never goes to standard output, which belongs to the result.</summary>
internal static class RunLog
{
    /// <summary>Each step is logged in both languages, and the line that <see cref="Open"/> sets up prints one.</summary>
    public static void Step(this ILogger log, Text words, Exception? fault = null) =>
        log.Information(fault, "{En}{De}", words.En, words.De);

    public static Logger Open(bool onScreen, string? path, string?[] inputs, Language language)
    {
        var line = $"{{Timestamp:HH:mm:ss.fff}} {new Text("{En:l}", "{De:l}").In(language)}{{NewLine}}{{Exception}}";
        var setup = new LoggerConfiguration();
        if (onScreen)
        {
            setup.WriteTo.Console(
                outputTemplate: line, formatProvider: CultureInfo.InvariantCulture, standardErrorFromLevel: LogEventLevel.Verbose);
        }

        if (path is null)
        {
            return setup.CreateLogger();
        }

        try
        {
            if (inputs.Any(input => !string.IsNullOrEmpty(input) && Paths.AreSame(input, path)))
            {
                throw new InputException(path, null, new("an input cannot be the log.", "Eine Eingabe kann nicht das Protokoll sein."));
            }

            // As an audit sink, a file that cannot be opened is an error instead of silence.
            return setup.AuditTo.File(path, outputTemplate: line, formatProvider: CultureInfo.InvariantCulture).CreateLogger();
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw new InputException(path, null, Text.Of(
                $"the log cannot be written: {fault.Message}", $"Das Protokoll lässt sich nicht schreiben: {fault.Message}"), fault);
        }
    }
}
