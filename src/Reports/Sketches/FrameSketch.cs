using System.Numerics;
using IfcTimberCheck.Checker.Results;
using IfcTimberCheck.DesignCore.Statics;

namespace IfcTimberCheck.Reports.Sketches;

/// <summary>The static system as it stands, to scale, with one member marked. What lies out of its plane is drawn obliquely.</summary>
internal sealed class FrameSketch
{
    /// <summary>Of a larger system, those nearest to the member are drawn.</summary>
    private const int MostBars = 120;

    private const int Marked = 0xD55E00;
    private const float Margin = 44;
    private const float Tallest = 190;

    private readonly Sketch sketch;
    private readonly StaticBar system;
    private readonly Dictionary<int, BarPath> bars;
    private readonly Axes view;
    private readonly Vec3 origin;
    private readonly float scale;
    private readonly Vector2 shift;

    private FrameSketch(StaticBar system, Language language)
    {
        var frame = system.Frame;
        (this.system, origin) = (system, frame.Nodes[frame.Bars[system.Bar].Nodes[0]].At);
        bars = Enumerable.Range(0, frame.Bars.Count)
            .OrderBy(bar => bar == system.Bar ? -1 : frame.Bars[bar].Nodes.Min(node => (frame.Nodes[node].At - origin).Length))
            .Take(MostBars).ToDictionary(bar => bar, bar => new BarPath(frame, bar));
        var lying = bars.Values.Select(path => (path.Points[^1] - path.Points[0]).Plan).FirstOrDefault(run => run.Length > 200);
        view = Axes.From(lying == Vec3.Zero ? -frame.Bars[system.Bar].Up : lying, Vec3.UnitZ);

        var flat = bars.Values.SelectMany(path => path.Points).Select(point => Flat(point - origin)).ToList();
        var (low, size) = (flat.Aggregate(Vector2.Min), flat.Aggregate(Vector2.Max) - flat.Aggregate(Vector2.Min));
        scale = Math.Min((Sketch.Width - 3 * Margin) / Math.Max(size.X, 1), (bars.Count > 1 ? Tallest : 110) / Math.Max(size.Y, 1));
        shift = new Vector2((Sketch.Width - size.X * scale) / 2, Margin * 0.7f) - low * scale;
        sketch = new(new("Static system", "Statisches System"), language) { Height = size.Y * scale + 1.7f * Margin };
        DrawLoads();
        DrawBars();
        DrawSupportsAndHinges();
        DrawSize(low * scale + shift, size);
    }

    /// <summary>Null for a lone level beam, which its loads show as it is.</summary>
    public static Sketch? Of(ElementResult element, Language language) =>
        element.StaticBar is { } system && (system.Frame.Bars.Count > 1 || !IsLevel(system.Frame))
            ? new FrameSketch(system, language).sketch
            : null;

    private static bool IsLevel(Frame frame) => frame.Nodes.All(node => Math.Abs(node.At.Z - frame.Nodes[0].At.Z) < 50);

    private Vector2 Flat(Vec3 step)
    {
        var (x, y, z) = view.ToLocal(step);
        return new((float)(x + 0.45 * y), (float)(-z - 0.3 * y));
    }

    private Vector2 Seen(Vec3 point) => Flat(point - origin) * scale + shift;

    /// <summary>Where each action presses and in which direction. The sizes are in the sketch of each member's loads.</summary>
    private void DrawLoads()
    {
        var drawn = new HashSet<(int, int, int)>();
        var actions = system.Cases.Select(loadCase => loadCase.Action).Distinct().Order().ToList();
        foreach (var (loadCase, loads) in system.Cases.Zip(system.Loads).Where(pair => !pair.First.StandsAlone))
        {
            var rank = actions.IndexOf(loadCase.Action);
            foreach (var load in loads.Where(load => bars.ContainsKey(load.Bar) && Flat(load.Force).Length() > 1e-6))
            {
                var back = -Vector2.Normalize(Flat(load.Force));
                var count = Math.Max(1, (int)((load.ToMm - load.FromMm) * scale / 45));
                for (var i = 0; i < count; i++)
                {
                    var xMm = Linear.At(load.FromMm, load.ToMm, (i + (rank + 1.0) / (actions.Count + 1)) / count);
                    var tip = Seen(bars[load.Bar].At(xMm)) + back * 4;
                    if (drawn.Add(((int)(tip.X / 12), (int)(tip.Y / 12), rank)))
                    {
                        sketch.Arrow(tip + back * (load.FromMm == load.ToMm ? 24 : 13), tip, Sketch.ColourOf(loadCase.Action), 0.8f);
                    }
                }
            }
        }
    }

    private void DrawBars()
    {
        foreach (var (bar, path) in bars.OrderBy(pair => pair.Key == system.Bar))
        {
            var isMarked = bar == system.Bar && bars.Count > 1;
            sketch.Add(new Stroke(Array.ConvertAll(path.Points, Seen), isMarked ? Marked : Sketch.Ink, isMarked ? 3.5f : 2));
        }

        sketch.Write(Seen(origin) + new Vector2(-12, 0), "x = 0", Sketch.Faint, Anchor.End);
    }

    private void DrawSupportsAndHinges()
    {
        var frame = system.Frame;
        var nodes = bars.Keys.SelectMany(bar => frame.Bars[bar].Nodes).ToHashSet();
        foreach (var supports in Fixity.SupportsOf(frame).Where(support => nodes.Contains(support.Node)).GroupBy(support => support.Node))
        {
            Fixity.Of(supports, view).Draw(sketch, Seen(frame.Nodes[supports.Key].At));
        }

        foreach (var joint in frame.Joints.Where(joint => joint.B is { } other && nodes.Contains(other) && nodes.Contains(joint.A)))
        {
            var at = Seen(joint.At);
            sketch.Add(new Stroke([Seen(frame.Nodes[joint.A].At), at, Seen(frame.Nodes[joint.B!.Value].At)], Sketch.Ink, 1));
            sketch.Add(new Disc(at, 2.8f, Sketch.Ink, joint.Link.AboutY > 0 ? Fill.Solid : Fill.White));
        }

        foreach (var (index, path) in bars)
        {
            // A hinge at a bar's end is set a little into the bar, to show which of the bars at that node it frees.
            var (bar, insetMm) = (frame.Bars[index], Math.Min(6 / scale, path.PlacesMm[^1] / 3));
            var hinges = bar.Hinges.Select(hinge => frame.Nodes[hinge.Node].At)
                .Concat(bar.Start.AboutY < Link.Rigid ? [path.At(insetMm)] : [])
                .Concat(bar.End.AboutY < Link.Rigid ? [path.At(path.PlacesMm[^1] - insetMm)] : []);
            foreach (var hinge in hinges)
            {
                Fixity.DrawHinge(sketch, Seen(hinge));
            }
        }
    }

    private void DrawSize(Vector2 corner, Vector2 sizeMm)
    {
        if (bars.Values.SelectMany(path => path.Points).Any(point => Math.Abs((point - origin).Dot(view.Y)) > 150))
        {
            return;
        }

        var far = corner + sizeMm * scale;
        if (sizeMm.X > 200)
        {
            sketch.Chain([(new(corner.X, far.Y + 36), 0), (new(far.X, far.Y + 36), sizeMm.X)], new(0, -7));
        }

        if (sizeMm.Y > 200)
        {
            sketch.Chain([(new(far.X + 28, far.Y), 0), (new(far.X + 28, corner.Y), sizeMm.Y)], new(18, 0));
        }
    }
}
