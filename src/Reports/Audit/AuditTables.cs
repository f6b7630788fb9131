using IfcTimberCheck.Reports.Tables;

namespace IfcTimberCheck.Reports.Audit;

/// <summary>The tables of an audit, for its page and its workbook.</summary>
internal static class AuditTables
{
    private static readonly Text Name = new("Fault", "Mangel");
    private static readonly Text Weight = new("Severity", "Schwere");
    private static readonly Text Times = new("Occurrences", "Vorkommen");

    public static Text Model { get; } = new("Model", "Modell");

    public static Text Result { get; } = new("Result", "Ergebnis");

    public static Text Highest { get; } = new("Highest utilisation (%)", "Höchste Ausnutzung (%)");

    public static Table[] All(AuditSummary summary) => [Models(summary), Commonest(summary), Faults(summary)];

    /// <summary>The fault that most models have comes first, since it is a habit and not a slip.</summary>
    public static Table Commonest(AuditSummary summary) => new(
        new("Commonest faults", "Häufigste Mängel"),
        [Name, Weight, new("Models", "Modelle"), Times, Text.Same("Id")],
        summary.Models.SelectMany(row => row.Faults)
            .GroupBy(fault => (fault.Id, fault.Severity))
            .Select(like => (Fault: like.First(), Models: like.Count(), Times: like.Sum(fault => (double)fault.Count)))
            .OrderByDescending(kind => (kind.Models, kind.Fault.Severity, kind.Times))
            .Select(kind => new Entry[]
            {
                kind.Fault.Title, Wording.Of(kind.Fault.Severity), Entry.Of(kind.Models), Entry.Of(kind.Times), kind.Fault.Id,
            }));

    private static Table Models(AuditSummary summary) => new(
        new("Models", "Modelle"),
        [
            Model, Result, new("Exit code", "Exit-Code"), .. Enum.GetValues<Status>().Select(Wording.Of), Highest,
            new("Error", "Fehler"), new("Design basis", "Bemessungsgrundlage"), new("Folder", "Ordner"),
        ],
        summary.Ranked().Select(row => (Entry[])
        [
            row.File, AuditRow.VerdictOf(row.Exit), Entry.Of(row.Exit),
            .. Enum.GetValues<Status>().Select(status => Entry.Of(row.Error is null ? row.Count(status) : null)),
            Entry.Of(row.Utilisation * 100), row.Error, row.Basis, row.Folder,
        ]));

    private static Table Faults(AuditSummary summary) => new(
        new("Faults by model", "Mängel je Modell"),
        [Model, Name, Weight, Times, Text.Same("Id")],
        summary.Ranked().SelectMany(row => row.Faults.Select(fault => new Entry[]
        {
            row.File, fault.Title, Wording.Of(fault.Severity), Entry.Of(fault.Count), fault.Id,
        })));
}
