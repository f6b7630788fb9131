using IfcTimberCheck.DesignCore.Members;
using IfcTimberCheck.DesignCore.Shapes;
using IfcTimberCheck.IfcImport.Geometry;

namespace IfcTimberCheck.Checker.Shapes;

/// <summary>A member's notches: those that are cut, those that its seats imply, and slanted ends that it stands on.</summary>
/// <param name="uncovered">Takes the slanted ends that are no notch.</param>
internal sealed class NotchReader(MemberProfile profile, MemberDesign design, SolidStations stations, List<Irregularity> uncovered)
{
    // The sine of the steepest face that still bears as a level one.
    private const double Level = 0.2;

    private readonly MeasuredShape solid = profile.Shape;

    public List<Notch> Read(IReadOnlyList<PreparedBody> seats)
    {
        var notches = profile.IsUniform ? [] : Cut(Edge.Lower).Concat(Cut(Edge.Upper)).ToList();
        notches.AddRange(profile.View is null ? [.. Implied(seats, notches)] : []);
        notches.AddRange(solid.IsBent ? [] : [.. design.Supports.SelectMany(support => OverEndCuts(support, notches))]);
        return notches.ConvertAll(OnStations);
    }

    private double LossAt(Edge edge, ShapeStation at) =>
        (int)edge * (profile.EdgeAt(edge, at.XMm) - (edge == Edge.Upper ? at.Section.TopMm : at.Section.BottomMm));

    private IEnumerable<Notch> Cut(Edge edge)
    {
        var sections = profile.Between.Where(at => !at.Section.IsEmpty).ToList();
        foreach (var notch in NotchSearch.In(edge, sections.ConvertAll(at => new Vec3(at.XMm, LossAt(edge, at), 0))))
        {
            var widthMm = sections.Where(at => at.XMm >= notch.FromMm - 1 && at.XMm <= notch.ToMm + 1)
                .Where(at => LossAt(edge, at) > notch.LossMm / 2 && at.Section.GapsInDepth().Count == 0)
                .Select(at => at.Section.AreaMm2 / at.Section.HeightMm).Append(solid.WidthMm).Min();
            yield return notch with { RestWidthMm = widthMm < SectionForms.RectangleFill * solid.WidthMm ? widthMm : null };
        }
    }

    private IEnumerable<Notch> Implied(IReadOnlyList<PreparedBody> seats, List<Notch> cut)
    {
        var between = new Interval(profile.Between[0].XMm, profile.Between[^1].XMm);
        return seats.Select(seat => NotchSearch.Implied(solid, between, seat)).OfType<Notch>().Where(seat =>
            !cut.Exists(notch => notch.Edge == Edge.Lower && notch.LossAt(seat.FromMm) > seat.LossMm - NotchSearch.NegligibleMm));
    }

    // A slanted end is harmless unless the member leaves a bearing there with less than its depth. Then it is a sloped notch.
    private IEnumerable<Notch> OverEndCuts(MemberSupport support, List<Notch> found)
    {
        foreach (var (side, uncut) in new[] { (1, profile.Between[0]), (-1, profile.Between[^1]) })
        {
            var xMm = stations.XOf(support.XMm + side * support.ReachMm);
            var runMm = (uncut.XMm - xMm) * side;
            if (support.ReachMm == 0 || runMm <= 0 || xMm <= 0 || xMm >= solid.LengthMm)
            {
                continue;
            }

            var at = new ShapeStation(xMm, profile.SliceAt(xMm));
            var lossMm = uncut.Section.HeightMm - at.Section.HeightMm;
            if (at.Section.IsEmpty || lossMm <= 0.1 * uncut.Section.HeightMm)
            {
                continue;
            }

            // It stands on a level face: the cut itself, or the whole lower edge. Anything else is the face of a joint.
            var edge = LossAt(Edge.Lower, at) > LossAt(Edge.Upper, at) ? Edge.Lower : Edge.Upper;
            var face = edge == Edge.Upper ? solid.Axes.X : (solid.Axes.X * (side * runMm) - solid.Axes.Z * lossMm).Unit();
            if (Math.Abs(face.Z) <= Level && !found.Exists(notch => notch.Edge == edge && notch.LossAt(uncut.XMm) > 0))
            {
                yield return new(edge, xMm, xMm, lossMm) { RunBeforeMm = side > 0 ? null : runMm, RunAfterMm = side > 0 ? runMm : null };
            }
            else if (!found.Exists(notch => notch.IsAtEnd && notch.LossAt(uncut.XMm) > 0))
            {
                uncovered.Add(new(IrregularityKind.CutAtSupport, Math.Min(xMm, uncut.XMm), Math.Max(xMm, uncut.XMm)));
            }
        }
    }

    // A notch at an end takes in the slanted cut beyond it. Across a bent member the depth is measured square to the edge.
    private Notch OnStations(Notch notch)
    {
        var slope = solid.IsBent ? profile.EdgeAt(notch.Edge, notch.ToMm + 0.5) - profile.EdgeAt(notch.Edge, notch.ToMm - 0.5) : 0;
        return notch with
        {
            FromMm = notch.RunBeforeMm is null ? 0 : Corner(notch.FromMm),
            ToMm = notch.RunAfterMm is null ? design.LengthMm : Corner(notch.ToMm),
            LossMm = notch.LossMm / double.Hypot(1, slope),
        };

        double Corner(double xMm) => stations.StationOf(new Vec3(xMm, profile.EdgeAt(notch.Edge, xMm) - (int)notch.Edge * notch.LossMm, 0));
    }
}
