using IfcTimberCheck.Checker.Results;
using IfcTimberCheck.Reports.Page;
using IfcTimberCheck.Reports.Tables;

namespace IfcTimberCheck.Reports.Calculation;

/// <summary>Writes <c>calculation.pdf</c>: the title page, the contents, what the calculation rests on, then the positions.</summary>
internal sealed class CalculationPdf(Paper paper, CheckResult result)
{
    /// <summary>Bounds the number of pages. Later positions have the working of their governing check alone.</summary>
    private const int WorkedPositions = 150;

    private const int FindingsOfARule = 25;

    // The library's fonts are shared by the whole process.
    private static readonly Lock OneAtATime = new();

    private static readonly Text Conventions = new(
        "Numbers in formulas are in N and mm. x runs from a member's start. Tension is positive. My bends about the axis parallel to "
        + "the width, and stretches the lower edge where it is positive. A check is met up to a utilisation of 100 %.",
        "Zahlen in Formeln in N und mm. x zählt vom Bauteilanfang. Zug ist positiv. My biegt um die Achse parallel zur Breite; "
        + "ein positives My erzeugt Zug am unteren Rand. Ein Nachweis ist bis zu einer Ausnutzung von 100 % erfüllt.");

    private static readonly Text Unlisted = new(
        "The other positions have no result. They are listed under 'Not examined'.",
        "Die übrigen Positionen haben keinen Nachweis. Sie stehen unter 'Nicht untersucht'.");

    public static string Program { get; } = $"IfcTimberCheck {typeof(CalculationPdf).Assembly.GetName().Version!.ToString(3)}";

    private bool IsTyped => result.Scene.Count == 0;

    /// <param name="picture">A PNG for the title page.</param>
    public static void Write(CheckResult result, Language language, byte[]? picture, Stream stream)
    {
        lock (OneAtATime)
        {
            using var type = new Typeface();
            var paper = new Paper(type, language);
            TitlePage.Print(paper, result, picture);
            var bookmarks = new CalculationPdf(paper, result).Print();
            PdfFile.Save(paper, $"{TitlePage.Title.In(language)} · {result.ProjectName ?? result.Source}", bookmarks, stream);
        }
    }

    private static Text Numbered(int number, Text title) => Text.Of($"{number}  {title}", $"{number}  {title}");

    private List<Bookmark> Print()
    {
        // The entries of a case stay in their order, each by itself.
        var groups = IsTyped ? result.Elements.Select(element => new List<ElementResult> { element }) : PositionSheet.PositionsOf(result);
        var positions = groups.Select((members, i) => new Position(i + 1, members))
            .ToLookup(position => position.Governing is { Reason: null, Checks.Count: > 0 });
        List<(Text Title, Action Print)> parts =
        [
            (IsTyped ? new("Basis and loads", "Grundlagen und Lasten") : new("Basis", "Grundlagen"), PrintBasis),
            (new("Loads", "Lasten"), PrintLoads),
            (new("Assumptions", "Annahmen"), PrintAssumptions),
            (new("Not examined", "Nicht untersucht"), () => PrintGaps(positions[false])),
        ];
        parts.RemoveRange(1, IsTyped ? 1 : 0);
        parts.AddRange(result.Findings.Count > 0 ? [(Table.Findings(result).Title, PrintFindings)] : []);
        List<Bookmark> chapters = [.. parts.Select((part, i) => new Bookmark(Numbered(i + 1, part.Title)))];
        PrintContents(chapters, [.. positions[true]]);
        if (positions[false].Any())
        {
            paper.Paragraph(Unlisted, Style.Aside);
        }

        foreach (var (chapter, part) in chapters.Zip(parts))
        {
            paper.Y += 16;
            Open(chapter, startsPage: chapter == chapters[0]);
            part.Print();
        }

        var pages = new PositionPages(paper, IsTyped ? null : Wording.CarriersIn(result));
        foreach (var (index, position) in positions[true].Index())
        {
            Open(position.Bookmark, startsPage: true);
            pages.Print(position.Members, isWorkedInFull: index < WorkedPositions);
        }

        return [.. chapters, .. positions[true].Select(position => position.Bookmark)];
    }

    private void Open(Bookmark bookmark, bool startsPage)
    {
        paper.Subject = bookmark.Title.In(paper.Language);
        paper.Need(startsPage ? double.PositiveInfinity : 90);
        bookmark.Page = paper.Leaves.Count;
        paper.Chapter(bookmark.Title);
    }

    private void PrintContents(List<Bookmark> chapters, List<Position> positions)
    {
        const double PageColumn = 36;
        Open(new(new("Contents", "Inhalt")), startsPage: true);
        foreach (var chapter in chapters)
        {
            paper.Row([new(Paper.Width - PageColumn, [paper.Say(chapter.Title)])], 1.5);
            PageOf(chapter);
            paper.Rule();
        }

        paper.Y += 10;
        var table = new Table(
            new("Positions", "Positionen"),
            [.. Position.Columns, new("Governing", "Maßgebend"), Text.Same("Status"), new("Page", "Seite")],
            positions.Select(one => (Entry[])[.. one.Entries, Wording.OutcomeOf(one.Governing), Wording.Of(one.Governing.Status), ""]));
        paper.Print(table, row => PageOf(positions[row].Bookmark));

        // The number is read when the page is drawn, and so after all is laid out.
        void PageOf(Bookmark bookmark)
        {
            var baseline = paper.Y - 4.4;
            paper.Mark(page =>
            {
                var number = paper.Say(Text.Of($"{bookmark.Page}", $"{bookmark.Page}"));
                paper.Type.Draw(page, [number], new(Paper.Left + Paper.Width - Paper.Padding - paper.Type.WidthOf(number), baseline));
            });
        }
    }

    private void PrintBasis()
    {
        PrintLines(isLoad: false);
        paper.Titled(Standards.Of(result));
        paper.Heading(new("Signs and units", "Vorzeichen und Einheiten"));
        paper.Paragraph(Conventions);
    }

    private void PrintLoads()
    {
        paper.Paragraph(new(
            "Loads are characteristic unless they are named as design values. Each position shows those that reach it.",
            "Lasten sind charakteristisch, soweit nicht als Bemessungswerte bezeichnet. Jede Position zeigt ihre Lasten."));
        PrintLines(isLoad: true);
        paper.List(result.Elements.SelectMany(element => element.Assumptions).Where(guess => guess.Kind == AssumptionKind.Loads)
            .Select(guess => guess.Message).Distinct());
        paper.Titled(Table.Context(result)[1]);
    }

    private void PrintLines(bool isLoad) =>
        paper.Print(Table.Context(result with { Basis = [.. result.Basis.Where(line => line.IsLoad == isLoad)] })[0]);

    private void PrintAssumptions()
    {
        var table = Table.Assumptions(result);
        paper.Paragraph(table.Rows.Any()
            ? new(
                "Results that rest on one of these are provisional until it is confirmed.",
                "Darauf beruhende Ergebnisse sind bis zur Bestätigung vorläufig.")
            : new("None that could be unsafe.", "Keine, die auf der unsicheren Seite liegen könnten."));
        paper.Print(table);
    }

    private void PrintGaps(IEnumerable<Position> withoutResult)
    {
        paper.List(result.NotExamined);
        paper.Titled(new(
            new("Positions without a result", "Positionen ohne Nachweis"),
            [.. Position.Columns, Text.Same("Status"), new("Reason", "Grund")],
            withoutResult.Select(one => (Entry[])[.. one.Entries, Wording.Of(one.Governing.Status), one.Governing.Reason])));
    }

    private void PrintFindings()
    {
        var byWeight = result.Findings.OrderByDescending(finding => finding.Severity);
        foreach (var like in byWeight.GroupBy(finding => (finding.Severity, finding.Rule.Title)))
        {
            var (title, weight, more) = (like.Key.Title, Wording.Of(like.Key.Severity), like.Count() - FindingsOfARule);
            paper.Heading(Text.Of($"{title} ({like.Count()} × {weight})", $"{title} ({like.Count()} × {weight})"));
            paper.List(like.Take(FindingsOfARule).Select(finding => finding.Message));
            paper.List(more > 0 ? [Text.Of($"{more} more in results.json", $"{more} weitere in results.json")] : []);
        }
    }

    /// <param name="Members">The governing one first.</param>
    private sealed record Position(int Number, List<ElementResult> Members)
    {
        public static readonly Text[] Columns = [Text.Same("Pos."), new("Members", "Bauteile"), new("Storey", "Geschoss")];

        public Entry[] Entries => [Entry.Of(Number), Name, Governing.Storey];

        public ElementResult Governing => Members[0];

        public Text Name => Members is [{ WidthMm: null } only] ? Wording.NameOf(only) : Wording.Counted(Members);

        public Bookmark Bookmark => field ??= new(Text.Of($"Pos. {Number} · {Name}", $"Pos. {Number} · {Name}"));
    }
}
