using IfcTimberCheck.DesignCore.Members;
using IfcTimberCheck.DesignCore.Shapes;
using IfcTimberCheck.IfcImport.Geometry;

namespace IfcTimberCheck.Checker.Shapes;

/// <summary>What the checks need of a member's shape: the net section at any place, and what net sections do not cover.</summary>
internal sealed class MemberProfile
{
    // About 11°. An end that is cut more gently is a taper.
    private const double GentlestEndCut = 0.2;

    // The corners of a cut that is a little askew lie this close together.
    private const double CornerMm = 3;
    private const int StepsAlongTaper = 8;

    private readonly MeasuredShape shape;

    private MemberProfile(MeasuredShape shape)
    {
        this.shape = shape;
        Between = BetweenEndCuts(shape);
        var full = shape.Form == SectionForm.Round ? CrossSection.Round(shape.HeightMm) : new CrossSection(shape.WidthMm, shape.HeightMm);
        IsUniform = !shape.IsBent && Between.All(station => AreAlike(NetSection(station.Section), full));
        Irregularities = IsUniform ? Array.Empty<Irregularity>() : IrregularitySearch.In(shape, [.. Between]);
        StationsMm = IsUniform ? [] : Places();
        View = shape.IsBent || Irregularities.Any(found => found.Kind == IrregularityKind.Taper) ? new(shape) : null;
        CentreLine = View is null ? CentreLine.Straight(shape) : CentreLine.Between(View, shape);
    }

    /// <summary>Whether the member has its full rectangle or circle all along, apart from slanted ends.</summary>
    public bool IsUniform { get; }

    /// <summary>The inner places where the section jumps or turns, and steps along tapers; ascending.</summary>
    public IReadOnlyList<double> StationsMm { get; }

    public IReadOnlyList<Irregularity> Irregularities { get; }

    public MeasuredShape Shape => shape;

    /// <summary>The stations between the slanted cuts of the ends.</summary>
    public IReadOnlyList<ShapeStation> Between { get; }

    public bool HasEndCuts => Between.Count < shape.Stations.Count;

    /// <summary>Null unless the member tapers or bends.</summary>
    public SideView? View { get; }

    public CentreLine CentreLine { get; }

    // Between the end cuts.
    private (double XMm, CrossSection Section)[] Net => field ??= [.. Between.Select(at => (at.XMm, NetSection(at.Section)))];

    public static MemberProfile Of(MeasuredShape shape) => new(shape);

    /// <summary>The net section; at a jump the smaller one. A slanted end has the section at which its cut begins.</summary>
    public CrossSection SectionAt(double xMm)
    {
        var net = Net;
        xMm = Math.Clamp(xMm, net[0].XMm, net[^1].XMm);
        CrossSection? least = null;
        for (var i = 0; i < net.Length; i++)
        {
            var (at, section) = net[i];
            if (Math.Abs(at - xMm) < 0.01)
            {
                least = least?.AreaMm2 < section.AreaMm2 ? least : section;
            }
            else if (at > xMm)
            {
                return least ?? Blend(net[i - 1].Section, section, (xMm - net[i - 1].XMm) / (at - net[i - 1].XMm));
            }
        }

        return least ?? net[^1].Section;
    }

    public Slice SliceAt(double xMm) => shape.Body.SliceAt(shape.PointAt(xMm), shape.Axes);

    /// <summary>From the axis to an edge as it would run without notches and end cuts, upwards.</summary>
    public double EdgeAt(Edge edge, double xMm) =>
        View is null ? (int)edge * shape.HeightMm / 2 : Polyline.YAt(edge == Edge.Upper ? View.Upper : View.Lower, xMm);

    private static bool AreAlike(CrossSection a, CrossSection b) =>
        a.IsRound == b.IsRound && Math.Abs(a.WidthMm - b.WidthMm) < 0.2 && Math.Abs(a.HeightMm - b.HeightMm) < 0.2;

    // Between a circle and a cut circle's rectangle there is nothing to interpolate.
    private static CrossSection Blend(CrossSection a, CrossSection b, double share) => a.IsRound == b.IsRound
        ? new(Linear.At(a.WidthMm, b.WidthMm, share), Linear.At(a.HeightMm, b.HeightMm, share), a.IsRound)
        : a.AreaMm2 < b.AreaMm2 ? a : b;

    // Plumb, level and mitre cuts: from each end, as far as the section grows steeply and without a step.
    private static IReadOnlyList<ShapeStation> BetweenEndCuts(MeasuredShape shape)
    {
        var (all, traceMm2) = (shape.Stations, 0.02 * shape.TypicalSection.AreaMm2);
        var (first, last) = (0, all.Count - 1);
        while (first + 1 < last && all[first + 1].XMm <= shape.LengthMm / 2 && IsEndCut(all[first], all[first + 1], traceMm2))
        {
            first++;
        }

        while (last - 1 > first && all[last - 1].XMm >= shape.LengthMm / 2 && IsEndCut(all[last], all[last - 1], traceMm2))
        {
            last--;
        }

        return last - first == all.Count - 1 ? all : all.Take(first..(last + 1)).ToArray();
    }

    private static bool IsEndCut(ShapeStation outer, ShapeStation inner, double traceMm2)
    {
        var (a, b, length) = (outer.Section, inner.Section, Math.Abs(inner.XMm - outer.XMm));
        var (gained, side) = (b.AreaMm2 - a.AreaMm2, Math.Min(b.WidthMm, b.HeightMm));
        if (length < CornerMm && Math.Abs(gained) < traceMm2)
        {
            return true;
        }

        // Where a cut runs out in a corner, the area grows slowly however steep it is, but only over a short way.
        var growth = Math.Max(gained / side, b.HeightMm - a.HeightMm + b.WidthMm - a.WidthMm);
        return length > 0 && gained > 0 && (growth >= GentlestEndCut * length || (length < side && b.Fill > a.Fill + 1e-3));
    }

    private CrossSection NetSection(Slice slice)
    {
        var section = NetRectangle.Of(slice);

        // A housing or mortise takes its width where the shear stress is greatest.
        if (!section.IsRound && slice.Fill is > 0 and < 0.995 && slice.GapsInDepth().Count == 0 && shape.Form == SectionForm.Rectangle)
        {
            section = section with { WidthMm = Math.Clamp(slice.WidthAt(slice.Centroid.Z), section.WidthMm / 2, section.WidthMm) };
        }

        // A slice through a bent member is not square to its axis, and so is too deep.
        return shape.IsBent
            ? section with { WidthMm = Math.Min(section.WidthMm, shape.WidthMm), HeightMm = Math.Min(section.HeightMm, shape.HeightMm) }
            : section;
    }

    private double[] Places()
    {
        var steps = Irregularities.Where(found => found.Kind == IrregularityKind.Taper)
            .SelectMany(taper => Enumerable.Range(1, StepsAlongTaper - 1)
                .Select(i => Math.Round(taper.FromMm + taper.LengthMm * i / StepsAlongTaper)));
        return [.. Between.Select(station => station.XMm).Concat(steps).Where(x => x > 0 && x < shape.LengthMm).Distinct().Order()];
    }
}
