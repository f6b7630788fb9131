using IfcTimberCheck.DesignCore.Actions;
using IfcTimberCheck.DesignCore.Checks;
using IfcTimberCheck.DesignCore.Materials;
using IfcTimberCheck.DesignCore.Members;
using IfcTimberCheck.DesignCore.Statics;

namespace IfcTimberCheck.DesignCore.Frames;

/// <summary>
/// The movements that no member shows between its own supports: the sag of a plane truss between the places where it stands,
/// and the sway of a frame's legs. Sway and overhangs have the limits of a cantilever.
/// </summary>
internal sealed class WholeDeflections(FrameDesign design, BarLine[] lines)
{
    /// <summary>The sines of the slopes from which a member is a leg (60°), and up to which it is a chord (15°).</summary>
    private const double Steep = 0.86, Level = 0.26;

    /// <summary>Anything shorter is a detail of a support.</summary>
    private const double ShortestMm = 1000;

    /// <summary>A joint nearer than this share of a span to its end stands over the support.</summary>
    private const double EndShare = 0.05;

    private const double TrussSlenderness = 4;
    private const double NoiseMm = 1e-3;

    private static readonly CheckKind SwayInst = new("sway-inst", new("Instantaneous sway", "Anfangsverschiebung, waagerecht"));
    private static readonly CheckKind SwayFin = new("sway-fin", new("Final sway", "Endverschiebung, waagerecht"));
    private static readonly Text OfTheWhole = new("of the whole frame", "des gesamten Tragwerks");

    /// <summary>By the member that moves most.</summary>
    public List<Check>?[] Checks(Combinations combinations, IReadOnlyList<FrameState> states)
    {
        var (feet, checks) = (Feet(), new List<Check>?[design.Members.Count]);
        foreach (var gauge in Sags(feet).Concat(Sways(feet)))
        {
            AddChecks(checks, gauge, combinations, states);
        }

        return checks;
    }

    private static bool HoldsUp(Link link, Axes axes) =>
        (link.X > Link.Free && Math.Abs(axes.X.Z) > Level) || (link.Y > Link.Free && Math.Abs(axes.Y.Z) > Level)
        || (link.Z > Link.Free && Math.Abs(axes.Z.Z) > Level);

    private static Term Utilisation(Working w, string symbol, double sizeMm, double lengthMm, double divisor) =>
        w.Let(symbol, sizeMm, Unit.Mm) / w.Let("w_lim", w.Let("l", lengthMm, Unit.Mm) / divisor, Unit.Mm);

    private void AddChecks(List<Check>?[] checks, Gauge gauge, Combinations combinations, IReadOnlyList<FrameState> states)
    {
        var own = design.Members[gauge.Places[0].Member].Design;
        var (kDef, limits) = (own.ServiceClass.KDef(), own.DeflectionLimits);
        using var envelope = new Envelope(combinations, 2 * gauge.Places.Count, (k, row) => Write(gauge, states[k].Service, row));
        (CheckKind Kind, string Symbol, List<Combination> Combinations, double Divisor)[] criteria = gauge.IsSway
            ? [(SwayInst, "w_inst", combinations.Characteristic(), limits.Inst),
                (SwayFin, "w_fin", combinations.Characteristic(kDef), limits.Fin)]
            :
            [
                (MemberChecks.DeflectionInst, "w_inst", combinations.Characteristic(), limits.Inst),
                (MemberChecks.DeflectionFin, "w_fin", combinations.Characteristic(kDef), limits.Fin),
                (MemberChecks.DeflectionNetFin, "w_net,fin", own.Annex.NetFinalCombinations(combinations, kDef), limits.NetFin),
            ];
        foreach (var (kind, symbol, loadings, divisor) in criteria)
        {
            if (Worst(gauge, envelope, loadings) is ({ } combination, var place, var sizeMm))
            {
                var (lengthMm, allowed) = (gauge.LengthMm, gauge.IsCantilever ? divisor / 2 : divisor);
                (checks[place.Member] ??= []).Add(new(kind, "EN 1995-1-1 7.2", w => Utilisation(w, symbol, sizeMm, lengthMm, allowed))
                {
                    Combination = combination.ToString(),
                    XMm = place.XMm,
                    Note = gauge.IsSway ? null : OfTheWhole,
                });
            }
        }
    }

    private static (Combination? Combination, Place Place, double SizeMm) Worst(Gauge gauge, Envelope envelope, List<Combination> loadings)
    {
        (Combination? Combination, Place Place, double SizeMm) worst = (null, default, NoiseMm);
        foreach (var combination in loadings)
        {
            envelope.Combine(combination);
            for (var i = 0; i < gauge.Places.Count; i++)
            {
                var sizeMm = double.Hypot(envelope.Size(2 * i), envelope.Size(2 * i + 1));
                worst = sizeMm > worst.SizeMm * (1 + 1e-6) ? (combination, gauge.Places[i], sizeMm) : worst;
            }
        }

        return worst;
    }

    private void Write(Gauge gauge, FrameSolution solution, Span<double> row)
    {
        var (from, to) = (solution.DisplacementOf(gauge.FromNode), solution.DisplacementOf(gauge.ToNode));
        for (var i = 0; i < gauge.Places.Count; i++)
        {
            var (place, bar) = (gauge.Places[i], solution.Bars[design.Members[gauge.Places[i].Member].Bar]);
            var moved = bar.GlobalDisplacementAt(place.XMm) - from - (to - from) * place.Share;
            var along = bar.Axes.Y.Plan.Unit();
            (row[2 * i], row[2 * i + 1]) = gauge.IsSway ? (moved.Dot(along), moved.Dot(along.Cross(Vec3.UnitZ))) : (moved.Z, 0);
        }
    }

    /// <summary>The nodes that the ground holds upwards.</summary>
    private List<int> Feet()
    {
        var (nodes, feet) = (design.Frame.Nodes, new List<int>());
        for (var node = 0; node < nodes.Count; node++)
        {
            if (HoldsUp(nodes[node].Support, nodes[node].SupportAxes))
            {
                feet.Add(node);
            }
        }

        foreach (var joint in design.Frame.Joints)
        {
            if (joint.B is null && HoldsUp(joint.Link, joint.Axes) && !feet.Contains(joint.A))
            {
                feet.Add(joint.A);
            }
        }

        return feet;
    }

    private IEnumerable<Gauge> Sags(List<int> held)
    {
        if (FramePlane.NormalOf(design, lines) is not { } normal)
        {
            yield break;
        }

        var along = normal.Cross(Vec3.UnitZ);
        var feet = held.Select(node => new Foot(node, design.Frame.Nodes[node].At.Dot(along))).OrderBy(foot => foot.AlongMm).ToList();
        var points = PointsAlong(along);
        for (var i = 1; i < feet.Count; i++)
        {
            var (from, spanMm) = (feet[i - 1], feet[i].AlongMm - feet[i - 1].AlongMm);
            var within = spanMm > ShortestMm ? points.FindAll(point => ShareOf(point) is > EndShare and < 1 - EndShare) : [];
            if (within.Exists(point => point.IsJoint))
            {
                yield return new(within.ConvertAll(point => point.Place with { Share = ShareOf(point) }), from.Node, feet[i].Node, spanMm);
            }

            double ShareOf(Point point) => (point.AlongMm - from.AlongMm) / spanMm;
        }

        foreach (var (foot, outwards) in feet.Count == 0 ? [] : new[] { (feet[0], -1), (feet[^1], 1) })
        {
            var beyond = points.FindAll(point => point.IsJoint && outwards * (point.AlongMm - foot.AlongMm) > ShortestMm);
            if (beyond.Count > 0)
            {
                var reachMm = beyond.Max(point => Math.Abs(point.AlongMm - foot.AlongMm));
                yield return new(beyond.ConvertAll(point => point.Place), foot.Node, foot.Node, reachMm) { IsCantilever = true };
            }
        }
    }

    // Where each member is held, and for a chord also between those places.
    private List<Point> PointsAlong(Vec3 along)
    {
        List<Point> points = [];
        for (var m = 0; m < design.Members.Count; m++)
        {
            var slope = Math.Abs(lines[design.Members[m].Bar].Axes.X.Z);
            foreach (var span in slope < Steep ? Stretch.Of(design.Members[m].Design) : [])
            {
                for (var quarter = 0; quarter <= 4 && !span.IsCantilever; quarter += slope < Level ? 1 : 4)
                {
                    var place = new Place(m, span.StartMm + span.LengthMm * quarter / 4);
                    points.Add(new(place, quarter % 4 == 0, PointAt(place).Dot(along)));
                }
            }
        }

        return points;
    }

    private IEnumerable<Gauge> Sways(List<int> held)
    {
        var (feet, isOnBar) = (held.ToHashSet(), new bool[design.Frame.Nodes.Count]);
        foreach (var node in design.Frame.Bars.SelectMany(bar => bar.Nodes))
        {
            isOnBar[node] = true;
        }

        // A foot without a bar is a shoe, and what is joined to it stands in it.
        var shoes = held.FindAll(node => !isOnBar[node]).ToHashSet();
        feet.UnionWith(design.Frame.Joints.Where(joint => joint.B is { } other && shoes.Contains(other)).Select(joint => joint.A));
        return Enumerable.Range(0, 2 * design.Members.Count).Select(i => LegOf(i / 2, i % 2 == 0 ? 1 : -1, feet)).OfType<Gauge>();
    }

    /// <summary>The steep stretch that rises from a foot at or next to one end of a member.</summary>
    /// <param name="step">1 from the member's start, −1 from its end.</param>
    private Gauge? LegOf(int member, int step, HashSet<int> feet)
    {
        var (nodes, line) = (design.Frame.Bars[design.Members[member].Bar].Nodes, lines[design.Members[member].Bar]);
        var (end, otherEnd) = step > 0 ? (0, nodes.Count - 1) : (nodes.Count - 1, 0);
        var foot = feet.Contains(nodes[end]) ? end : end + step;
        var (head, places) = (foot, new List<Place>());
        while (feet.Contains(nodes[foot]) && head != otherEnd && step * line.AxesOf(Math.Min(head, head + step)).X.Z > Steep)
        {
            head += step;
            places.Add(new(member, line.NodesMm[head]));
        }

        var footAt = design.Frame.Nodes[nodes[foot]].At;
        var heightMm = design.Frame.Nodes[nodes[head]].At.Z - footAt.Z;
        return heightMm > ShortestMm && !IsEndOfTruss(member, footAt, heightMm)
            ? new(places, nodes[foot], nodes[foot], heightMm) { IsCantilever = true, IsSway = true }
            : null;
    }

    // A short post on the end of a long chord turns as its truss sags, which is no sway.
    private bool IsEndOfTruss(int leg, Vec3 foot, double heightMm) => design.Members.Where((_, m) => m != leg).Any(other =>
        lines[other.Bar].LengthMm > TrussSlenderness * heightMm
        && design.Frame.Bars[other.Bar].Nodes.Any(node => (design.Frame.Nodes[node].At - foot).Length < other.Design.Section.HeightMm));

    private Vec3 PointAt(Place place)
    {
        var bar = design.Members[place.Member].Bar;
        var piece = lines[bar].PieceAt(place.XMm, Side.After);
        return design.Frame.Nodes[design.Frame.Bars[bar].Nodes[piece]].At
            + lines[bar].AxesOf(piece).X * (place.XMm - lines[bar].NodesMm[piece]);
    }

    /// <param name="Share">How far it lies from the gauge's first node to its second.</param>
    private readonly record struct Place(int Member, double XMm, double Share = 0);

    private sealed record Foot(int Node, double AlongMm);

    private readonly record struct Point(Place Place, bool IsJoint, double AlongMm);

    /// <summary>Places whose movement is measured from the line between two nodes.</summary>
    private sealed record Gauge(List<Place> Places, int FromNode, int ToNode, double LengthMm)
    {
        public bool IsCantilever { get; init; }

        public bool IsSway { get; init; }
    }
}
