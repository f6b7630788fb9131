using System.Text.Json;
using IfcTimberCheck.Checker.Basis;
using IfcTimberCheck.IfcImport;
using IfcTimberCheck.Reports;
using IfcTimberCheck.Reports.Audit;
using Serilog.Core;

namespace IfcTimberCheck.Cli.Audit;

internal enum Ending
{
    Answered,

    /// <summary>The outputs of an earlier run were kept.</summary>
    Unchanged,

    /// <summary>The worker ran out of memory or was killed, which may not happen with more memory.</summary>
    Died,
}

internal sealed record Answer(AuditRow Row, Ending Ending = Ending.Answered);

/// <summary>The inside of a worker process: a job comes as a line of JSON on standard input, and its answer leaves as one.</summary>
internal static class Worker
{
    public const string Command = "audit-worker";
    public const int OutOfMemory = 12;

    public static int Serve(TextReader jobs, TextWriter answers)
    {
        // At once, because a handler further up could take the lack of memory for a fault of the model.
        AppDomain.CurrentDomain.FirstChanceException += (_, thrown) =>
        {
            if (thrown.Exception is OutOfMemoryException)
            {
                Environment.Exit(OutOfMemory);
            }
        };

        // This thread only listens, so that the worker ends with the audit even while a model hangs.
        while (jobs.ReadLine() is { } line)
        {
            var job = JsonSerializer.Deserialize(line, WorkerJson.Types.Job)!;
            new Thread(() => Tell(AnswerTo(job))) { IsBackground = true }.Start();
        }

        return 0;

        void Tell(Answer answer) => answers.WriteLine(JsonSerializer.Serialize(answer, WorkerJson.Types.Answer));
    }

    private static Answer AnswerTo(Job job)
    {
        try
        {
            return Check(job);
        }
        catch (Exception thrown)
        {
            return new(job.Refused(Faults.Of(thrown, job.Model)));
        }
    }

    private static Answer Check(Job job)
    {
        // Opening a named pipe would wait for a writer.
        var length = Job.LengthOf(job.Model);
        if (length == 0)
        {
            return new(job.Refused(new Text("the file is empty.", "Die Datei ist leer.")));
        }

        var (folder, options) = (job.OutPath(), job.Options);
        var basis = job.Basis is null ? DesignBasis.Default : DesignBasis.Read(job.Basis);

        // The reader refuses a file beyond the limit without reading it.
        var fingerprint = length > Limits.FileBytes ? "" : Receipt.FingerprintOf(job, basis);
        if (Receipt.Kept(folder, fingerprint) is { } kept)
        {
            return new(kept, Ending.Unchanged);
        }

        Receipt.Withdraw(folder);
        var result = CheckRun.Examine(job.Model, job.Basis, null, options.Formats, options.Language, Logger.None);
        var files = options.Formats.Select(result.OutputsWith(options.BcfVersion).FileOf).ToList();
        OutputFiles.Write(folder, files, [job.Model]);

        var row = AuditRow.Of(job.Model, result.Whole, options.Language) with
        {
            Basis = job.Basis,
            Folder = job.Folder,
            Outputs = files.ConvertAll(file => file.Name),
        };
        Receipt.Write(folder, fingerprint, row);
        return new(row);
    }
}
