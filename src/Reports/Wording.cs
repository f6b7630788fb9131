using System.Xml;
using IfcTimberCheck.Checker.Results;
using IfcTimberCheck.DesignCore.Actions;

namespace IfcTimberCheck.Reports;

/// <summary>The words that all reports share.</summary>
internal static class Wording
{
    public static Text Of(Status status) => StatusWords.Of(status);

    public static Text Of(Severity severity) => severity switch
    {
        Severity.Error => new("error", "Fehler"),
        Severity.Warning => new("warning", "Warnung"),
        _ => new("note", "Hinweis"),
    };

    public static Text Of(Role role) => role switch
    {
        Role.Joist => new("joist", "Deckenbalken"),
        Role.Girder => new("girder", "Unterzug"),
        Role.Lintel => new("lintel", "Sturz"),
        Role.Plate => new("plate", "Schwelle/Rähm"),
        Role.Blocking => new("blocking", "Füllholz"),
        Role.Post => new("post", "Stütze"),
        Role.Stud => new("stud", "Ständer"),
        Role.Rafter => new("rafter", "Sparren"),
        Role.Hip => new("hip or valley rafter", "Grat-/Kehlsparren"),
        Role.Purlin => new("purlin", "Pfette"),
        Role.Collar => new("collar", "Kehlbalken"),
        Role.Strut => new("strut", "Strebe"),
        Role.Tie => new("tie", "Untergurt"),
        Role.Web => new("web", "Füllstab"),
        Role.Brace => new("brace", "Verbandsstab"),
        Role.Floor => new("floor slab", "Deckenplatte"),
        Role.Roof => new("roof slab", "Dachplatte"),
        Role.Wall => new("wall", "Wand"),
        _ => new("member", "Bauteil"),
    };

    public static Text Of(ForceSource source) => source switch
    {
        ForceSource.Table => new("forces table", "Schnittgrößentabelle"),
        ForceSource.AnalysisResults => new("results stored in the analysis model", "im Statikmodell gespeicherte Ergebnisse"),
        ForceSource.AnalysisModel => new("analysis model, solved here", "Statikmodell, hier berechnet"),
        _ => new("load path of the solids", "Lastabtrag aus den Bauteilkörpern"),
    };

    public static Text Of(ActionKind action) => ActionWords.Of(action);

    /// <summary>A clause, or the source of a value.</summary>
    public static Text Cited(string clause) => new(clause, clause
        .Replace("Table ", "Tabelle ", StringComparison.Ordinal).Replace("NCI to ", "NCI zu ", StringComparison.Ordinal));

    public static Text Of(ConnectionKind kind) => kind switch
    {
        ConnectionKind.Butt => new("end connection", "Trägeranschluss"),
        ConnectionKind.Splice => new("splice", "Stoß"),
        ConnectionKind.Lap => new("lap", "Überkopplung"),
        ConnectionKind.Side => new("side connection", "seitlicher Anschluss"),
        ConnectionKind.Frame => new("frame joint", "Knotenanschluss"),
        ConnectionKind.Uplift => new("anchorage", "Zugverankerung"),
        _ => new("fixing", "Befestigung"),
    };

    public static Text NameOf(ElementResult element) => element switch
    {
        { Title: { } title } => title,
        { Connection: not null, Name: { } name } when name.EndsWith($" / {SupportResult.Ground}", StringComparison.Ordinal) =>
            new(name, $"{name[..^SupportResult.Ground.Length]}Baugrund"),
        _ => Text.Same(string.IsNullOrWhiteSpace(element.Name) ? element.GlobalId : element.Name),
    };

    /// <summary>Says what a support stands on. What has no name is given by its IFC class and GlobalId.</summary>
    public static Func<SupportResult, Text> CarriersIn(CheckResult result)
    {
        var names = result.Elements.Select(element => (element.GlobalId, Name: NameOf(element).En))
            .Concat(result.Scene.Select(item =>
                (item.GlobalId, Name: string.IsNullOrWhiteSpace(item.Name) ? $"{item.IfcClass} {item.GlobalId}" : item.Name)))
            .ToLookup(entry => entry.GlobalId, entry => entry.Name);
        return support => support.On switch
        {
            null => new("nothing (assumed)", "nichts (angenommen)"),
            SupportResult.Ground => new("ground", "Baugrund"),
            var globalId => Text.Same(names[globalId].FirstOrDefault(globalId)),
        };
    }

    /// <summary>A model's names may hold characters that XML cannot.</summary>
    public static string Printable(string words) => !words.AsSpan().ContainsAnyExceptInRange(' ', '\uD7FF')
        ? words
        : string.Concat(words.EnumerateRunes().Select(rune => !rune.IsBmp || XmlConvert.IsXmlChar((char)rune.Value) ? $"{rune}" : " "));

    /// <summary>Such as "joist 80 × 200 C24".</summary>
    public static Text KindOf(ElementResult element)
    {
        var section = element is { WidthMm: { } b, HeightMm: { } h } ? FormattableString.Invariant($" {b:0} × {h:0}") : "";
        var grade = element.StrengthClass is null ? "" : " " + element.StrengthClass;
        return element.Connection is { } joint
            ? Of(joint.Kind)
            : Text.Of($"{Of(element.Role)}{section}{grade}", $"{Of(element.Role)}{section}{grade}");
    }

    /// <summary>Such as "12 × joist 80 × 200 C24", or with its name where there is one member.</summary>
    public static Text Counted(IReadOnlyList<ElementResult> members)
    {
        var (kind, name) = (KindOf(members[0]), NameOf(members[0]));
        return members.Count == 1
            ? Text.Of($"{name} ({kind})", $"{name} ({kind})")
            : Text.Of($"{members.Count} × {kind}", $"{members.Count} × {kind}");
    }

    /// <summary>The exit code in words.</summary>
    public static Text VerdictOf(CheckResult result) => result.ExitCode switch
    {
        0 or 3 when AcceptedIn(result) is > 0 and var count => result.ExitCode == 0
            ? Text.Of($"Accepted faults: {count}. Everything else passes.", $"Akzeptierte Mängel: {count}. Alles Übrige ist erfüllt.")
            : Text.Of(
                $"Not settled: only accepted faults ({count}), but results are provisional or missing.",
                $"Offen: nur akzeptierte Mängel ({count}), aber Ergebnisse sind vorläufig oder fehlen."),
        0 => new("Every member in scope passes.", "Alle untersuchten Bauteile erfüllen die Nachweise."),
        1 => new(
            "Action needed: members fail, or the model has errors.",
            "Handlungsbedarf: Nachweise nicht erfüllt oder Fehler im Modell."),
        _ when result.Elements.All(element => element.IsExcluded) =>
            new("No load-bearing timber was found, and nothing was checked.", "Kein tragendes Holz gefunden, nichts nachgewiesen."),
        _ => new(
            "Not settled: nothing fails, but results are provisional or missing.",
            "Offen: Kein Nachweis ist überschritten, aber Ergebnisse sind vorläufig oder fehlen."),
    };

    public static int AcceptedIn(CheckResult result) =>
        result.Elements.Count(element => element.Accepted is not null) + result.Findings.Count(finding => finding.Accepted is not null);

    /// <summary>Such as "12 pass", for each status that occurs.</summary>
    public static IEnumerable<(Status Status, Text Words)> CountsOf(CheckResult result) => result.Elements
        .CountBy(element => element.Status)
        .OrderBy(pair => pair.Key)
        .Select(pair => (pair.Key, Text.Of($"{pair.Value} {Of(pair.Key)}", $"{pair.Value} {Of(pair.Key)}")));

    public static double Percent(double utilisation) => StatusWords.Percent(utilisation);

    /// <summary>The governing check and its utilisation, or else the reason why there is none.</summary>
    public static Text OutcomeOf(ElementResult element) => element is { Reason: null, Governing: { } check }
        ? Text.Of($"{check.Kind.Title} {Percent(check.Utilisation):0} %", $"{check.Kind.Title} {Percent(check.Utilisation):0} %")
        : element.Reason ?? Of(element.Status);

    /// <summary>Like texts counted together, the most frequent first.</summary>
    public static IEnumerable<(Text Text, int Count)> Tally(IEnumerable<Text> texts) =>
        texts.CountBy(text => text).OrderByDescending(pair => pair.Value).Select(pair => (pair.Key, pair.Value));

    public static IEnumerable<Text> Counted(IEnumerable<(Text Text, int Count)> tally) =>
        tally.Select(entry => Text.Of($"{entry.Count} × {entry.Text}", $"{entry.Count} × {entry.Text}"));

    public static IEnumerable<(Text Text, int Count)> AssumptionsOf(IEnumerable<ElementResult> elements) =>
        Tally(elements.Where(element => element.Assumptions.Count > 0)
            .SelectMany(element => Assumption.Distinct(element.Assumptions), (_, guess) => guess.Message));
}
