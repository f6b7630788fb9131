using System.Numerics;
using IfcTimberCheck.Checker.Results;
using IfcTimberCheck.DesignCore.Actions;

namespace IfcTimberCheck.Reports.Sketches;

internal enum Fill
{
    None,

    /// <summary>The outline's colour at an opacity of <see cref="Sketch.TintOpacity"/>.</summary>
    Tint,
    Solid,
    White,
}

internal enum Anchor
{
    Start,
    Middle,
    End,
}

/// <param name="Colour">0xRRGGBB.</param>
internal abstract record Shape(int Colour);

/// <summary>A line through the points. With a fill it is closed.</summary>
internal sealed record Stroke(Vector2[] Points, int Colour, float Width, Fill Fill = Fill.None) : Shape(Colour);

internal sealed record Disc(Vector2 Centre, float Radius, int Colour, Fill Fill) : Shape(Colour);

/// <param name="At">On the baseline.</param>
internal sealed record Label(Vector2 At, string Words, int Colour, Anchor Anchor) : Shape(Colour);

/// <summary>A drawing as plain shapes, for the page and for paper alike. X runs to the right and Y down.</summary>
internal sealed class Sketch(Text title, Language language)
{
    public const float Width = 640;
    public const float FontSize = 11;
    public const double TintOpacity = 0.13;

    public const int Ink = 0x1D2226;
    public const int Faint = 0x7C868E;

    private readonly List<Shape> shapes = [];
    private readonly List<(float Left, float Right, float Y)> labelled = [];

    public Text Title => title;

    public float Height { get; set; }

    /// <summary>In the order in which to paint them.</summary>
    public IReadOnlyList<Shape> Shapes => shapes;

    /// <summary>All that can be drawn of an element: its system, its loads and its diagrams, or else its fasteners.</summary>
    public static IReadOnlyList<Sketch> AllOf(ElementResult element, Language language)
    {
        var bar = element.Panel is PanelView.Strip { Bar: not null } strip
            ? element with { StaticBar = strip.Bar, Forces = strip.Forces }
            : element;
        Sketch?[] all =
        [
            PanelSketch.Of(element.Panel, language), FrameSketch.Of(bar, language), LoadSketch.Of(bar, language),
            Diagrams.Of(bar, language), PatternSketch.Of(element.Pattern, language),
        ];
        return [.. all.OfType<Sketch>()];
    }

    /// <summary>From the palette of Okabe and Ito, whose colours stay apart for colour-blind readers.</summary>
    public static int ColourOf(ActionKind action) => action switch
    {
        ActionKind.Permanent or ActionKind.DesignPermanent => 0x444444,
        ActionKind.ImposedH or ActionKind.SnowAccidental or ActionKind.DesignLong => 0xCC79A7,
        ActionKind.Wind or ActionKind.DesignInstantaneous => 0x009E73,
        _ when action.IsImposed() || action == ActionKind.DesignMedium => 0xD55E00,
        _ => 0x0072B2,
    };

    public void Add(Shape shape) => shapes.Add(shape);

    public void Line(Vector2 from, Vector2 to, int colour, float width = 1) => Add(new Stroke([from, to], colour, width));

    public void Arrow(Vector2 tail, Vector2 tip, int colour, float width = 1)
    {
        var back = Vector2.Normalize(tail - tip) * (3 + 2 * width);
        var side = new Vector2(-back.Y, back.X) * 0.45f;
        Add(new Stroke([tail, tip, tip + back + side, tip, tip + back - side], colour, width));
    }

    /// <summary>Words that would run into earlier ones are left out, so write the important ones first.</summary>
    public bool Write(Vector2 at, string words, int colour = Ink, Anchor anchor = Anchor.Middle)
    {
        var width = words.Length * FontSize * 0.54f;
        var left = Math.Max(0, Math.Min(at.X - width * (int)anchor / 2, Width - width));
        if (labelled.Exists(other => Math.Abs(other.Y - at.Y) < FontSize - 1 && other.Left < left + width + 2 && left < other.Right + 2))
        {
            return false;
        }

        labelled.Add((left, left + width, at.Y));
        Add(new Label(at with { X = left + width * (int)anchor / 2 }, Wording.Printable(words), colour, anchor));
        return true;
    }

    public string Words(Text words) => words.In(language);

    public string Number(double value, int decimals) =>
        (Math.Round(value, decimals) + 0.0).ToString(decimals switch { 0 => "F0", 1 => "F1", _ => "F2" }, Text.FormatFor(language));

    /// <summary>A chain of dimensions between the points, which lie on one line.</summary>
    /// <param name="aside">From the line to the middle of its figures.</param>
    public void Chain(IReadOnlyList<(Vector2 At, double Mm)> marks, Vector2 aside)
    {
        for (var i = 0; i < marks.Count; i++)
        {
            Line(marks[i].At + new Vector2(-2.5f, 2.5f), marks[i].At + new Vector2(2.5f, -2.5f), Faint);
        }

        Line(marks[0].At, marks[^1].At, Faint, 0.5f);
        foreach (var (from, to) in marks.Zip(marks.Skip(1)).OrderByDescending(pair => Math.Round(pair.Second.Mm - pair.First.Mm)))
        {
            Write((from.At + to.At) / 2 + aside + new Vector2(0, 4), Number(to.Mm - from.Mm, 0));
        }
    }
}
