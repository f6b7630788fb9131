using System.Text.Encodings.Web;
using System.Text.Json;
using IfcTimberCheck.Checker.Input;
using IfcTimberCheck.Reports.Tables;

namespace IfcTimberCheck.Reports.Audit;

/// <summary>The content of <c>summary.json</c>, and the files that are made of it.</summary>
internal sealed record AuditSummary(int Format, IReadOnlyList<AuditRow> Models, Shard? Shard = null)
{
    public const string FileName = "summary.json";

    private const int CurrentFormat = 1;
    private const int LimitBytes = 256 * InputFile.Megabyte;

    private static readonly SummaryJson Readable =
        new(new(SummaryJson.NewOptions()) { WriteIndented = true, NewLine = "\n", Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping });

    public static AuditSummary Of(IEnumerable<AuditRow> rows, Shard? shard = null) =>
        new(CurrentFormat, [.. rows.OrderBy(row => row.File, StringComparer.Ordinal)], shard);

    public static AuditSummary Read(string path)
    {
        Text cause = new("this is not the summary.json of an audit in format 1.", "Dies ist keine summary.json eines Audits im Format 1.");
        try
        {
            var summary = JsonSerializer.Deserialize(InputFile.ReadText(path, LimitBytes), Readable.AuditSummary);
            return summary is { Format: CurrentFormat } && summary.Shard?.IsPossible() != false && summary.Models.All(IsSound)
                ? summary
                : throw new InputException(path, null, cause);
        }
        catch (JsonException fault)
        {
            throw new InputException(path, (int?)fault.LineNumber + 1, cause, fault);
        }

        static bool IsSound(AuditRow? row) =>
            row is not null && AuditRow.Gravity.Contains(row.Exit) && !row.Faults.Contains(null) && !row.Outputs.Contains(null);
    }

    /// <summary>The gravest of the models' codes. A shard without a model has checked nothing.</summary>
    public int ExitCode() => AuditRow.Gravity.FirstOrDefault(code => Models.Any(row => row.Exit == code), 3);

    /// <summary>Such as "Models: 12 (3 action needed, 9 pass)".</summary>
    public Text Headline()
    {
        var counts = Text.Join(", ", Ranked().CountBy(row => row.Exit)
            .Select(pair => Text.Join(" ", [Text.Of($"{pair.Value}", $"{pair.Value}"), AuditRow.VerdictOf(pair.Key)]))
            .DefaultIfEmpty(new("nothing was checked", "nichts geprüft")));
        return Shard is null
            ? Text.Of($"Models: {Models.Count} ({counts})", $"Modelle: {Models.Count} ({counts})")
            : Text.Of($"Models in shard {Shard}: {Models.Count} ({counts})", $"Modelle in Teil {Shard}: {Models.Count} ({counts})");
    }

    /// <summary>By exit code, then by sure failures, provisional ones and the highest utilisation.</summary>
    public IEnumerable<AuditRow> Ranked() => AuditRow.Gravity.SelectMany(code => Models.Where(row => row.Exit == code)
        .OrderByDescending(row => (row.Count(Status.Fail), row.Count(Status.ProvisionalFail), row.Utilisation)));

    public List<OutputFile> Files(Language language, bool withJUnit) =>
    [
        new(FileName, stream => JsonSerializer.Serialize(stream, this, Readable.AuditSummary)),
        new("summary.xlsx", stream => Workbook.WriteAsync(AuditTables.All(this), language, stream).GetAwaiter().GetResult()),
        new("index.html", stream => AuditPage.Write(this, language, stream)),
        .. withJUnit ? [new("junit.xml", stream => JUnit.Write(this, language, stream))] : Array.Empty<OutputFile>(),
    ];
}
