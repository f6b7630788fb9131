using IfcTimberCheck.Checker.Basis;
using IfcTimberCheck.Reports;
using IfcTimberCheck.Reports.Audit;
using Serilog;

namespace IfcTimberCheck.Cli.Audit;

/// <summary>One call of <c>audit</c>: finds the models and has them checked.</summary>
internal sealed record AuditRun(IReadOnlyList<string> Paths, string? BasisPath, Shard? Shard, AuditOptions Options, WorkerPool Pool)
{
    public AuditSummary Run(TextWriter screen, bool isTerminal, ILogger log)
    {
        var found = ModelSearch.In(Paths);
        RefuseIfHopeless(found);
        var mine = (Shard?.Of(found) ?? found).ToList();
        var bases = new BasisSearch();
        var jobs = mine.Where(one => one.Problem is null)
            .Select(one => Job.For(one.File, bases.Beside(one.File) ?? BasisPath, Options)).ToList();
        var rows = mine.Where(one => one.Problem is not null)
            .Select(one => AuditRow.Refused(one.File, new InputException(one.File, null, one.Problem!).MessageIn(Options.Language)))
            .ToList();
        log.Step(Text.Of(
            $"Found {found.Count} models, {jobs.Count} of them for this run",
            $"{found.Count} Modelle gefunden, davon {jobs.Count} für diesen Lauf"));

        var progress = new Progress(screen, isTerminal, jobs.Count, Options.Language);
        progress.Start();
        Pool.Run(jobs, answer =>
        {
            lock (rows)
            {
                rows.Add(answer.Row);
                progress.Step(answer);
                log.Step(Text.Join(": ", [NameOf(answer.Ending), Text.Same(Screen.Harmless(answer.Row.File))]));
            }
        });
        return AuditSummary.Of(rows, Shard);
    }

    private static Text NameOf(Ending ending) => ending switch
    {
        Ending.Died => new("Died", "Abgestürzt"),
        Ending.Unchanged => new("Unchanged", "Unverändert"),
        _ => new("Answered", "Beendet"),
    };

    /// <summary>What would cost every row is said now, and not in the morning.</summary>
    private void RefuseIfHopeless(List<Found> found)
    {
        if (found.TrueForAll(one => one.Problem is not null))
        {
            var first = found.FirstOrDefault();
            throw new InputException(first?.File ?? Paths[0], null, first?.Problem ?? new("this is no model.", "Dies ist kein Modell."));
        }

        if (BasisPath is not null)
        {
            DesignBasis.Read(BasisPath);
        }

        OutputFile probe = new("probe.part", stream => stream.WriteByte(0));
        OutputFiles.Write(Options.OutPath, [probe], []);
        File.Delete(Path.Combine(Options.OutPath, probe.Name));
    }
}
