using System.Numerics;
using IfcTimberCheck.Checker.Results;
using IfcTimberCheck.DesignCore.Actions;
using IfcTimberCheck.DesignCore.Statics;

namespace IfcTimberCheck.Reports.Sketches;

/// <summary>A member laid level, with its supports and a row of loads for each action and case. Arrows keep their angle to it.</summary>
internal sealed class LoadSketch(Sketch sketch, double lengthMm)
{
    private const float Left = 120;
    private const float Right = Sketch.Width - 30;
    private const float RowHeight = 40;
    private const float ArrowLength = 24;

    /// <summary>Across the sheet, at the same place as in the diagrams below.</summary>
    public static float XOf(double xMm, double lengthMm) => Linear.At(Left, Right, (float)(xMm / Math.Max(lengthMm, 1)));

    public static Sketch? Of(ElementResult element, Language language)
    {
        var path = element.StaticBar is { } solved ? new BarPath(solved.Frame, solved.Bar) : null;
        if ((path?.PlacesMm[^1] ?? element.Forces?.StationsMm[^1]) is not { } lengthMm)
        {
            return null;
        }

        Text title = path is null ? new("Supports (mm)", "Auflager (mm)") : new(
            "Characteristic loads (kN, kN/m of true length) and supports (mm)",
            "Charakteristische Lasten (kN, kN/m wahrer Länge) und Auflager (mm)");
        var sketch = new Sketch(title, language);
        var drawing = new LoadSketch(sketch, lengthMm);
        foreach (var row in (element.StaticBar?.OwnLoads() ?? []).GroupBy(own => (own.Case.Action, own.Case.Case), own => own.Load)
            .OrderByDescending(row => row.Key.Action))
        {
            drawing.DrawRow(new(row.Key.Action, row.Key.Case), [.. row], path!);
        }

        drawing.DrawMember(element, path);
        return sketch;
    }

    private static Vector2 Back(Vec3 local) =>
        Math.Abs(local.Y) > 0.95 * local.Length ? -Vector2.UnitY : Vector2.Normalize(new((float)-local.X, (float)local.Z));

    private static Vec3 ForceAt(BarLoad load, double xMm) =>
        load.Force + ((load.ForceAtEnd ?? load.Force) - load.Force) * ((xMm - load.FromMm) / (load.ToMm - load.FromMm));

    /// <summary>The sum of the line loads, in stretches over which it runs straight.</summary>
    private static List<(double FromMm, double ToMm, Vec3 Start, Vec3 End)> Summed(List<BarLoad> lines)
    {
        var places = lines.SelectMany(load => new[] { load.FromMm, load.ToMm }).Order().DistinctBy(xMm => Math.Round(xMm)).ToList();
        var sums = new List<(double FromMm, double ToMm, Vec3 Start, Vec3 End)>();
        foreach (var (from, to) in places.Zip(places.Skip(1)))
        {
            var over = lines.FindAll(load => load.FromMm < (from + to) / 2 && load.ToMm > (from + to) / 2);
            var start = over.Aggregate(Vec3.Zero, (sum, load) => sum + ForceAt(load, from));
            var end = over.Aggregate(Vec3.Zero, (sum, load) => sum + ForceAt(load, to));
            if (sums is [.., var last] && last.ToMm == from && (last.Start - start).Length + (last.End - end).Length < 1e-3)
            {
                sums[^1] = last with { ToMm = to };
            }
            else if (start.Length + end.Length > 1e-6)
            {
                sums.Add((from, to, start, end));
            }
        }

        return sums;
    }

    private Vector2 At(double xMm, float y) => new(XOf(xMm, lengthMm), y);

    private void DrawRow(LoadCase loadCase, List<BarLoad> loads, BarPath path)
    {
        var (colour, y) = (Sketch.ColourOf(loadCase.Action), sketch.Height += RowHeight);
        sketch.Write(new(0, y - 14), sketch.Words(Wording.Of(loadCase.Action)), colour, Anchor.Start);
        if (sketch.Words(ActionWords.Case(loadCase.Case)) is { Length: > 0 } name)
        {
            sketch.Write(new(0, y - 2), name.Length > 19 ? name[..18] + "…" : name, colour, Anchor.Start);
        }

        sketch.Line(At(0, y), At(lengthMm, y), Sketch.Faint, 0.4f);
        var points = loads.Where(load => load.FromMm == load.ToMm).GroupBy(load => Math.Round(load.FromMm))
            .Select(like => (XMm: like.Key, Force: like.Aggregate(Vec3.Zero, (sum, load) => sum + load.Force)))
            .Where(point => point.Force.Length >= 5).OrderByDescending(point => Math.Round(point.Force.Length)).ToList();
        foreach (var (xMm, force) in points)
        {
            var local = path.AxesAt(xMm).ToLocal(force);
            DrawArrow(At(xMm, y), Back(local), ArrowLength, colour, 1.5f);
            sketch.Write(At(xMm, y - ArrowLength - 3), Figure(local / 1000, "kN"), colour);
        }

        var lines = Summed(loads.FindAll(load => load.FromMm != load.ToMm));
        var largest = lines.Select(line => Math.Max(line.Start.Length, line.End.Length)).Append(1e-9).Max();
        var perNPerMm = (points.Count > 0 ? 11 : 20) / largest;
        foreach (var (from, to, start, end) in lines.OrderByDescending(line => Math.Round(line.ToMm - line.FromMm)))
        {
            var (first, last) = ((float)(start.Length * perNPerMm), (float)(end.Length * perNPerMm));
            sketch.Add(new Stroke([At(from, y), At(from, y - first), At(to, y - last), At(to, y)], colour, 0.7f, Fill.Tint));
            var local = path.AxesAt((from + to) / 2).ToLocal(start.Length > end.Length ? start : end);
            var count = Math.Min(first, last) < 6 ? 0 : (int)Math.Round((At(to, y).X - At(from, y).X) / 45);
            for (var i = 0; i < count; i++)
            {
                DrawArrow(At(Linear.At(from, to, (i + 0.5) / count), y), Back(local), Math.Min(first, last), colour, 0.7f);
            }

            sketch.Write(At((from + to) / 2, y - Math.Max(first, last) - 3), Figure(local, "kN/m"), colour);
        }
    }

    /// <summary>Above the row's line, whichever way it points.</summary>
    private void DrawArrow(Vector2 at, Vector2 back, float length, int colour, float width)
    {
        var tip = at - Vector2.UnitY * (back.Y > 0.2f ? back.Y * length : back.Y > -0.2f ? length / 2 : 0);
        sketch.Arrow(tip + back * length, tip, colour, width);
    }

    /// <summary>The size of a force, and its part across the width where that matters.</summary>
    private string Figure(Vec3 local, string unit) =>
        $"{sketch.Number(local.Length, 2)} {unit}" + (Math.Abs(local.Y) > 0.05 * local.Length ? $" (y: {sketch.Number(local.Y, 2)})" : "");

    private void DrawMember(ElementResult element, BarPath? path)
    {
        var y = sketch.Height + 10;
        var beds = element.StaticBar?.Beds ?? [];
        foreach (var (from, to) in beds)
        {
            sketch.Add(new Stroke([At(from, y), At(to, y), At(to, y + 9), At(from, y + 9)], Sketch.Ink, 0.5f, Fill.Tint));
        }

        sketch.Line(At(0, y), At(lengthMm, y), Sketch.Ink, 3);
        List<double> marks = [0, lengthMm, .. beds.SelectMany(bed => new[] { bed.FromMm, bed.ToMm })];
        var holds = element.StaticBar is { } system
            ? HoldsOf(system, path!)
            : element.Supports.Select(on => (on.XMm, Fixity: (Fixity?)Fixity.Roller));
        bool IsOnBed(double xMm) => beds.Any(bed => bed.FromMm <= xMm && xMm <= bed.ToMm);
        foreach (var (xMm, fixity) in holds.Where(hold => hold.Fixity is null || !IsOnBed(hold.XMm)))
        {
            marks.Add(xMm);
            if (fixity is { } support)
            {
                support.Draw(sketch, At(xMm, y));
            }
            else
            {
                Fixity.DrawHinge(sketch, At(xMm, y));
            }
        }

        sketch.Chain([.. marks.Order().DistinctBy(xMm => Math.Round(xMm)).Select(xMm => (At(xMm, y + 36), xMm))], new(0, -8));
        sketch.Height = y + 42;
    }

    /// <summary>Supports, and without a fixity the hinges and the joints with other bars.</summary>
    private static IEnumerable<(double XMm, Fixity? Fixity)> HoldsOf(StaticBar system, BarPath path)
    {
        var (frame, bar) = (system.Frame, system.Frame.Bars[system.Bar]);
        var supports = Fixity.SupportsOf(frame).ToLookup(support => support.Node);
        var joined = frame.Joints.Where(joint => joint.B is not null).SelectMany(joint => new[] { joint.A, joint.B!.Value })
            .Concat(frame.Bars.Where((_, other) => other != system.Bar).SelectMany(other => other.Nodes))
            .Concat(bar.Hinges.Select(hinge => hinge.Node)).ToHashSet();
        foreach (var (node, xMm) in bar.Nodes.Zip(path.PlacesMm))
        {
            // On a slope, whatever holds the member up holds it across.
            var axes = path.AxesAt(xMm);
            var fixity = Fixity.Of(supports[node], axes.X.Plan.Length < 0.17 ? axes : Axes.From(axes.X.Plan, Vec3.UnitZ));
            if (fixity.HoldsUp || fixity.HoldsSideways)
            {
                yield return (xMm, fixity);
            }

            if (joined.Contains(node))
            {
                yield return (xMm, null);
            }
        }
    }
}
