using IfcTimberCheck.Checker.LoadPath;
using IfcTimberCheck.Checker.Loads;
using IfcTimberCheck.Checker.Systems;
using IfcTimberCheck.DesignCore.Actions;
using IfcTimberCheck.DesignCore.Frames;
using IfcTimberCheck.DesignCore.Members;
using IfcTimberCheck.DesignCore.Statics;

namespace IfcTimberCheck.Checker.Fixes;

/// <summary>A member of the model in another size. It keeps its axis and its supports, and each cut keeps its depth.</summary>
internal sealed class Resizing(Member member, Size size)
{
    private readonly CrossSection old = MemberDesigns.SectionOf(member);

    /// <summary>How wide a member may get before it overhangs a seat. A seat that it overhangs already stays as it is.</summary>
    public static double WidestSeatMm(Member member, Contact seat)
    {
        if (seat.On is not { } carrier || seat.WidthMm < member.WidthMm - 1)
        {
            return seat.WidthMm;
        }

        var centre = member.At(seat.XMm);
        var top = carrier.Crossings(centre, -Vec3.UnitZ).FirstOrDefault(stretch => stretch.ToMm > 0);
        var (from, to) = carrier.Around(centre - Vec3.UnitZ * (top.FromMm + 1), member.Side);
        return Math.Max(seat.WidthMm, Math.Min(2 * Math.Min(-from, to), 500));
    }

    public MemberDesign Of(MemberDesign design)
    {
        var sectionAt = design.SectionAt;
        return design with
        {
            Timber = size.Timber,
            Section = size.Section,
            Composite = size.Composite,
            SectionAt = sectionAt is null ? null : xMm => Grown(sectionAt(xMm)),
            Shape = design.Shape is not { } shape ? null : shape with
            {
                Outline = [.. shape.Outline.Select(point => (point.XMm, Grown(point.Section)))],
                OffsetSections = [.. shape.OffsetSections.Select(offset => offset with { Section = Grown(offset.Section) })],
                Apexes = [.. shape.Apexes.Select(apex => apex with { VolumeMm3 = apex.VolumeMm3 * size.Section.AreaMm2 / old.AreaMm2 })],
            },

            // One that was derived allows 2 h for a load on the upper edge.
            LateralTorsionalLengthMm = member.Settings.LateralTorsionalLengthMm
                ?? design.LateralTorsionalLengthMm + 2 * (size.Section.HeightMm - old.HeightMm),
        };
    }

    public Bearing Of(Bearing bearing)
    {
        var seat = bearing.IsOnUpperFace ? null : member.Supports.Find(support => Math.Abs(support.XMm - bearing.XMm) < 1);
        return seat is null || size.Section.WidthMm <= old.WidthMm ? bearing
            : bearing with { WidthMm = Math.Max(bearing.WidthMm, Math.Min(size.Section.WidthMm, WidestSeatMm(member, seat))) };
    }

    /// <summary>The system with this member's new stiffness, weight, eccentricities and bearings.</summary>
    public FrameDesign In(FrameDesign frame, int bar, bool selfWeight)
    {
        var (own, permanent) = (frame.Members[bar], new LoadCase(ActionKind.Permanent));
        var resized = own with
        {
            Design = Of(own.Design),
            Bearings = [.. own.Bearings.Select(contact => contact with { Bearing = Of(contact.Bearing) })],
        };
        var built = size.Composite?.Stiffness(resized.Design);
        return frame with
        {
            Frame = frame.Frame with
            {
                Bars = [.. frame.Frame.Bars.Select((other, i) => i == bar ? other.With(at => built ?? Stiffened(at)) : other)],
            },
            Members = [.. frame.Members.Select((other, i) => i == bar ? resized : other)],
            Loads =
            [
                .. frame.Loads.Select((loads, k) => (IReadOnlyList<BarLoad>)
                [
                    .. loads.Select(load => load.Bar == bar && member.IsUpright ? FurtherOut(load) : load),
                    .. selfWeight && frame.Cases[k] == permanent ? AddedWeight(bar, own.Design) : [],
                ]),
            ],
        };
    }

    private CrossSection Grown(CrossSection section) => section with
    {
        WidthMm = section.WidthMm + size.Section.WidthMm - old.WidthMm,
        HeightMm = section.HeightMm + size.Section.HeightMm - old.HeightMm,
    };

    private BarStiffness Stiffened(BarStiffness at)
    {
        var before = BarStiffness.Of(old, member.Timber.E0Mean, member.Timber.GMean, shearDeformation: true);
        var after = BarStiffness.Of(size.Section, size.Timber.E0Mean, size.Timber.GMean, shearDeformation: true);
        return new(
            at.EA * after.EA / before.EA,
            at.EIy * after.EIy / before.EIy,
            at.EIz * after.EIz / before.EIz,
            at.GIt * after.GIt / before.GIt,
            at.GAs * after.GAs / before.GAs);
    }

    // What hangs on a post's side moves outwards with that side.
    private BarLoad FurtherOut(BarLoad load)
    {
        var moment = member.Axes.ToLocal(load.Moment);
        var (deeper, wider) = (size.Section.HeightMm / old.HeightMm, size.Section.WidthMm / old.WidthMm);
        return load with { Moment = member.Axes.ToGlobal(new(moment.X, moment.Y * deeper, moment.Z * wider)) };
    }

    private IEnumerable<BarLoad> AddedWeight(int bar, MemberDesign before)
    {
        var areaMm2 = member.Shape.VolumeMm3 / member.LengthMm;
        var addedNPerMm = size.Composite?.WeightNPerMm - before.Composite?.WeightNPerMm
            ?? size.Timber.WeightNPerMm3 * (areaMm2 + size.Section.AreaMm2 - old.AreaMm2) - member.Timber.WeightNPerMm3 * areaMm2;
        var added = new SystemLoads();
        added.Add(bar, member, [new Load(ActionKind.Permanent, "", 0, member.LengthMm, -Vec3.UnitZ * addedNPerMm)], []);
        return added.OnBars().SelectMany(loads => loads);
    }
}
