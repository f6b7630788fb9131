using IfcTimberCheck.Checker.Results;

namespace IfcTimberCheck.Reports;

/// <summary>A run on one screen: the counts, the worst members, the findings and what was assumed.</summary>
internal static class Summary
{
    private const int Worst = 5;
    private const int LinesOfAKind = 5;
    private const int BasisLines = 7;

    public static void Write(CheckResult result, Language language, TextWriter screen)
    {
        var open = result.Elements.Where(element => element.Status == Status.NotChecked).Select(Wording.OutcomeOf);
        var basis = result.Basis.Select(line => Text.Join(": ", [line.Subject, line.Value]));
        Wrap(Headline(result).In(language), "");
        Section(new("Most utilised", "Höchste Ausnutzung"), WorstMembers(result));
        Section(new("Fixes", "Abhilfe"), Fixes(result));
        Section(new("Findings", "Befunde"), Findings(result));
        Section(new("Accepted", "Akzeptiert"), Accepted(result));
        Section(new("Not checked", "Nicht nachgewiesen"), Wording.Counted(Wording.Tally(open)));
        Section(new("Assumed", "Angenommen"), Wording.Counted(Wording.AssumptionsOf(result.Elements)));
        Paragraph(new("Basis", "Grundlage"), Shortened(basis, BasisLines));
        Paragraph(new("Not examined", "Nicht untersucht"), result.NotExamined);
        if (result.Changes is { } changes)
        {
            Wrap(Headline(changes).In(language), "");
            foreach (var kind in changes.All.GroupBy(change => change.Kind))
            {
                Section(Comparison.TitleOf(kind.Key), kind.Select(change => change.Message));
            }
        }

        if (result.Elements.Count > 0)
        {
            Wrap(Wording.VerdictOf(result).In(language), "");
        }

        void Section(Text title, IEnumerable<Text> lines)
        {
            var all = Shortened(lines, LinesOfAKind);
            if (all.Count > 0)
            {
                screen.WriteLine(title.In(language));
                all.ForEach(line => Wrap(line.In(language), "  "));
            }
        }

        void Paragraph(Text title, IEnumerable<Text> parts)
        {
            if (Text.Join("; ", parts).In(language) is { Length: > 0 } words)
            {
                Wrap($"{title.In(language)}: {words}", "");
            }
        }

        void Wrap(string words, string indent) => screen.WriteWrapped(words, indent);
    }

    private static Text Headline(CheckResult result)
    {
        Text Counts(IEnumerable<ElementResult> some) =>
            Text.Join(", ", Wording.CountsOf(result with { Elements = [.. some] }).Select(count => count.Words));
        var isJoint = result.Elements.ToLookup(element => element.Connection is not null);
        var (source, all, joints, counts) = (result.Source, isJoint[false].Count(), isJoint[true].Count(), Counts(isJoint[false]));
        counts = joints == 0 ? counts : Text.Of(
            $"{counts}; {joints} connections: {Counts(isJoint[true])}", $"{counts}; {joints} Verbindungen: {Counts(isJoint[true])}");
        return all == 0
            ? Text.Of($"{source}: no timber found, nothing was checked.", $"{source}: kein Holz gefunden, nichts nachgewiesen.")
            : Text.Of($"{source}: {all} timber elements: {counts}", $"{source}: {all} Holzbauteile: {counts}");
    }

    private static Text Headline(Comparison changes)
    {
        var counts = changes.All.CountBy(change => Comparison.TitleOf(change.Kind))
            .Select(kind => Text.Of($"{kind.Value} {kind.Key.En.ToLowerInvariant()}", $"{kind.Value} {kind.Key.De.ToLowerInvariant()}"))
            .DefaultIfEmpty(new("no change", "keine Änderung"));
        return Text.Of($"Since {changes.Since}: {Text.Join(", ", counts)}", $"Seit {changes.Since}: {Text.Join(", ", counts)}");
    }

    private static IEnumerable<Text> Accepted(CheckResult result) => result.Elements
        .Where(element => element.Accepted is not null)
        .Select(element => Text.Join(": ", [Wording.NameOf(element), Wording.OutcomeOf(element), Text.Same(element.Accepted!)]))
        .Concat(result.Findings.Where(finding => finding.Accepted is not null).Select(finding => finding.Message));

    private static List<Text> Shortened(IEnumerable<Text> lines, int shown)
    {
        var all = lines.ToList();
        var more = all.Count - shown;
        return more <= 1 ? all
            : [.. all.Take(shown), Text.Of($"... and {more} more in results.json", $"... und {more} weitere in results.json")];
    }

    /// <summary>The worst of each kind of member, so that twenty like joists take one line.</summary>
    private static IEnumerable<Text> WorstMembers(CheckResult result) => result.Elements
        .Where(element => element is { Reason: null, Utilisation: not null })
        .OrderByDescending(element => element.Utilisation)
        .DistinctBy(element => (element.Role, Math.Round(element.WidthMm ?? 0), Math.Round(element.HeightMm ?? 0), element.Status))
        .Take(Worst)
        .Select(element => Text.Join(
            ", ", [Wording.OutcomeOf(element), Wording.Of(element.Status), Wording.KindOf(element), Wording.NameOf(element)]));

    /// <summary>Of each kind of member, that of the worst.</summary>
    private static IEnumerable<Text> Fixes(CheckResult result) => result.Elements
        .Where(element => element.FixOrWhyNot() is not null)
        .OrderByDescending(element => element.Utilisation)
        .DistinctBy(element => (element.Role, Math.Round(element.WidthMm ?? 0), Math.Round(element.HeightMm ?? 0)))
        .Select(element => Text.Join(": ", [Wording.NameOf(element), element.FixOrWhyNot()!]));

    private static IEnumerable<Text> Findings(CheckResult result) => result.Findings
        .Where(finding => finding.Accepted is null)
        .OrderByDescending(finding => finding.Severity)
        .GroupBy(finding => (finding.Severity, finding.Rule.Id))
        .Select(group => Text.Join(": ", [
            Text.Of($"{group.Count()} × {Wording.Of(group.Key.Severity)}", $"{group.Count()} × {Wording.Of(group.Key.Severity)}"),
            group.Count() == 1 ? group.First().Message : group.First().Rule.Title]));
}
