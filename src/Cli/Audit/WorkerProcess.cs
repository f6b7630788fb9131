using System.ComponentModel;
using System.Diagnostics;
using System.Globalization;
using System.Reflection;
using System.Text.Json;
using IfcTimberCheck.Checker.Input;

namespace IfcTimberCheck.Cli.Audit;

/// <summary>
/// A worker, from outside. Only a process can be stopped in an endless loop or held to a memory limit. It checks model after model,
/// since starting takes longer than checking a small one, and is replaced when it has died.
/// </summary>
internal sealed class WorkerProcess(int memoryMb, int cores) : IDisposable
{
    /// <summary>What the runtime needs beside the heap.</summary>
    private const int RuntimeMb = 80;

    private Process? process;
    private Task<string> complaints = Task.FromResult("");

    public async Task<Answer> CheckAsync(Job job, TimeSpan limit)
    {
        try
        {
            process ??= Start();
            await process.StandardInput.WriteLineAsync(JsonSerializer.Serialize(job, WorkerJson.Types.Job));
            if (await process.StandardOutput.ReadLineAsync().WaitAsync(limit) is { } line)
            {
                return JsonSerializer.Deserialize(line, WorkerJson.Types.Answer)!;
            }

            await process.WaitForExitAsync();
            var (code, words) = (process.ExitCode, (await complaints).Trim().Split('\n')[0].Trim());
            return Abandon(job, Ending.Died, code == Worker.OutOfMemory || words.Contains("memory", StringComparison.OrdinalIgnoreCase)
                ? Text.Of(
                    $"the check needs more than {memoryMb} MB. Raise --memory.",
                    $"Die Prüfung braucht mehr als {memoryMb} MB. Bitte --memory erhöhen.")
                : Text.Of($"the check was aborted (code {code}). {words}", $"Die Prüfung wurde abgebrochen (Code {code}). {words}"));
        }
        catch (TimeoutException)
        {
            return Abandon(job, Ending.Answered, Text.Of(
                $"the check was stopped after {limit.TotalSeconds} s. Raise --timeout.",
                $"Die Prüfung wurde nach {limit.TotalSeconds} s beendet. Bitte --timeout erhöhen."));
        }
        catch (Exception fault) when (fault is IOException or JsonException or Win32Exception)
        {
            return Abandon(job, Ending.Died, Text.Of(
                $"the process for the check has failed: {fault.Message}", $"Der Prozess für die Prüfung ist ausgefallen: {fault.Message}"));
        }
    }

    public void Dispose()
    {
        // A process that waits for a dead network drive cannot even be killed.
        process?.Kill();
        process?.WaitForExit(TimeSpan.FromSeconds(10));
        process?.Dispose();
        process = null;
    }

    /// <summary>This program, however it was started: by itself, through <c>dotnet</c>, or as a library of another.</summary>
    private static ProcessStartInfo Self()
    {
        var (host, own) = (Environment.ProcessPath, typeof(Worker).Assembly);
        var beside = Path.Combine(AppContext.BaseDirectory, own.GetName().Name!);
        return Path.GetFileNameWithoutExtension(host) == "dotnet"
            ? new(host!, [$"{beside}.dll", Worker.Command])
            : new(Assembly.GetEntryAssembly() == own ? host! : beside, [Worker.Command]);
    }

    private Answer Abandon(Job job, Ending ending, Text cause)
    {
        Dispose();
        try
        {
            Receipt.Withdraw(job.OutPath());
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
        {
            // The next run tries again, and the row says what matters.
        }

        return new(job.Refused(cause), ending);
    }

    private Process Start()
    {
        var start = Self();
        (start.RedirectStandardInput, start.RedirectStandardOutput, start.RedirectStandardError) = (true, true, true);
        var heapBytes = (long)(memoryMb - RuntimeMb) * InputFile.Megabyte;
        start.Environment["DOTNET_GCHeapHardLimit"] = heapBytes.ToString("X", CultureInfo.InvariantCulture);
        start.Environment["DOTNET_PROCESSOR_COUNT"] = cores.ToString(CultureInfo.InvariantCulture);

        // The workers keep the cores busy between them, so one collector thread each is enough.
        start.Environment["DOTNET_gcServer"] = "0";

        // A killed process would leave the debugger's pipes in the temporary folder.
        start.Environment["DOTNET_EnableDiagnostics"] = "0";
        var started = Process.Start(start)!;
        complaints = started.StandardError.ReadToEndAsync();
        return started;
    }
}
