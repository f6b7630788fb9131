using IfcTimberCheck.DesignCore.Shapes;

namespace IfcTimberCheck.Checker.Shapes;

/// <summary>The curved zones and cut edges of a member that is bent in the plane of its depth. The grain follows its hollow edge.</summary>
/// <param name="stationOf">From a point of the side view.</param>
internal sealed class CurveSearch(MemberShape shape, SideView view, Func<Vec3, double> stationOf)
{
    // A polygon with sharper corners than this is a crank, and a steeper ridge is beyond the equations of 6.4.3.
    private const double SharpestFacetRad = 0.3;
    private const double SteepestRidgeRad = 0.44;
    private const double LeastTaperMm = 10;

    private readonly List<Vec3> inner = view.HollowEdge == Edge.Lower ? view.Lower : view.Upper;
    private readonly List<Vec3> outer = view.HollowEdge == Edge.Lower ? view.Upper : view.Lower;

    /// <summary>The shape with what was found, and whether that covers every bend.</summary>
    public (MemberShape Shape, bool IsCovered) Read()
    {
        var zones = Bends().Select(ZoneOf).ToList();
        var apexes = zones.OfType<Apex>().ToList();
        var cuts = shape.Outline.Zip(shape.Outline.Skip(1))
            .Where(piece => Math.Abs(piece.Second.Section.HeightMm - piece.First.Section.HeightMm) > LeastTaperMm)
            .Select(piece => new CutEdge((Edge)(-(int)view.HollowEdge), piece.First.XMm, piece.Second.XMm, Math.Atan2(
                Math.Abs(piece.Second.Section.HeightMm - piece.First.Section.HeightMm), piece.Second.XMm - piece.First.XMm)))
            .Where(
                cut => !apexes.Exists(apex => apex.HasRidge && (cut.FromMm + cut.ToMm) / 2 is var x && x > apex.FromMm && x < apex.ToMm));
        return (shape with { Apexes = apexes, CutEdges = [.. cuts] }, zones.Count > 0 && apexes.Count == zones.Count);
    }

    // Through three points.
    private static double RadiusMm(Vec3 a, Vec3 b, Vec3 c) => (c - a).Length / (2 * Math.Abs(Math.Sin(Polyline.Turn(b - a, c - b))));

    private double PieceMm(int i) => (inner[i + 1] - inner[i]).Length;

    // Runs of corners that turn the same way, between straight legs. A leg is much longer than the facets beside it.
    private IEnumerable<(int First, int Last)> Bends() => Runs
        .Of(1, inner.Count - 2, i => PieceMm(i) <= 3 * Math.Max(PieceMm(i - 1), PieceMm(i + 1))
            && Polyline.TurnAt(inner, i) * Polyline.TurnAt(inner, i + 1) > 0)
        .Where(run => run.First < run.Last || !EndsASeat(run.First));

    // The level seat at the end of a cambered beam is no bend of its grain.
    private bool EndsASeat(int corner)
    {
        var depthMm = shape.GrossAt(stationOf(inner[corner])).HeightMm;
        return (corner == 1 && PieceMm(0) < depthMm) || (corner == inner.Count - 2 && PieceMm(corner) < depthMm);
    }

    private Apex? ZoneOf((int First, int Last) bend)
    {
        var (first, last) = bend;
        if (Enumerable.Range(first, last - first + 1).Any(i => Math.Abs(Polyline.TurnAt(inner, i)) > SharpestFacetRad))
        {
            return null;
        }

        // An arc that runs out at an end has no leg there.
        (first, last) = (first == 1 && last > 1 && PieceMm(0) < 2.1 * PieceMm(1) ? 0 : first,
            last == inner.Count - 2 && last > 1 && PieceMm(last) < 2.1 * PieceMm(last - 1) ? last + 1 : last);
        if (last - first < 2)
        {
            return null;
        }

        var (step, (fromMm, toMm)) = (Math.Max(1, (last - first) / 4), (stationOf(inner[first]), stationOf(inner[last])));
        var radiusMm = Enumerable.Range(first + step, last - first - 2 * step + 1)
            .Min(i => RadiusMm(inner[i - step], inner[i], inner[i + step]));
        var isHollow = (int)view.HollowEdge * Polyline.TurnAt(inner, bend.First) > 0;
        var (xMm, angleRad) = Ridge(Linear.At(fromMm, toMm, 0.15), Linear.At(fromMm, toMm, 0.85)) ?? ((fromMm + toMm) / 2, 0);
        return !isHollow || angleRad > SteepestRidgeRad ? null
            : new(xMm, fromMm, toMm, view.HollowEdge, angleRad, radiusMm, Apex.VolumeOf(shape, fromMm, toMm));
    }

    // One corner of the outer edge that turns far more than the others. A kink at the end of the zone only begins a taper.
    private (double XMm, double AngleRad)? Ridge(double fromMm, double toMm)
    {
        var corners = Enumerable.Range(1, outer.Count - 2)
            .Select(i => (XMm: stationOf(outer[i]), Turn: Math.Abs(Polyline.TurnAt(outer, i))))
            .Where(corner => corner.XMm > fromMm && corner.XMm < toMm).OrderByDescending(corner => corner.Turn).ToList();
        return corners is [var ridge, .. var others] && others.TrueForAll(other => other.Turn < ridge.Turn / 3)
            ? (ridge.XMm, ridge.Turn / 2)
            : null;
    }
}
