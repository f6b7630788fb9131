using IfcTimberCheck.DesignCore.Members;
using IfcTimberCheck.DesignCore.Shapes;
using IfcTimberCheck.IfcImport.Geometry;

namespace IfcTimberCheck.Checker.Shapes;

/// <summary>A corner of a centre line.</summary>
/// <param name="StationMm">The length of the line up to here.</param>
/// <param name="Section">Without notches and holes; in a bent member square to its hollow edge.</param>
internal readonly record struct CentrePoint(Vec3 Position, double StationMm, CrossSection Section);

/// <summary>
/// The line through the centres of a member's gross sections, from tip to tip in the sense of its X. Stations are lengths along
/// this line. In a straight prism they are <see cref="MeasuredShape.XOf"/>; in a taper or a curve they are longer.
/// </summary>
internal sealed class CentreLine
{
    private const int StepsAlongCurve = 48;
    private const double ToleranceMm = 2;

    private readonly MeasuredShape shape;
    private readonly bool isInPlan;

    // The corners hold X and Y of the side view, and the depth in that view as Z.
    private CentreLine(MeasuredShape shape, List<Vec3> corners, bool isInPlan)
    {
        (this.shape, this.isInPlan) = (shape, isInPlan);
        var (points, station) = (new CentrePoint[corners.Count], 0.0);
        for (var i = 0; i < points.Length; i++)
        {
            station += i == 0 ? 0 : (corners[i] - corners[i - 1]).Plan.Length;
            var depth = Math.Max(1, corners[i].Z);
            var position = shape.PointAt(corners[i].X) + (isInPlan ? shape.Axes.Y : shape.Axes.Z) * corners[i].Y;
            points[i] = new(position, station, shape.Form == SectionForm.Round ? CrossSection.Round(depth)
                : isInPlan ? new(depth, shape.HeightMm)
                : new(shape.WidthMm, depth));
        }

        Points = points;
    }

    /// <summary>Two for a straight prism. Place and section run straight between neighbours.</summary>
    public CentrePoint[] Points { get; }

    public double LengthMm => Points[^1].StationMm;

    public static CentreLine Straight(MeasuredShape shape) =>
        new(shape, [new(0, 0, shape.HeightMm), new(shape.LengthMm, 0, shape.HeightMm)], isInPlan: false);

    public static CentreLine Between(SideView view, MeasuredShape shape) =>
        new(shape, Polyline.Simplified(shape.IsBent ? AlongCurve(view) : AlongTaper(view, shape.LengthMm), ToleranceMm), view.IsInPlan);

    /// <summary>The station nearest to a point.</summary>
    public double StationOf(Vec3 point)
    {
        var (piece, share, _) = Polyline.Nearest(Positions, point, runsOn: false);
        return Linear.At(Points[piece].StationMm, Points[piece + 1].StationMm, share);
    }

    /// <summary>The station at which the line has this <see cref="MeasuredShape.XOf"/>.</summary>
    public double StationAtX(double xMm) => Math.Clamp(Polyline.YAt(StationsOverX, xMm), 0, LengthMm);

    public Vec3 PointAt(double stationMm)
    {
        var (from, to, share) = Around(stationMm);
        return from.Position + (to.Position - from.Position) * share;
    }

    public CrossSection SectionAt(double stationMm)
    {
        var (from, to, share) = Around(stationMm);
        return from.Section with
        {
            WidthMm = Linear.At(from.Section.WidthMm, to.Section.WidthMm, share),
            HeightMm = Linear.At(from.Section.HeightMm, to.Section.HeightMm, share),
        };
    }

    /// <summary>
    /// X along the line. The axis across the plane of the bend is the member's own, so Z stays on one side of the member.
    /// </summary>
    public Axes AxesAt(double stationMm)
    {
        var (from, to, _) = Around(stationMm);
        var x = to.Position - from.Position;
        return Axes.From(x, isInPlan ? shape.Axes.Z : x.Cross(shape.Axes.Y));
    }

    private Vec3[] Positions => field ??= Array.ConvertAll(Points, point => point.Position);

    private List<Vec3> StationsOverX => field ??= [.. Points.Select(point => new Vec3(shape.XOf(point.Position), point.StationMm, 0))];

    private static List<Vec3> AlongTaper(SideView view, double lengthMm) =>
    [
        .. view.Upper[1..^1].Concat(view.Lower[1..^1]).Select(corner => corner.X).Append(0).Append(lengthMm).Order().Distinct().Select(x =>
        {
            var (top, bottom) = (Polyline.YAt(view.Upper, x), Polyline.YAt(view.Lower, x));
            return new Vec3(x, (top + bottom) / 2, top - bottom);
        }),
    ];

    // From each point of the bulging edge the shortest way leads square onto the hollow edge, and these ways never cross.
    private static List<Vec3> AlongCurve(SideView view)
    {
        var (outer, inner) = view.HollowEdge == Edge.Lower ? (view.Upper, view.Lower) : (view.Lower, view.Upper);
        var stepMm = (outer[^1] - outer[0]).Length / StepsAlongCurve;
        var corners = new List<Vec3> { Across(outer[0]) };
        foreach (var (from, to) in outer.Zip(outer.Skip(1)))
        {
            var steps = (int)Math.Ceiling((to - from).Length / stepMm);
            corners.AddRange(Enumerable.Range(1, steps).Select(i => Across(from + (to - from) * i / steps)));
        }

        corners = Polyline.Simplified(corners, ToleranceMm);
        corners[0] = Tip(corners[1], corners[0], view.CutUpper.Concat(view.CutLower).Where(point => point.X < corners[1].X));
        corners[^1] = Tip(corners[^2], corners[^1], view.CutUpper.Concat(view.CutLower).Where(point => point.X > corners[^2].X));
        return corners;

        Vec3 Across(Vec3 point)
        {
            var foot = Polyline.Nearest(inner, point).Point;
            return ((point + foot) / 2) with { Z = (point - foot).Length };
        }
    }

    // The last piece, carried on as far as there is material.
    private static Vec3 Tip(Vec3 inner, Vec3 last, IEnumerable<Vec3> outline)
    {
        var step = (last - inner).Plan;
        var share = outline.Select(point => step.Dot(point - inner) / step.Dot(step)).Append(1).Max();
        var tip = inner + (last - inner) * share;
        return tip with { Z = Math.Max(tip.Z, last.Z / 2) };
    }

    private (CentrePoint From, CentrePoint To, double Share) Around(double stationMm)
    {
        var next = 1;
        while (next < Points.Length - 1 && Points[next].StationMm < stationMm)
        {
            next++;
        }

        var (from, to) = (Points[next - 1], Points[next]);
        return (from, to, to.StationMm > from.StationMm
            ? Math.Clamp((stationMm - from.StationMm) / (to.StationMm - from.StationMm), 0, 1)
            : 0);
    }
}
