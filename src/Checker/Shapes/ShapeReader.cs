using IfcTimberCheck.DesignCore.Checks;
using IfcTimberCheck.DesignCore.Materials;
using IfcTimberCheck.DesignCore.Members;
using IfcTimberCheck.DesignCore.Shapes;
using IfcTimberCheck.IfcImport.Geometry;

namespace IfcTimberCheck.Checker.Shapes;

/// <summary>Hangs on a member's design what its solid shows, and lists what no rule covers.</summary>
internal sealed class ShapeReader(MemberProfile profile, MemberDesign design)
{
    private const double WidestDrillingMm = 50;

    private readonly MeasuredShape solid = profile.Shape;
    private readonly SolidStations stations = new(profile, design);
    private readonly List<Irregularity> uncovered = [];
    private readonly List<Interval> plainHoles = [];

    /// <param name="design">Its stations run along the centre line if it has that line's length, and otherwise along the axis.</param>
    public static (MemberDesign Design, List<SkippedCheck> Skipped) Read(MemberProfile profile, MemberDesign design, ShapeContext context)
    {
        if (profile.IsUniform && context.Seats.Count == 0 && !profile.HasEndCuts)
        {
            return (design, []);
        }

        var reader = new ShapeReader(profile, design);
        var shape = reader.Read(context);
        var shaped = profile.IsUniform && shape.Notches.Count == 0 ? design
            : design with { Shape = context.Settings.AppliedTo(shape), SectionAt = xMm => reader.SectionAt(shape, xMm) };
        return (shaped, Irregularity.Skipped(reader.uncovered));
    }

    private MemberShape Read(ShapeContext context)
    {
        var shape = stations.Outline() with { StepsMm = solid.IsBent ? [] : [.. profile.StationsMm.Select(x => stations.StationOf(x))] };
        var isRound = solid.Form == SectionForm.Round;
        if (isRound || !NetRectangle.IsAdequateFor(solid.TypicalSection) || profile.View is { IsInPlan: true })
        {
            // The rules are made for rectangles. A pole tapers with its grain.
            uncovered.AddRange(profile.Irregularities.Where(found => found.Kind != IrregularityKind.Taper || !isRound));
            return shape;
        }

        return WithEdges(shape) with
        {
            Notches = new NotchReader(profile, design, stations, uncovered).Read(context.Seats).ConvertAll(notch =>
                notch with { IsInJoint = context.JointsMm.Any(xMm => Holds(notch, xMm)) }),
            Holes = profile.IsUniform ? [] :
            [
                .. HoleSearch.In(solid)
                .Where(opening => opening is { IsPlain: true, Across.Size: > WidestDrillingMm } || !context.IsDrilled(opening.Along))
                    .Select(opening => HoleOf(opening, context.IsBeam)).OfType<Hole>(),
            ],
            OffsetSections = [.. OffsetSections()],
        };
    }

    // A notched end that hangs in a joint still splits under its shear.
    private bool Holds(Notch notch, double jointMm) => notch is { IsAtEnd: false, IsInferred: false }
        && jointMm > notch.StartMm - 2 * solid.HeightMm && jointMm < notch.EndMm + 2 * solid.HeightMm;

    private MemberShape WithEdges(MemberShape shape)
    {
        if (profile.View is not { } view)
        {
            return shape;
        }

        if (!solid.IsBent)
        {
            // Where the width tapers, the side faces are the cut ones.
            uncovered.AddRange(profile.Irregularities.Where(found => found.Kind == IrregularityKind.Taper
                && Math.Abs(profile.SliceAt(found.FromMm + 1).WidthMm - profile.SliceAt(found.ToMm - 1).WidthMm) > 2));
            return TaperSearch.AddTo(shape, view, stations.StationOf);
        }

        var (curved, isCovered) = new CurveSearch(shape, view, stations.StationOf).Read();
        uncovered.AddRange(isCovered && !design.Timber.Product.IsSolid() ? [] : profile.Irregularities);
        return curved;
    }

    private Hole? HoleOf(Opening opening, bool isBeam)
    {
        var (along, across, isRound, isPlain) = opening;
        if (!isPlain)
        {
            uncovered.AddRange(profile.Irregularities.Where(found => solid.IsBent
                || (found.Kind == IrregularityKind.Hole && found.FromMm < along.To && along.From < found.ToMm)));
            return null;
        }

        plainHoles.Add(along);
        var (line, centre) = (profile.CentreLine, solid.PointAt(along.Middle) + solid.Axes.Z * across.Middle);
        var nearestMm = solid.IsBent ? line.StationOf(centre) : line.StationAtX(along.Middle);
        var xMm = stations.StationOf(new Vec3(along.Middle, across.Middle, 0));
        var hole = isRound
            ? Hole.Round(xMm, Math.Round(Math.Max(along.Size, across.Size), 1))
            : new(xMm, along.Size, across.Size, IsRound: false);
        var up = solid.IsBent ? line.AxesAt(nearestMm).Z : solid.Axes.Z;
        return hole with { OffsetMm = Math.Round((centre - line.PointAt(nearestMm)).Dot(up), 1), IsOutsideBeam = !isBeam };
    }

    // The net section covers housings, mortises and slots. One that leaves no section at all is no carpentry.
    private IEnumerable<OffsetSection> OffsetSections()
    {
        foreach (var loss in profile.Irregularities.Where(found => found.Kind == IrregularityKind.OtherLoss))
        {
            var (xMm, least) = profile.Between.Where(at => at.XMm >= loss.FromMm && at.XMm <= loss.ToMm).MinBy(at => at.Section.AreaMm2);
            if (least.IsEmpty)
            {
                uncovered.Add(loss);
            }
            else if (loss.FromMm > profile.Between[0].XMm && loss.ToMm < profile.Between[^1].XMm)
            {
                var middleMm = (profile.EdgeAt(Edge.Upper, xMm) + profile.EdgeAt(Edge.Lower, xMm)) / 2;
                yield return new(stations.StationOf(xMm), profile.SectionAt(xMm), least.Centroid.Y, least.Centroid.Z - middleMm);
            }
        }
    }

    private CrossSection SectionAt(MemberShape shape, double stationMm)
    {
        var (xMm, net) = (stations.XOf(stationMm), shape.NetAt(stationMm));
        foreach (var hole in plainHoles)
        {
            if (xMm >= hole.From - 0.1 && xMm <= hole.To + 0.1)
            {
                return net;
            }
        }

        // A slice through a bent member is not square to its axis, and tells only its width.
        var sliced = profile.SectionAt(xMm);
        return solid.IsBent ? net with { WidthMm = Math.Min(net.WidthMm, sliced.WidthMm) }
            : sliced with { HeightMm = sliced.IsRound ? sliced.HeightMm : Math.Min(sliced.HeightMm, net.HeightMm) };
    }
}
