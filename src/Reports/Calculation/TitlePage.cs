using IfcTimberCheck.Checker.Results;
using IfcTimberCheck.Reports.Pictures;
using PdfSharp.Drawing;

namespace IfcTimberCheck.Reports.Calculation;

/// <summary>What was checked, the verdict, and who answers for it. The date and the signatures are left to them.</summary>
internal static class TitlePage
{
    public static readonly Text Title = new("Structural calculation", "Statische Berechnung");

    private const double LabelWidth = 110;
    private const double SignaturesHeight = 150;

    private static readonly Text Responsibility = new(
        "This calculation was made by a program. It supports a responsible engineer and does not replace one: the static systems, "
        + "the loads and the assumptions must be reviewed before anything is built. It covers the timber listed here, and nothing else.",
        "Diese Berechnung wurde von einem Programm erstellt. Sie unterstützt die verantwortliche Tragwerksplanung und ersetzt sie nicht: "
        + "Statische Systeme, Lasten und Annahmen sind vor der Ausführung zu prüfen. Sie umfasst nur die hier aufgeführten Holzbauteile.");

    /// <param name="picture">A PNG.</param>
    public static void Print(Paper paper, CheckResult result, byte[]? picture)
    {
        paper.NewPage();
        paper.Y += 30;
        paper.Paragraph(Title, new(24, IsBold: true));
        paper.Paragraph(new("Timber to Eurocode 5", "Holzbau nach Eurocode 5"), Style.Aside with { Size = 13 });
        paper.Y += 18;
        paper.Rule();
        Field(paper, new("Project", "Bauvorhaben"), Text.Same(result.ProjectName ?? ""), new(11, IsBold: true));
        Field(paper, new("Input", "Eingabe"), Text.Same(result.Source), Style.Body);
        foreach (var kind in result.Elements.GroupBy(element => element.Kind == ElementKind.Connection).OrderBy(kind => kind.Key))
        {
            var counts = Text.Join(", ", Wording.CountsOf(result with { Elements = [.. kind] }).Select(count => count.Words));
            Field(paper, kind.Key ? new("Connections", "Anschlüsse") : new("Members", "Bauteile"), counts, Style.Body);
        }

        Field(paper, new("Result", "Ergebnis"), Wording.VerdictOf(result), Style.Strong);
        if (picture is not null)
        {
            Show(paper, picture);
            paper.Y = Paper.Bottom - SignaturesHeight - 24;
            paper.Row([new(Paper.Width, [.. Wording.CountsOf(result).SelectMany(count => Legend(paper, count.Status))])], 0);
        }

        paper.Y = Math.Max(paper.Y, Paper.Bottom - SignaturesHeight);
        paper.Row([new(Paper.Width, [paper.Say(Responsibility)])], 6, Paper.Shade);
        foreach (var role in (Text[])[new("Responsible engineer", "Aufgestellt"), new("Checking engineer", "Geprüft")])
        {
            paper.Y += 26;
            Field(paper, role, new("name, date, signature", "Name, Datum, Unterschrift"), Style.Aside, padding: 1);
        }
    }

    private static void Field(Paper paper, Text label, Text value, Style style, double padding = 5)
    {
        var name = paper.Say(label, Style.Aside with { Size = 8.5 });
        paper.Row([new(LabelWidth, [name]), new(Paper.Width - LabelWidth, [paper.Say(value, style)])], padding);
        paper.Rule();
    }

    private static Run[] Legend(Paper paper, Status status) =>
    [
        new("■ ", Style.Aside with { Colour = Scene.ColourOf(status) }),
        new($"{Wording.Of(status).In(paper.Language)}     ", Style.Aside),
    ];

    private static void Show(Paper paper, byte[] png)
    {
        var (top, room) = (paper.Y + 12, Paper.Bottom - SignaturesHeight - paper.Y - 40);
        paper.Mark(page =>
        {
            using var image = XImage.FromStream(new MemoryStream(png, 0, png.Length, writable: false, publiclyVisible: true));
            var scale = Math.Max(0.01, Math.Min(Paper.Width / image.PixelWidth, room / image.PixelHeight));
            var (width, height) = (scale * image.PixelWidth, scale * image.PixelHeight);
            page.DrawImage(image, Paper.Left + (Paper.Width - width) / 2, top + (room - height) / 2, width, height);
        });
    }
}
