using System.CommandLine;
using System.CommandLine.Help;
using System.Text;
using IfcTimberCheck.Checker.Basis;
using IfcTimberCheck.Checker.Cases;
using IfcTimberCheck.Checker.Comparing;
using IfcTimberCheck.Checker.Input;
using IfcTimberCheck.Checker.Results;
using IfcTimberCheck.Reports;
using IfcTimberCheck.Reports.Bcf;
using Serilog;
using Serilog.Core;

namespace IfcTimberCheck.Cli;

/// <summary>The commands, their options and the exit codes.</summary>
internal sealed partial class CommandLine(TextWriter output, TextWriter errors, Help help, CancellationToken stop)
{
    private const int Unusable = 2;

    private readonly Help help = help;

    private readonly Argument<string> model = new("MODEL")
    {
        Description = help.Say(
            "An IFC2X3, IFC4 or IFC4X3 file (.ifc or .ifczip)", "Eine Datei in IFC2X3, IFC4 oder IFC4X3 (.ifc oder .ifczip)"),
    };

    private readonly Argument<string> typedCase = new("CASE")
    {
        Description = help.Say("A YAML file with a member, frame or joint", "Eine YAML-Datei mit Bauteil, Stabwerk oder Verbindung"),
    };

    private readonly Option<bool> json = help.Flag(
        "--json", "Print the results document instead of the sheet", "Das Ergebnisdokument statt des Nachweises ausgeben");

    private readonly Option<string> basis = help.Valued(
        "--basis",
        "FILE",
        "The design basis. Without one, loads are assumed",
        "Die Bemessungsgrundlage. Ohne sie werden Lasten angenommen");

    private readonly Option<string> forces = help.Valued(
        "--forces",
        "FILE",
        "Internal forces from another program (CSV or XLSX)",
        "Schnittgrößen aus einem anderen Programm (CSV oder XLSX)");

    private readonly Option<string> folder = help.Valued(
        "--out", "DIR", "Where the outputs go [default: <model>-results]", "Ordner der Ausgaben [Vorgabe: <Modell>-results]");

    private readonly Option<string> formats = help.Valued(
        "--formats",
        "LIST",
        "Any of json,ifc,bcf,html,xlsx,pdf,png [default: all but pdf, png]",
        "Aus json,ifc,bcf,html,xlsx,pdf,png [Vorgabe: alle außer pdf, png]");

    private readonly Option<string> caseFolder = help.Valued(
        "--out",
        "DIR",
        "Also write the sheets there [default: <case>-results with --formats]",
        "Die Nachweise auch dorthin schreiben [Vorgabe: <Fall>-results mit --formats]");

    private readonly Option<string> caseFormats = help.Valued(
        "--formats", "LIST", "Any of json,html,xlsx,pdf [default: html with --out]", "Aus json,html,xlsx,pdf [Vorgabe: html mit --out]");

    private readonly Option<string> bcfVersion = help.Valued(
        "--bcf-version", "2.1|3.0", "The version of issues.bcf [default: 2.1]", "Die Version von issues.bcf [Vorgabe: 2.1]");

    private readonly Option<bool> watch = help.Flag(
        "--watch",
        "Check again whenever the model, basis or forces are saved",
        "Neu prüfen, sobald Modell, Grundlage oder Schnittgrößen gespeichert werden");

    private readonly Option<string[]> previous = new("--previous")
    {
        HelpName = "FILE",
        Description = help.Say(
            "The issues.bcf that came back, or an earlier results.json. Can be given once for each",
            "Die zurückerhaltene issues.bcf oder eine frühere results.json. Je einmal möglich"),
        Arity = ArgumentArity.OneOrMore,
    };

    private readonly Option<string> basisOut = help.Valued(
        "--out",
        "FILE",
        "A new file for the basis [default: standard output]",
        "Eine neue Datei für die Grundlage [Vorgabe: Standardausgabe]");

    private readonly Option<string> lang = help.Valued(
        "--lang", "en|de", "The language of messages and reports [default: en]", "Die Sprache der Meldungen und Berichte [Vorgabe: en]");

    private readonly Option<string> logFile = help.Valued(
        "--log", "FILE", "Add each step with its time to this file", "Jeden Schritt mit seiner Zeit an diese Datei anhängen");

    private readonly Option<bool> verbose = help.Flag(
        "--verbose", "Log each step with its time on standard error", "Jeden Schritt mit seiner Zeit auf der Fehlerausgabe melden");

    /// <param name="stop">Ends a watch, as Ctrl+C does.</param>
    public static int Run(string[] arguments, TextWriter output, TextWriter errors, CancellationToken stop = default) =>
        new CommandLine(output, errors, new(arguments), stop).Run(arguments);

    private static T Choose<T>(string option, string word, params (string Word, T Value)[] choices)
    {
        var index = Array.FindIndex(choices, choice => choice.Word.Equals(word, StringComparison.OrdinalIgnoreCase));
        return index >= 0
            ? choices[index].Value
            : throw new InputException(option, null, Spelling.Unknown(new("value", "Wert"), word, choices.Select(choice => choice.Word)));
    }

    private int Run(string[] arguments)
    {
        Command check = new("check", help.Say("Check one model", "Ein Modell prüfen"))
        {
            model, basis, forces, folder, formats, previous, watch, bcfVersion, lang, verbose, logFile,
        };
        Command init = new(
            "init",
            help.Say("Write a commented design basis for a model", "Eine kommentierte Bemessungsgrundlage für ein Modell schreiben"))
        {
            model, basisOut, lang, verbose, logFile,
        };
        Command calc = new("calc", help.Say("Check a case that was typed by hand", "Einen von Hand eingegebenen Fall nachweisen"))
        {
            typedCase, json, caseFolder, caseFormats, lang, verbose, logFile,
        };
        calc.SetAction(call => Guarded(call, Calc));
        check.SetAction(call => Guarded(call, Check));
        init.SetAction(call => Guarded(call, Init));

        var root = new RootCommand(
            help.Say("Checks the timber in an IFC export to Eurocode 5.", "Weist die Holzbauteile eines IFC-Exports nach Eurocode 5 nach."))
        {
            check, init, calc,
        };
        AddAuditCommands(root);
        var parsed = root.Parse(arguments, new() { ResponseFileTokenReplacer = null });
        if (parsed.Errors.Count > 0)
        {
            errors.WriteLine($"ifctimbercheck: {Screen.Harmless(help.WhyNot(parsed))}");
            return Unusable;
        }

        return parsed.Action is HelpAction
            ? help.Print(parsed, output)
            : parsed.Invoke(new() { Output = output, Error = errors, EnableDefaultExceptionHandler = false });
    }

    /// <summary>Whatever goes wrong ends as one message and exit code 2, never as a code that could be read as a result.</summary>
    private int Guarded(ParseResult call, Func<ParseResult, Language, ILogger, int> command)
    {
        Logger? log = null;
        var language = Language.English;
        try
        {
            language = Choose(lang.Name, call.GetValue(lang) ?? "en", ("en", Language.English), ("de", Language.German));
            string?[] inputs = [InputOf(call), call.GetValue(basis), call.GetValue(forces), .. call.GetValue(previous) ?? []];
            log = call.GetValue(verbose) || call.GetValue(logFile) is not null
                ? RunLog.Open(call.GetValue(verbose), call.GetValue(logFile), inputs, language)
                : null;
            return command(call, language, log ?? Logger.None);
        }
        catch (Exception thrown)
        {
            return Refuse(thrown, InputOf(call), language, log);
        }
        finally
        {
            log?.Dispose();
        }
    }

    private int Refuse(Exception thrown, string? input, Language language, ILogger? log)
    {
        log?.Step(new("Stopped", "Abgebrochen"), thrown);
        errors.WriteLine($"ifctimbercheck: {Screen.Harmless(Faults.Of(thrown, input).MessageIn(language))}");
        return Unusable;
    }

    private int Check(ParseResult call, Language language, ILogger log)
    {
        var modelPath = call.GetRequiredValue(model);
        var outPath = call.GetValue(folder) is { Length: > 0 } given ? given : $"{Path.GetFileNameWithoutExtension(modelPath)}-results";
        var run = new CheckRun(modelPath, outPath, FormatsOf(call.GetValue(formats)), language)
        {
            BasisPath = call.GetValue(basis),
            ForcesPath = call.GetValue(forces),
            PreviousPaths = call.GetValue(previous) ?? [],
            BcfVersion = VersionOf(call),
        };
        HugePages.PrepareFor(modelPath);
        return call.GetValue(watch) ? Watching(run, log) : run.Run(output, log).ExitCode;
    }

    private int Watching(CheckRun run, ILogger log)
    {
        RunRecord? last = null;
        return Watch.Run(run.Inputs, Round, stop);

        int Round(IReadOnlyList<string> saved)
        {
            var (names, all) = (string.Join(", ", saved), string.Join(", ", run.Inputs));
            if (saved.Count > 0)
            {
                output.WriteLine();
                output.WriteWrapped(Text.Of($"Saved: {names}", $"Gespeichert: {names}").In(run.Language), "");
            }

            try
            {
                var result = run.Run(output, log, last);
                last = RunRecord.Of(result);
                return result.ExitCode;
            }
            catch (Exception thrown)
            {
                return Refuse(thrown, run.ModelPath, run.Language, log);
            }
            finally
            {
                output.WriteWrapped(Text.Of($"Watching {all}. Ctrl+C ends.", $"Überwacht: {all}. Strg+C beendet.").In(run.Language), "");
            }
        }
    }

    private string? InputOf(ParseResult call) => call.GetValue(model) ?? call.GetValue(typedCase);

    private int Calc(ParseResult call, Language language, ILogger log)
    {
        var (path, outPath, list) = (call.GetRequiredValue(typedCase), call.GetValue(caseFolder), call.GetValue(caseFormats));
        var wanted = Chosen(list ?? "html", Outputs.CaseFormats);
        var result = CaseFile.Check(path);
        log.Step(Text.Of($"Checked {result.Elements.Count} elements", $"{result.Elements.Count} Bauteile nachgewiesen"));
        if (outPath is not null || list is not null)
        {
            outPath = outPath is { Length: > 0 } ? outPath : $"{Path.GetFileNameWithoutExtension(path)}-results";
            OutputFiles.Write(outPath, wanted.ConvertAll(format => Outputs.OfCase(format, result, language)), [path]);
        }

        if (call.GetValue(json))
        {
            using var document = new MemoryStream();
            ResultsJson.Write(result, language, document);
            output.WriteLine(Encoding.UTF8.GetString(document.ToArray()));
        }
        else
        {
            new CaseSheet(language, output).Write(result);
        }

        return result.ExitCode;
    }

    private int Init(ParseResult call, Language language, ILogger log)
    {
        var path = call.GetValue(basisOut);
        if (Path.Exists(path))
        {
            throw new InputException(path, null, new("an existing file is never overwritten.", "Die Datei existiert bereits."));
        }

        var result = CheckRun.Examine(call.GetRequiredValue(model), null, null, [], language, log);
        var yaml = BasisTemplate.Write(result.Model, result.Whole, language);
        if (string.IsNullOrEmpty(path))
        {
            output.Write(yaml);
            return 0;
        }

        OutputFile file = new(Path.GetFileName(path), stream => stream.Write(Encoding.UTF8.GetBytes(yaml)));
        OutputFiles.Write(Path.GetDirectoryName(Path.GetFullPath(path))!, [file], []);
        return 0;
    }

    private BcfVersion? VersionOf(ParseResult call) =>
        call.GetValue(bcfVersion) is { } word ? Choose(bcfVersion.Name, word, ("2.1", BcfVersion.V21), ("3.0", BcfVersion.V30)) : null;

    private List<OutputFormat> FormatsOf(string? list) =>
        list is null
            ? [.. Enum.GetValues<OutputFormat>().Where(format => format is not (OutputFormat.Pdf or OutputFormat.Png))]
            : Chosen(list, Enum.GetValues<OutputFormat>());

    private List<OutputFormat> Chosen(string list, OutputFormat[] possible)
    {
        var choices = Array.ConvertAll(possible, format => (Ids.Of(format), format));
        return [.. list.Split(',', StringSplitOptions.TrimEntries).Select(word => Choose(formats.Name, word, choices)).Distinct()];
    }
}
