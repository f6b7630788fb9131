using System.Collections.Concurrent;
using System.Text;
using IfcTimberCheck.Reports.Sketches;
using PdfSharp.Drawing;
using PdfSharp.Fonts;

namespace IfcTimberCheck.Reports.Calculation;

/// <param name="Size">In points.</param>
/// <param name="Colour">0xRRGGBB.</param>
internal sealed record Style(double Size, bool IsBold = false, int Colour = Sketch.Ink)
{
    public static readonly Style Body = new(8.5);
    public static readonly Style Strong = new(8.5, IsBold: true);
    public static readonly Style Aside = new(7.5, Colour: 0x5A646C);

    /// <summary>How far below the baseline it stands.</summary>
    public double Drop { get; init; }

    public Style Subscript => this with { Size = 0.74 * Size, Drop = 0.2 * Size };
}

internal readonly record struct Run(string Words, Style Style);

/// <summary>Measures, breaks and draws words in DejaVu Sans Condensed, which is built in. A font of the machine fills its gaps.</summary>
internal sealed class Typeface : IDisposable
{
    /// <summary>A space at which no line is broken.</summary>
    public const char Tie = '\u00A0';

    private const string Family = "DejaVuSansCondensed";

    private readonly XGraphics measure = XGraphics.CreateMeasureContext(new(1, 1), XGraphicsUnit.Point, XPageDirection.Downwards);
    private readonly Dictionary<(string Family, double Size, bool IsBold), XFont> fonts = [];
    private readonly Dictionary<(Rune Letter, bool IsBold), Glyph> letters = [];

    static Typeface() => GlobalFontSettings.FontResolver = new Fonts();

    public static XColor ColourOf(int rgb, double opacity = 1) =>
        XColor.FromArgb((int)(255 * opacity), rgb >> 16, (rgb >> 8) & 255, rgb & 255);

    public double WidthOf(Run run)
    {
        var width = 0.0;
        foreach (var letter in run.Words.EnumerateRunes())
        {
            width += Look(letter, run.Style).Width;
        }

        return width * run.Style.Size;
    }

    /// <summary>Breaks at spaces, and inside a word that is longer than a line.</summary>
    public List<List<Run>> Lines(IEnumerable<Run> runs, double width)
    {
        var all = runs.SelectMany(run => run.Words.EnumerateRunes().Select(letter => (Letter: letter, run.Style))).ToList();
        var lines = new List<List<Run>>();
        for (var start = 0; start < all.Count;)
        {
            var (end, space, used) = (start, -1, 0.0);
            for (; end < all.Count; end++)
            {
                space = all[end].Letter.Value == ' ' ? end : space;
                used += Look(all[end].Letter, all[end].Style).Width * all[end].Style.Size;
                if (used > width + 0.01 && end > start)
                {
                    break;
                }
            }

            var breaksAtSpace = end < all.Count && space > start;
            lines.Add(Joined(all[start..(breaksAtSpace ? space : end)]));
            start = breaksAtSpace ? space + 1 : end;
        }

        return lines;
    }

    /// <param name="at">The start of the baseline.</param>
    public void Draw(XGraphics page, IEnumerable<Run> line, XPoint at)
    {
        foreach (var run in line)
        {
            var (glyphs, style) = (run.Words.EnumerateRunes().Select(letter => Look(letter, run.Style)).ToList(), run.Style);
            for (var (start, end) = (0, 0); start < glyphs.Count; start = end)
            {
                var family = glyphs[start].Family;
                end = glyphs.FindIndex(start, glyph => glyph.Family != family) is >= 0 and var other ? other : glyphs.Count;
                var shown = string.Concat(glyphs[start..end].Select(glyph => glyph.Shown));
                page.DrawString(
                    shown, FontOf(family, style.Size, style.IsBold), new XSolidBrush(ColourOf(style.Colour)), at.X, at.Y + style.Drop);
                at.X += glyphs[start..end].Sum(glyph => glyph.Width) * style.Size;
            }
        }
    }

    public void Dispose() => measure.Dispose();

    private static List<Run> Joined(List<(Rune Letter, Style Style)> line)
    {
        var (runs, words) = (new List<Run>(), new StringBuilder());
        for (var i = 0; i < line.Count; i++)
        {
            words.Append(line[i].Letter.ToString());
            if (i == line.Count - 1 || line[i + 1].Style != line[i].Style)
            {
                runs.Add(new(words.ToString(), line[i].Style));
                words.Clear();
            }
        }

        return runs;
    }

    private Glyph Look(Rune letter, Style style) =>
        letters.TryGetValue((letter, style.IsBold), out var known) ? known : letters[(letter, style.IsBold)] = Find(letter, style.IsBold);

    // A name from the model may hold anything. What no font has is shown by its code point, so that names stay apart.
    private Glyph Find(Rune letter, bool isBold)
    {
        letter = Rune.IsControl(letter) || Rune.IsWhiteSpace(letter) ? new(' ') : letter;
        var family = Has(Family) ? Family : InstalledFonts.Paths.FirstOrDefault(path => Fonts.Installed(path) is not null && Has(path));
        var shown = family is null ? $"[U+{letter.Value:X4}]" : letter.ToString();
        return new(shown, family ?? Family, measure.MeasureString(shown, FontOf(family ?? Family, 100, isBold)).Width / 100);

        bool Has(string candidate) => GlyphHelper.GlyphIndexFromCodePoint(letter.Value, FontOf(candidate, 100, isBold)) != 0;
    }

    private XFont FontOf(string family, double size, bool isBold)
    {
        // An installed font is used in its one weight.
        var key = (family, size, IsBold: isBold && family == Family);
        return fonts.TryGetValue(key, out var font) ? font
            : fonts[key] = new(family, size, key.IsBold ? XFontStyleEx.Bold : XFontStyleEx.Regular, XPdfFontOptions.UnicodeDefault);
    }

    /// <param name="Family">The built-in one, or the path of an installed font.</param>
    /// <param name="Width">At a size of 1.</param>
    private readonly record struct Glyph(string Shown, string Family, double Width);

    private sealed class Fonts : IFontResolver
    {
        private static readonly ConcurrentDictionary<string, byte[]?> Files = new();

        public static byte[]? Installed(string path) => Files.GetOrAdd(path, InstalledFonts.Read);

        public FontResolverInfo ResolveTypeface(string familyName, bool bold, bool italic) => new(bold ? $"{Family}-Bold" : familyName);

        public byte[]? GetFont(string faceName)
        {
            if (!faceName.StartsWith(Family, StringComparison.Ordinal))
            {
                return Installed(faceName);
            }

            using var file = typeof(Typeface).Assembly.GetManifestResourceStream($"{faceName}.ttf")!;
            var bytes = new byte[file.Length];
            file.ReadExactly(bytes);
            return bytes;
        }
    }
}
