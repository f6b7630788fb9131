using System.CommandLine;
using System.Globalization;
using IfcTimberCheck.Cli.Audit;
using IfcTimberCheck.Reports;
using IfcTimberCheck.Reports.Audit;
using IfcTimberCheck.Reports.Bcf;
using Serilog;

namespace IfcTimberCheck.Cli;

/// <summary>The commands for many models.</summary>
internal sealed partial class CommandLine
{
    private const string AuditResults = "audit-results";

    private readonly Argument<string[]> places = new("PATH")
    {
        Description = help.Say("Models, folders, or patterns with *, ? and **", "Modelle, Ordner oder Muster mit *, ? und **"),
        Arity = ArgumentArity.OneOrMore,
    };

    private readonly Argument<string[]> summaries = new("SUMMARY")
    {
        Description = help.Say("The summary.json of each audit, or its folder", "Die summary.json jedes Audits oder ihr Ordner"),
        Arity = ArgumentArity.OneOrMore,
    };

    private readonly Option<string> auditFolder = help.Valued(
        "--out", "DIR", $"Where the outputs go [default: {AuditResults}]", $"Ordner der Ausgaben [Vorgabe: {AuditResults}]");

    private readonly Option<string> shard = help.Valued(
        "--shard",
        "I/N",
        "Check only the I-th of N parts of the models, counted from 1",
        "Nur den I-ten von N Teilen der Modelle prüfen, ab 1 gezählt");

    private readonly Option<string> jobs = help.Valued(
        "--jobs", "N", "Models at a time [default: one for each core]", "Modelle zugleich [Vorgabe: eines je Kern]");

    private readonly Option<string> memory = help.Valued(
        "--memory",
        "MB",
        "For all checks together [default: 3/4 of the machine's]",
        "Für alle Prüfungen zusammen [Vorgabe: 3/4 des Arbeitsspeichers]");

    private readonly Option<string> timeout = help.Valued(
        "--timeout",
        "SECONDS",
        $"For one model [default: {WorkerPool.DefaultTimeoutS}]",
        $"Für ein Modell [Vorgabe: {WorkerPool.DefaultTimeoutS}]");

    private readonly Option<bool> junit = help.Flag(
        "--junit", "Also write junit.xml, with a test case for each model", "Auch junit.xml schreiben, mit einem Testfall je Modell");

    private static int? WholeNumber(ParseResult call, Option<string> option, int least, int most) =>
        call.GetValue(option) is not { } words ? null
        : int.TryParse(words, CultureInfo.InvariantCulture, out var number) && number >= least && number <= most ? number
        : throw new InputException(option.Name, null, Text.Of(
            $"'{words}' is no whole number from {least} to {most}.", $"'{words}' ist keine ganze Zahl von {least} bis {most}."));

    /// <summary>The parser hands a misspelt option to a list of paths.</summary>
    private static string[] PathsOf(ParseResult call, Argument<string[]> list) => [.. call.GetRequiredValue(list).Select(path =>
        path.StartsWith("--", StringComparison.Ordinal) && !Path.Exists(path) ? throw new InputException(null, null, Text.Of(
            $"'{path}' is no option here. See 'ifctimbercheck --help'.", $"'{path}' ist hier keine Option. Siehe 'ifctimbercheck --help'."))
        : path)];

    private void AddAuditCommands(RootCommand root)
    {
        Command audit = new("audit", help.Say("Check many models", "Viele Modelle prüfen"))
        {
            places, basis, auditFolder, formats, shard, junit, jobs, memory, timeout, bcfVersion, lang, verbose,
        };
        Command merge = new("merge", help.Say("Join the summaries of several audits", "Die Übersichten mehrerer Audits zusammenführen"))
        {
            summaries, auditFolder, junit, lang, verbose,
        };
        Command worker = new(Worker.Command) { Hidden = true };
        audit.SetAction(call => Guarded(call, AuditModels));
        merge.SetAction(call => Guarded(call, Merge));
        worker.SetAction(_ => Worker.Serve(Console.In, output));
        Array.ForEach([audit, merge, worker], root.Subcommands.Add);
    }

    private int AuditModels(ParseResult call, Language language, ILogger log)
    {
        var part = call.GetValue(shard) is not { } words ? null : Shard.Parse(words) ?? throw new InputException(shard.Name, null, Text.Of(
            $"'{words}' is no shard. Write 1/4 to 4/4 for four.", $"'{words}' ist kein Teil. Vier Teile heißen 1/4 bis 4/4."));
        var pool = new WorkerPool(
            WholeNumber(call, jobs, 1, 1024) ?? Environment.ProcessorCount,
            WholeNumber(call, memory, WorkerPool.LeastMemoryMb, 10_000_000) ?? WorkerPool.DefaultMemoryMb,
            TimeSpan.FromSeconds(WholeNumber(call, timeout, 1, 1_000_000) ?? WorkerPool.DefaultTimeoutS));
        var options = new AuditOptions(AuditPathOf(call), FormatsOf(call.GetValue(formats)), language, VersionOf(call) ?? BcfVersion.V21);
        var run = new AuditRun(PathsOf(call, places), call.GetValue(basis), part, options, pool);
        var summary = run.Run(output, output == Console.Out && !Console.IsOutputRedirected, log);
        return Conclude(call, summary, [.. run.Paths.Append(run.BasisPath).OfType<string>().Where(File.Exists)], language);
    }

    private int Merge(ParseResult call, Language language, ILogger log)
    {
        var paths = Merging.SummariesAt(PathsOf(call, summaries));
        var summary = Merging.Join(paths, AuditPathOf(call), language);
        log.Step(Text.Of($"Read {paths.Count} summaries", $"{paths.Count} Zusammenfassungen gelesen"));
        return Conclude(call, summary, paths, language);
    }

    private int Conclude(ParseResult call, AuditSummary summary, IReadOnlyList<string> inputs, Language language)
    {
        var (outPath, files) = (AuditPathOf(call), summary.Files(language, call.GetValue(junit)));
        foreach (var message in summary.Models.Select(row => row.Error).OfType<string>())
        {
            errors.WriteLine($"ifctimbercheck: {Screen.Harmless(message)}");
        }

        OutputFiles.Write(outPath, files, inputs);
        var names = string.Join(", ", files.Select(file => file.Name));
        output.WriteLine(summary.Headline().In(language));
        output.WriteLine(Text.Of($"Written to {outPath}: {names}", $"Geschrieben nach {outPath}: {names}").In(language));
        return summary.ExitCode();
    }

    private string AuditPathOf(ParseResult call) => call.GetValue(auditFolder) is { Length: > 0 } given ? given : AuditResults;
}
