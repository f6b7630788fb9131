using IfcTimberCheck.IfcImport.Geometry;
using IfcTimberCheck.IfcImport.Model;
using IfcTimberCheck.IfcImport.Step;

namespace IfcTimberCheck.IfcImport.Analysis;

/// <summary>Turns each structural action into loads on bars and nodes. One that names no item acts on what lies at its place.</summary>
internal sealed class ActionReader
{
    private const double NearMm = 10;
    private const int CurveSteps = 16;

    private static readonly Text Misses = new(
        "a load lies on no bar and is left out", "eine Last liegt auf keinem Stab und bleibt unberücksichtigt");

    private readonly AnalysisSource source;
    private readonly ItemReader items;
    private readonly Dictionary<int, StepValue> targets = [];

    public ActionReader(AnalysisSource source, ItemReader items)
    {
        (this.source, this.items) = (source, items);
        source.ForEach(relation => targets[relation[5].Id()] = relation[4], "IFCRELCONNECTSSTRUCTURALACTIVITY");
        source.ForEach(action => Loads[action.Id] = [.. AtPoint(action)], "IFCSTRUCTURALPOINTACTION");
        source.ForEach(action => Loads[action.Id] = [.. AlongCurve(action)], "IFCSTRUCTURALLINEARACTION", "IFCSTRUCTURALCURVEACTION");
        source.ForEach(action => Loads[action.Id] = [.. OverSurface(action)], "IFCSTRUCTURALPLANARACTION", "IFCSTRUCTURALSURFACEACTION");
        source.ForEach(NoteSurface, "IFCSTRUCTURALSURFACEMEMBER");
    }

    /// <summary>By the action's entity number.</summary>
    public Dictionary<int, List<AnalysisLoad>> Loads { get; } = [];

    public AnalysisBar? BarOf(StepEntity activity) => targets.TryGetValue(activity.Id, out var target) ? items.Bar(target.Id()) : null;

    public static bool IsLocal(StepEntity activity) => activity[8].Word() == "LOCAL_COORDS";

    /// <summary>The items of a load configuration at their places; without places, evenly from end to end.</summary>
    public List<(double XMm, StepEntity Load)> Samples(StepEntity load, double lengthMm)
    {
        List<StepEntity> values = load.Type == "IFCSTRUCTURALLOADCONFIGURATION" ? [.. AnalysisSource.EntitiesIn(load[1])] : [load, load];
        var isPlaced = load.Type == "IFCSTRUCTURALLOADCONFIGURATION" && load[2].IsSet;
        return [.. values.Select(
            (value, i) => (isPlaced ? source.Coordinates.Length(load[2][i][0]) : lengthMm * i / Math.Max(1, values.Count - 1), value))
            .OrderBy(sample => sample.Item1)];
    }

    private StepEntity? TargetOf(StepEntity action) => targets.TryGetValue(action.Id, out var target) ? target.Entity() : null;

    private Axes GlobalAxes(StepEntity action) => source.GlobalAxes(action[5].IsSet ? action : TargetOf(action) ?? action);

    private bool IsProjected(StepEntity action) => !IsLocal(action) && action[source.IsIfc2x3 ? 11 : 10].Word() == "PROJECTED_LENGTH";

    private List<AnalysisLoad> Lost(StepEntity action, Text cause)
    {
        var id = targets.TryGetValue(action.Id, out var target) ? target.Id() : 0;
        source.Gaps.Add(new(cause, items.Bar(id) is not null || items.Nodes.ContainsKey(id) ? [id] : [], LosesLoad: true));
        return [];
    }

    private List<AnalysisLoad> OfUnknownKind(StepEntity action, StepEntity load) =>
        Lost(action, Text.Of($"a load of the kind {load.Type} is left out", $"eine Last der Art {load.Type} bleibt unberücksichtigt"));

    private List<AnalysisLoad> AtPoint(StepEntity action)
    {
        var (load, target) = (action[7].Entity(), TargetOf(action));
        if (!load.Type.StartsWith("IFCSTRUCTURALLOADSINGLEFORCE", StringComparison.Ordinal))
        {
            return OfUnknownKind(action, load);
        }

        if (target is not null && items.Nodes.TryGetValue(target.Id, out var node))
        {
            return [Single(action, load, node.Id, 0, node.Axes)];
        }

        if (source.PointOf(action) is not { } at)
        {
            return Lost(action, Misses);
        }

        var bar = BarOf(action) ?? items.BarsNear(Box.Around(at).Grow(NearMm)).Find(near => near.DistanceTo(at) <= NearMm);
        var xMm = bar is null ? 0 : Math.Clamp(bar.XOf(at), 0, bar.LengthMm);
        var joint = BarOf(action) is null ? bar?.Joints.FirstOrDefault(one => Math.Abs(one.XMm - xMm) <= NearMm) : null;
        return bar is null ? Lost(action, Misses) : [Single(action, load, joint?.NodeId ?? bar.Id, joint is null ? xMm : 0, bar.Axes)];
    }

    private AnalysisLoad Single(StepEntity action, StepEntity load, int itemId, double xMm, Axes local)
    {
        var axes = IsLocal(action) ? local : GlobalAxes(action);
        var force = axes.ToGlobal(source.Vector(load, 1, Measure.Force));
        return new(itemId, xMm, xMm, force, force, axes.ToGlobal(source.Vector(load, 4, Measure.Moment)));
    }

    private List<AnalysisLoad> AlongCurve(StepEntity action)
    {
        var (own, target) = (BarOf(action), TargetOf(action));
        if ((source.EdgeOf(action) ?? (target is null ? null : source.EdgeOf(target))) is not var (start, end, _)
            || (end - start).Length == 0)
        {
            return Lost(action, Misses);
        }

        var (along, samples) = ((end - start).Unit(), CurveSamples(action, (end - start).Length));
        var bars = own is not null ? [own] : items.BarsNear(Box.Around(start, end).Grow(NearMm))
            .FindAll(bar => (bar.Start - start).Across(along).Length <= NearMm && (bar.End - start).Across(along).Length <= NearMm);
        if (samples.TrueForAll(sample => sample.Load.Type == "IFCSTRUCTURALLOADSINGLEFORCE"))
        {
            return [.. samples.SelectMany(
                sample => start + along * sample.XMm is var at && (own ?? bars.Find(bar => bar.DistanceTo(at) <= NearMm)) is { } bar
                ? [Single(action, sample.Load, bar.Id, Math.Clamp(bar.XOf(at), 0, bar.LengthMm), bar.Axes)]
                : Lost(action, Misses))];
        }

        if (samples.Find(sample => sample.Load.Type != "IFCSTRUCTURALLOADLINEARFORCE").Load is { } other)
        {
            return OfUnknownKind(action, other);
        }

        var loads = (from bar in bars
                     from step in samples.Zip(samples.Skip(1))
                     select Stretch(
                         action, bar, (start + along * step.First.XMm, step.First), (start + along * step.Second.XMm, step.Second)))
            .SelectMany(pieces => pieces).ToList();
        var coveredMm = loads.Where(load => load.ToMm > load.FromMm).Sum(load => load.ToMm - load.FromMm);
        return Math.Abs(coveredMm - (samples[^1].XMm - samples[0].XMm)) <= 2 * NearMm ? loads : [.. loads, .. Lost(action, Misses)];
    }

    // A parabola or a sine is given by its peak, and becomes a polygon.
    private List<Sample> CurveSamples(StepEntity action, double lengthMm)
    {
        var (load, shape) = (action[7].Entity(), source.IsIfc2x3 ? null : action[11].Word());
        if (action.Type == "IFCSTRUCTURALLINEARACTIONVARYING")
        {
            List<StepEntity> values = [load, .. AnalysisSource.EntitiesIn(action[13])];
            source.AddGap(
                new("the values of a varying load are spread evenly", "die Werte einer veränderlichen Last werden gleichmäßig verteilt"),
                BarOf(action) is { } bar ? [bar.Id] : []);
            return [.. values.Select((value, i) => new Sample(lengthMm * i / Math.Max(1, values.Count - 1), value, 1))];
        }

        return shape is "PARABOLA" or "SINUS"
            ? [.. Enumerable.Range(0, CurveSteps + 1).Select(i => (double)i / CurveSteps)
                .Select(t => new Sample(lengthMm * t, load, shape == "SINUS" ? double.SinPi(t) : 4 * t * (1 - t)))]
            : Samples(load, lengthMm).ConvertAll(sample => new Sample(sample.XMm, sample.Load, 1));
    }

    // The part of a linear step that lies on a bar. A moment per length is gathered at points.
    private IEnumerable<AnalysisLoad> Stretch(
        StepEntity action, AnalysisBar bar, (Vec3 At, Sample Value) first, (Vec3 At, Sample Value) second)
    {
        var (a, b, axes) = (bar.XOf(first.At), bar.XOf(second.At), IsLocal(action) ? bar.Axes : GlobalAxes(action));
        var (fromMm, toMm) = (Math.Max(0, Math.Min(a, b)), Math.Min(bar.LengthMm, Math.Max(a, b)));
        if (toMm - fromMm < 1e-3)
        {
            yield break;
        }

        yield return new(bar.Id, fromMm, toMm, Value(fromMm, 1, Measure.LineForce), Value(toMm, 1, Measure.LineForce));
        for (var i = 0; i < CurveSteps; i++)
        {
            var xMm = Linear.At(fromMm, toMm, (i + 0.5) / CurveSteps);
            if (Value(xMm, 4, Measure.LineMoment) is { Length: > 0 } moment)
            {
                yield return new(bar.Id, xMm, xMm, default, default, moment * ((toMm - fromMm) / CurveSteps));
            }
        }

        Vec3 Value(double xMm, int attribute, Measure measure)
        {
            var share = (xMm - a) / (b - a);
            var value = source.Vector(first.Value.Load, attribute, measure) * (first.Value.Factor * (1 - share))
                + source.Vector(second.Value.Load, attribute, measure) * (second.Value.Factor * share);
            return axes.ToGlobal(IsProjected(action) ? Projected(value, axes, direction => bar.Axes.X.Cross(direction).Length) : value);
        }
    }

    private static Vec3 Projected(Vec3 value, Axes axes, Func<Vec3, double> shareSeenAlong) =>
        new(value.X * shareSeenAlong(axes.X), value.Y * shareSeenAlong(axes.Y), value.Z * shareSeenAlong(axes.Z));

    private List<AnalysisLoad> OverSurface(StepEntity action)
    {
        var load = action[7].Entity();
        if (load.Type != "IFCSTRUCTURALLOADPLANARFORCE" || action.Type == "IFCSTRUCTURALPLANARACTIONVARYING")
        {
            return OfUnknownKind(action, load);
        }

        if ((source.FaceOf(action) ?? (TargetOf(action) is { } target ? source.FaceOf(target) : null)) is not var (corners, plane)
            || LoadedFace.Of(corners, items) is not { } face || (IsLocal(action) && plane is null))
        {
            return Lost(action, Misses);
        }

        var (axes, value) = (IsLocal(action) ? plane!.Value : GlobalAxes(action), source.Vector(load, 1, Measure.AreaForce));
        var loads = face.Spread(
            axes.ToGlobal(IsProjected(action) ? Projected(value, axes, direction => Math.Abs(face.Normal.Dot(direction))) : value));
        source.AddGap(
            new("a surface load is spread one way, by tributary width", "eine Flächenlast wird einachsig nach Einzugsbreite verteilt"),
            [.. face.Bars.Select(bar => bar.Id)]);
        return loads;
    }

    private void NoteSurface(StepEntity surface)
    {
        var near = source.FaceOf(surface) is var (corners, _) ? items.BarsNear(Box.Around(corners).Grow(LoadedFace.ReachMm)) : null;
        if (near is not [])
        {
            source.AddGap(
                new(
                    "the stiffness and the weight of surface members are left out",
                    "Steifigkeit und Gewicht von Flächenbauteilen bleiben unberücksichtigt"),
                near?.ConvertAll(bar => bar.Id) ?? []);
        }
    }

    private readonly record struct Sample(double XMm, StepEntity Load, double Factor);
}
