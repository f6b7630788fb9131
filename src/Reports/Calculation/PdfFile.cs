using System.Security.Cryptography;
using System.Text;
using System.Text.RegularExpressions;
using PdfSharp.Drawing;
using PdfSharp.Pdf;

namespace IfcTimberCheck.Reports.Calculation;

/// <summary>A place that the contents and the bookmarks lead to.</summary>
internal sealed class Bookmark(Text title)
{
    public Text Title => title;

    /// <summary>From 1; known once it has been laid out.</summary>
    public int Page { get; set; }
}

/// <summary>Puts a heading and a number on each page, and saves them so that the same pages give the same bytes.</summary>
internal static partial class PdfFile
{
    public static void Save(Paper paper, string title, IEnumerable<Bookmark> bookmarks, Stream stream)
    {
        using var document = new PdfDocument { Language = new Text("en", "de").In(paper.Language) };
        (document.Info.Title, document.Info.Creator) = (Plain(title), CalculationPdf.Program);
        document.Options.CompressContentStreams = true;
        foreach (var (index, leaf) in paper.Leaves.Index())
        {
            var page = document.AddPage();
            (page.Width, page.Height) = (XUnit.FromPoint(Paper.PageWidth), XUnit.FromPoint(Paper.PageHeight));
            using var graphics = XGraphics.FromPdfPage(page);
            Frame(graphics, paper, index > 0 ? title : "", index);
            leaf.Marks.ForEach(mark => mark(graphics));
        }

        foreach (var bookmark in bookmarks)
        {
            document.Outlines.Add(Plain(bookmark.Title.In(paper.Language)), document.Pages[bookmark.Page - 1]);
        }

        document.Info.Elements.Remove("/CreationDate");
        using var draft = new MemoryStream();
        document.Save(draft);
        stream.Write(Repeatable(draft.ToArray()));
    }

    // The library copies the title into XML as it is.
    private static string Plain(string words) =>
        string.Concat(Wording.Printable(words).Select(letter => letter is '<' or '>' or '&' || char.IsControl(letter) ? ' ' : letter));

    private static void Frame(XGraphics page, Paper paper, string title, int index)
    {
        var (number, count, pen) = (index + 1, paper.Leaves.Count, new XPen(Typeface.ColourOf(Paper.Hairline), 0.5));
        if (title.Length > 0)
        {
            Line(title, paper.Leaves[index].Subject, Paper.Top - 22);
            page.DrawLine(pen, Paper.Left, Paper.Top - 17, Paper.Left + Paper.Width, Paper.Top - 17);
        }

        page.DrawLine(pen, Paper.Left, Paper.Bottom + 8, Paper.Left + Paper.Width, Paper.Bottom + 8);
        var numbering = Text.Of($"Page {number} of {count}", $"Seite {number} von {count}");
        Line(CalculationPdf.Program, numbering.In(paper.Language), Paper.Bottom + 19);

        void Line(string left, string right, double y)
        {
            var (first, last) = (Cut(left), Cut(right));
            paper.Type.Draw(page, first, new(Paper.Left + Paper.Padding, y));
            paper.Type.Draw(page, last, new(Paper.Left + Paper.Width - Paper.Padding - last.Sum(paper.Type.WidthOf), y));
        }

        List<Run> Cut(string words) => paper.Type.Lines([new(words, Style.Aside)], Paper.Width / 2 - 14) switch
        {
            [] => [],
            [var whole] => whole,
            [var start, ..] => [.. start, new(" …", Style.Aside)],
        };
    }

    /// <summary>
    /// The library draws its ids and the tags of its font subsets at random, and writes empty dates in the machine's time zone.
    /// It has no setting against either, so they are overwritten in place, where no offset moves.
    /// </summary>
    private static byte[] Repeatable(byte[] file)
    {
        var matches = Unrepeatable().Matches(Encoding.Latin1.GetString(file));
        var random = matches.SelectMany(match => match.Groups["random"].Captures).ToList();
        foreach (var part in random.Concat(matches.Select(match => match.Groups["date"])))
        {
            file.AsSpan(part.Index, part.Length).Fill((byte)' ');
        }

        var hash = SHA256.HashData(file);
        foreach (var (number, same) in random.GroupBy(part => part.Value).Index())
        {
            // These letters serve as a subset's tag and as hexadecimal digits alike.
            byte[] letters = [.. same.Key.Select((was, i) => (byte)(was == '-' ? '-' : 'A' + (hash[i % hash.Length] + number) % 6))];
            foreach (var part in same)
            {
                letters.CopyTo(file, part.Index);
            }
        }

        return file;
    }

    [GeneratedRegex(@"/(?:BaseFont|FontName) ?/(?<random>[A-Z]{6})\+|>uuid:(?<random>[0-9a-f-]{36})<"
        + @"|/ID\[(?:<(?<random>[0-9A-F]{32})>){2}\]|(?<date><xmp:\w+Date>[^<]*</xmp:\w+Date>)")]
    private static partial Regex Unrepeatable();
}
