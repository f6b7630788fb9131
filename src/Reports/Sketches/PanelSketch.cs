using System.Numerics;
using IfcTimberCheck.Checker.Results;
using IfcTimberCheck.DesignCore.Actions;
using IfcTimberCheck.DesignCore.Bracing;

namespace IfcTimberCheck.Reports.Sketches;

/// <summary>The layers of a solid timber panel, a sheathed wall in elevation, or a diaphragm on plan.</summary>
internal static class PanelSketch
{
    private const int Wood = 0xA9772F;
    private const float Left = 120;
    private const float Top = 34;

    private static readonly int Load = Sketch.ColourOf(ActionKind.Wind);

    public static Sketch? Of(PanelView? view, Language language) => view switch
    {
        PanelView.Strip strip => Layers(strip, language),
        PanelView.Wall wall => Elevation(wall, language),
        PanelView.Floor floor => Plan(floor, language),
        _ => null,
    };

    private static void Box(Sketch sketch, Vector2 corner, Vector2 far, int colour, Fill fill) =>
        sketch.Add(new Stroke([corner, corner with { X = far.X }, far, corner with { Y = far.Y }], colour, 0.8f, fill));

    private static Sketch Layers(PanelView.Strip strip, Language language)
    {
        var (layup, widthMm) = (strip.Layup, strip.WidthMm);
        Text title = strip.Bar is null ? new("Layers (mm)", "Lagenaufbau (mm)") : Text.Of(
            $"Layers (mm). The sketches below show the strip that governs, {widthMm:0} mm wide",
            $"Lagenaufbau (mm). Die folgenden Skizzen zeigen den maßgebenden Streifen, {widthMm:0} mm breit");
        var sketch = new Sketch(title, language);
        var (scale, y) = ((float)Math.Min(0.6, 130 / layup.ThicknessMm), 6f);
        foreach (var (thicknessMm, isAlong) in layup.Layers)
        {
            var below = y + scale * (float)thicknessMm;
            Box(sketch, new(Left, y), new(Left + 300, below), Wood, isAlong ? Fill.Tint : Fill.White);

            // Boards that run across the span show their ends.
            for (var x = Left + 30; !isAlong && x < Left + 300; x += 30)
            {
                sketch.Line(new(x, y), new(x, below), Wood, 0.5f);
            }

            var way = sketch.Words(isAlong ? new("with the span", "längs") : new("across", "quer"));
            sketch.Write(new(Left + 310, (y + below) / 2 + 4), $"{sketch.Number(thicknessMm, 0)} {way}", anchor: Anchor.Start);
            y = below;
        }

        sketch.Chain([(new(Left - 14, y), 0), (new(Left - 14, 6), layup.ThicknessMm)], new(-16, 0));
        sketch.Height = y + 8;
        return sketch;
    }

    private static Sketch Elevation(PanelView.Wall view, Language language)
    {
        var (wall, build) = (view.Panel, view.Panel.Build);
        var sketch = new Sketch(new("Wall panel with its racking force (mm)", "Wandtafel mit Horizontalkraft (mm)"), language);
        var scale = (float)Math.Min(420 / wall.LengthMm, 150 / wall.HeightMm);
        var (top, foot) = (10f, 10 + scale * (float)wall.HeightMm);
        Vector2 At(double xMm, float y) => new(Left + scale * (float)xMm, y);

        Box(sketch, At(0, top), At(wall.LengthMm, foot), Wood, Fill.Tint);
        for (var xMm = 0.0; xMm < wall.LengthMm; xMm += build.Studs.SpacingMm)
        {
            sketch.Line(At(xMm, top), At(xMm, foot), Wood, 1.2f);
        }

        foreach (var (fromMm, toMm) in wall.Openings)
        {
            Box(sketch, At(fromMm, top), At(toMm, foot), Sketch.Faint, Fill.White);
        }

        sketch.Add(new Stroke([At(0, foot), At(0, top), At(wall.LengthMm, top), At(wall.LengthMm, foot), At(0, foot)], Sketch.Ink, 2));
        sketch.Arrow(At(0, top) - new Vector2(50, 0), At(0, top), Load, 1.5f);
        sketch.Write(At(0, top + 15) - new Vector2(8, 0), $"{sketch.Number(view.HorizontalN / 1e3, 2)} kN", Load, Anchor.End);
        List<double> marks = [0, wall.LengthMm, .. wall.Openings.SelectMany(opening => new[] { opening.FromMm, opening.ToMm })];
        sketch.Chain([.. marks.Order().Distinct().Select(xMm => (At(xMm, foot + 22), xMm))], new(0, -8));
        var side = new Vector2(16, 0);
        sketch.Chain([(At(wall.LengthMm, foot) + side, 0), (At(wall.LengthMm, top) + side, wall.HeightMm)], new(18, 0));
        sketch.Height = foot + 28;
        Describe(sketch, build.Studs, build.Faces);
        return sketch;
    }

    private static Sketch Plan(PanelView.Floor view, Language language)
    {
        var floor = view.Diaphragm;
        var sketch = new Sketch(new("Diaphragm on plan, with its load (mm)", "Scheibe im Grundriss mit ihrer Last (mm)"), language);
        var scale = (float)Math.Min(420 / floor.SpanMm, 130 / floor.DepthMm);
        var (right, edge) = (Left + scale * (float)floor.SpanMm, Top + scale * (float)floor.DepthMm);
        Box(sketch, new(Left, Top), new(right, edge), Wood, Fill.Tint);
        foreach (var x in (float[])[Left, right])
        {
            sketch.Line(new(x, Top), new(x, edge), Sketch.Ink, 3);
        }

        var arrows = Math.Max(2, (int)((right - Left) / 30));
        for (var i = 0; i <= arrows; i++)
        {
            var x = Linear.At(Left, right, (float)i / arrows);
            sketch.Arrow(new(x, Top - 18), new(x, Top - 2), Load, 0.8f);
        }

        sketch.Write(new((Left + right) / 2, Top - 22), $"{sketch.Number(view.LineNPerMm, 2)} kN/m", Load);
        sketch.Chain([(new(Left, edge + 22), 0), (new(right, edge + 22), floor.SpanMm)], new(0, -8));
        sketch.Chain([(new(right + 16, edge), 0), (new(right + 16, Top), floor.DepthMm)], new(18, 0));
        sketch.Height = edge + 28;
        Describe(sketch, floor.Build.Joists, [floor.Build.Sheathing]);
        return sketch;
    }

    private static void Describe(Sketch sketch, Ribs ribs, IEnumerable<Sheathing> faces)
    {
        var (b, h, grade) = (ribs.Section.WidthMm, ribs.Section.HeightMm, ribs.Timber.Name);
        var lines = faces.Select(face => (face.Panel.Name, T: face.Panel.ThicknessMm, D: face.Shear.Fastener.DiameterMm, S: face.SpacingMm))
            .Select(face => Text.Of(
                $"{face.Name}, {face.T:0.#} mm; fasteners Ø {face.D:0.##} mm every {face.S:0} mm",
                $"{face.Name}, {face.T:0.#} mm; Verbindungsmittel Ø {face.D:0.##} mm alle {face.S:0} mm"))
            .Prepend(Text.Of(
                $"Ribs {b:0} × {h:0} {grade} every {ribs.SpacingMm:0} mm", $"Rippen {b:0} × {h:0} {grade} alle {ribs.SpacingMm:0} mm"));
        foreach (var line in lines)
        {
            sketch.Write(new(Left, (sketch.Height += 14) - 3), sketch.Words(line), anchor: Anchor.Start);
        }
    }
}
