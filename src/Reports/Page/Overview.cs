using IfcTimberCheck.Checker.Results;
using IfcTimberCheck.Reports.Assumptions;

namespace IfcTimberCheck.Reports.Page;

/// <summary>The head of the page: the verdict, what was assumed, and the problems by weight.</summary>
/// <param name="data">Null on a page without a table to point into.</param>
internal sealed class Overview(Markup page, CheckResult result, PageData? data)
{
    /// <summary>Further entries of a list are folded away, so that the table stays in sight.</summary>
    private const int Unfolded = 5;

    /// <summary>In the order of their weight.</summary>
    private enum Weight
    {
        Failure,
        Error,
        ProvisionalFailure,
        NotChecked,
        Warning,
        Note,
        Accepted,
    }

    public void Write()
    {
        var title = new Text("Timber check to Eurocode 5", "Holzbaunachweis nach Eurocode 5");
        page.Write($"<h1>{title}: {(data is null ? result.ProjectName : null) ?? result.Source}</h1>\n");
        page.Write($"<p class=\"verdict exit-{result.ExitCode}\">{Wording.VerdictOf(result)}</p>\n");
        var kinds = result.Elements.ToLookup(element => element.Kind == ElementKind.Connection);
        WriteCounts(new("Members", "Bauteile"), [.. kinds[false]]);
        WriteCounts(new("Connections", "Anschlüsse"), [.. kinds[true]]);
        WriteSection(new("Assumptions", "Annahmen"), data is null ? [] : [.. Assumptions(data.Settlements)]);
        WriteSection(new("Problems", "Probleme"), [.. Problems().OrderBy(problem => problem.Weight).Select(problem => problem.Item)]);
        if (result.Changes is { } changes)
        {
            WriteSection(Text.Of($"Changes since {changes.Since}", $"Änderungen seit {changes.Since}"), ItemsOf(changes));
        }
    }

    private static List<string> IdsOf(IEnumerable<ElementResult> elements) => [.. elements.Select(element => element.GlobalId)];

    private static Text LineOf(ElementResult element) =>
        Text.Join(": ", [Wording.NameOf(element), element.FixOrWhyNot() ?? Wording.OutcomeOf(element)]);

    private static List<Item> ItemsOf(Comparison changes) => changes.All.Count == 0 ? [new(null, new("None", "Keine"), [])] :
    [
        .. changes.All.GroupBy(change => change.Kind).Select(like => new Item(
            like.Key switch { <= ChangeKind.Worse => Status.Fail, <= ChangeKind.Better => Status.Pass, _ => Status.Excluded },
            Comparison.TitleOf(like.Key),
            [.. like.Select(change => change.GlobalId).OfType<string>()]) { Lines = [.. like.Select(change => change.Message)] }),
    ];

    /// <summary>One item for each reason. Where there are many, as when each names its element, the rarer ones share an item.</summary>
    private static IEnumerable<Item> Unchecked(bool areJoints, IEnumerable<ElementResult> elements)
    {
        var subject = areJoints ? new("connection not checked", "Anschluss nicht nachgewiesen") : Wording.Of(Status.NotChecked);
        var reasons = elements.GroupBy(Wording.OutcomeOf).OrderByDescending(like => like.Count()).ToList();
        var rare = reasons.Count <= Unfolded ? [] : reasons.Where((like, i) => i >= Unfolded || like.Count() == 1).ToList();
        var rest = Text.Of($"{subject}: {rare.Count} reasons", $"{subject}: {rare.Count} Gründe");
        return reasons.SkipLast(rare.Count).Select(like => new Item(Status.NotChecked, Text.Join(": ", [subject, like.Key]), IdsOf(like)))
            .Concat(rare.Count == 0 ? [] :
                [new(Status.NotChecked, rest, IdsOf(rare.SelectMany(like => like))) { Lines = rare.ConvertAll(like => like.Key) }]);
    }

    private void WriteCounts(Text title, List<ElementResult> elements)
    {
        if (elements.Count > 0)
        {
            page.Write($"<p class=counts><span>{title}</span>");
            foreach (var (status, words) in Wording.CountsOf(result with { Elements = elements }))
            {
                page.WriteStatus(status, words);
            }

            page.Write($"</p>\n");
        }
    }

    /// <summary>A check that is skipped for several reasons, or with each member's own force, stands once.</summary>
    private static Text HeadingOf(Assumption guess) => guess.Kind == AssumptionKind.SkippedCheck
        ? new(guess.Message.En.Split(':')[0], guess.Message.De.Split(':')[0])
        : guess.Message;

    private IEnumerable<Item> Assumptions(Settlements settlements) =>
        from like in result.Elements.SelectMany(element => element.Assumptions, (element, guess) => (element, guess))
            .GroupBy(pair => HeadingOf(pair.guess))
        let messages = like.Select(pair => pair.guess.Message).Distinct().ToList()
        let ids = IdsOf(like.Select(pair => pair.element).Distinct<ElementResult>(ReferenceEqualityComparer.Instance))
        let way = settlements.OfAll(like)
        orderby ids.Count descending
        select new Item(null, messages is [var only] ? only : like.Key, ids)
        {
            Lines = messages.Count > 1 ? messages : [],
            Advice = way.Advice,
            BasisLines = way.Lines,
        };

    private IEnumerable<(Weight Weight, Item Item)> Problems()
    {
        var positions = data?.Positions ?? PositionSheet.PositionsOf(result);
        foreach (var members in positions.Where(members => members[0].Governing?.Fails == true))
        {
            var worst = members[0];
            Text?[] words =
            [
                Wording.OutcomeOf(worst), Wording.Counted(members), worst.Storey is null ? null : Text.Same(worst.Storey),
                worst is { Status: Status.Fail, Accepted: null } ? null : PositionSheet.StatusOf(worst),
                worst.Accepted is null ? null : Text.Same(worst.Accepted),
            ];
            yield return (
                worst.Accepted is not null ? Weight.Accepted : worst.Status == Status.Fail ? Weight.Failure : Weight.ProvisionalFailure,
                new(worst.Status, Text.Join(" · ", words.OfType<Text>()), IdsOf(members)) { Lines = [.. members.Select(LineOf)] });
        }

        foreach (var item in result.Elements.Where(element => element.Status == Status.NotChecked)
            .GroupBy(element => element.Kind == ElementKind.Connection).SelectMany(kind => Unchecked(kind.Key, kind)))
        {
            yield return (Weight.NotChecked, item);
        }

        foreach (var like in result.Findings.GroupBy(one => (one.Severity, one.Rule.Title, IsAccepted: one.Accepted is not null)))
        {
            var (weight, paint) = like.Key.Severity switch
            {
                _ when like.Key.IsAccepted => (Weight.Accepted, Status.Excluded),
                Severity.Error => (Weight.Error, Status.Fail),
                Severity.Warning => (Weight.Warning, Status.ProvisionalFail),
                _ => (Weight.Note, Status.Excluded),
            };
            var words = Text.Join(": ", [like.Key.IsAccepted ? PositionSheet.Accepted : Wording.Of(like.Key.Severity), like.Key.Title]);
            yield return (weight, new(paint, words, [.. like.SelectMany(finding => finding.Elements).Distinct()])
            {
                Lines = [.. like.Select(finding => finding.Message)],
            });
        }
    }

    private void WriteSection(Text title, List<Item> items)
    {
        if (items.Count == 0)
        {
            return;
        }

        var shown = data is null || items.Count <= Unfolded + 1 ? items.Count : Unfolded;
        page.Write($"<h2>{title}</h2>\n");
        items[..shown].ForEach(WriteItem);
        if (items.Count - shown is > 0 and var more)
        {
            page.Write($"<details class=more><summary>{Text.Of($"{more} more", $"{more} weitere")}</summary>\n");
            items[shown..].ForEach(WriteItem);
            page.Write($"</details>\n");
        }
    }

    private void WriteItem(Item item)
    {
        page.Write($"<div class=item><span class=\"status {(item.Paint is { } status ? Ids.Of(status) : "plain")}\"></span>");
        if (item.Lines.Count + item.Advice.Count == 0 && item.BasisLines.Length == 0)
        {
            page.Write($"<span>{item.Words}</span>");
        }
        else
        {
            page.Write($"<details{(data is null ? " open" : "")}><summary>{item.Words}</summary>");
            page.WriteList(item.Lines);
            item.Advice.ForEach(advice => page.Write($"<p class=advice>{advice}</p>"));
            if (item.BasisLines.Length > 0)
            {
                Explorer.WriteBasisLines(page, item.BasisLines);
            }

            page.Write($"</details>");
        }

        if (data?.RowsOf(item.Elements) is { Count: > 0 } rows)
        {
            var hint = new Text("Show in the table and the view", "In Tabelle und Ansicht zeigen");
            page.Write($"<button data-rows=\"{string.Join(' ', rows)}\" title=\"{hint}\">{rows.Count} ×</button>");
        }

        page.Write($"</div>\n");
    }

    private sealed record Item(Status? Paint, Text Words, List<string> Elements)
    {
        public List<Text> Lines { get; init; } = [];

        public List<Text> Advice { get; init; } = [];

        public string BasisLines { get; init; } = "";
    }
}
