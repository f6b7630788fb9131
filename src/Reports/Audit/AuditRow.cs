using IfcTimberCheck.Checker.Results;

namespace IfcTimberCheck.Reports.Audit;

/// <summary>How often a model has one kind of fault: a finding, the check that governs a failure, or elements without a result.</summary>
internal sealed record Fault(string Id, string Title, Severity Severity, int Count);

/// <summary>One model of an audit, as <c>summary.json</c> holds it. Its words are in the language of the run.</summary>
/// <param name="File">The path as it was found.</param>
/// <param name="Exit">The code that <c>check</c> gives.</param>
/// <param name="Error">Why there is no result.</param>
internal sealed record AuditRow(string File, int Exit, IReadOnlyDictionary<Status, int> Counts, string? Error)
{
    public const int Unusable = 2;

    private static readonly Text Unchecked = new("An element was not checked", "Ein Bauteil wurde nicht nachgewiesen");

    /// <summary>The exit codes, from the gravest down.</summary>
    public static IReadOnlyList<int> Gravity { get; } = [Unusable, 1, 3, 0];

    public string? Basis { get; init; }

    /// <summary>The highest of any element.</summary>
    public double? Utilisation { get; init; }

    /// <summary>Where the outputs are, counted from the folder of the summary, with forward slashes.</summary>
    public string? Folder { get; init; }

    // The generated reader sets a list that the file leaves out to null.
    public IReadOnlyList<string> Outputs { get => field ?? []; init; }

    public IReadOnlyList<Fault> Faults { get => field ?? []; init; }

    public static AuditRow Refused(string file, string message) => new(file, Unusable, new Dictionary<Status, int>(), message);

    public static AuditRow Of(string file, CheckResult result, Language language)
    {
        var counts = result.Elements.CountBy(element => element.Status).OrderBy(pair => pair.Key).ToDictionary();
        var highest = result.Elements.Max(element => element.Utilisation);
        return new(file, result.ExitCode, counts, null)
        {
            Utilisation = highest is { } value && double.IsFinite(value) ? Wording.Percent(value) / 100 : null,
            Faults = [.. FaultsOf(result, language)
                .GroupBy(fault => (fault.Id, fault.Severity), (_, like) => like.First() with { Count = like.Sum(fault => fault.Count) })
                .OrderByDescending(fault => (fault.Severity, fault.Count))],
        };
    }

    public static Text VerdictOf(int exit) => exit switch
    {
        0 => Wording.Of(Status.Pass),
        1 => new("action needed", "Handlungsbedarf"),
        3 => new("not settled", "offen"),
        _ => new("unusable", "nicht auswertbar"),
    };

    public int Count(Status status) => Counts.GetValueOrDefault(status);

    /// <summary>Such as "action needed: 40 pass, 2 fail".</summary>
    public Text Outcome()
    {
        var counts = Counts.Select(pair => Text.Join(" ", [Text.Of($"{pair.Value}", $"{pair.Value}"), Wording.Of(pair.Key)]));
        return Error is not null
            ? VerdictOf(Exit)
            : Text.Join(": ", [VerdictOf(Exit), Counts.Count == 0 ? new("no timber", "kein Holz") : Text.Join(", ", counts)]);
    }

    private static IEnumerable<Fault> FaultsOf(CheckResult result, Language language)
    {
        foreach (var element in result.Elements.Where(element => element.Accepted is null))
        {
            if (element is { Status: Status.Fail or Status.ProvisionalFail, Governing.Kind: { } kind })
            {
                yield return new(kind.Id, Text.Join(": ", [kind.Title, Wording.Of(Status.Fail)]).In(language), Severity.Error, 1);
            }
            else if (element.Status == Status.NotChecked)
            {
                yield return new(Ids.Of(element.Status), Unchecked.In(language), Severity.Warning, 1);
            }
        }

        foreach (var finding in result.Findings.Where(finding => finding is { Severity: not Severity.Info, Accepted: null }))
        {
            yield return new(finding.Rule.Id, finding.Rule.Title.In(language), finding.Severity, finding.Count);
        }
    }
}
