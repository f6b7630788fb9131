using IfcTimberCheck.IfcImport.Bodies;
using IfcTimberCheck.IfcImport.Geometry;

namespace IfcTimberCheck.IfcImport.Analysis;

/// <summary>A flat face that lies on bars. It spans one way, between the parallel bars of which it has the greatest length.</summary>
internal sealed record LoadedFace(Vec3[] Corners, Vec3 Normal, List<AnalysisBar> Bars)
{
    /// <summary>A bar's axis may lie this far from the face that it carries.</summary>
    public const double ReachMm = 300;

    private const double Parallel = 0.995;
    private const int Strips = 8;

    /// <summary>Null where no bar lies in the face.</summary>
    public static LoadedFace? Of(Vec3[] corners, ItemReader items)
    {
        if (Polygon.Of([corners])?.Area.Unit() is not { Length: > 0 } normal)
        {
            return null;
        }

        var box = Box.Around(corners);
        var inPlane = items.BarsNear(box.Grow(ReachMm)).FindAll(bar => Off(bar.Start) <= ReachMm && Off(bar.End) <= ReachMm
            && Math.Abs(bar.Axes.X.Dot(normal)) < 0.1 && Covered(bar) > ReachMm / 2);
        var families = new List<List<AnalysisBar>>();
        foreach (var bar in inPlane)
        {
            var family = families.Find(bars => Math.Abs(bars[0].Axes.X.Dot(bar.Axes.X)) > Parallel);
            families.AddRange(family is null ? [family = []] : []);
            family.Add(bar);
        }

        return families.MaxBy(bars => bars.Sum(Covered)) is { } carriers ? new(corners, normal, carriers) : null;

        double Off(Vec3 point) => Math.Abs((point - corners[0]).Dot(normal));

        double Covered(AnalysisBar bar) => Math.Min(bar.LengthMm, corners.Max(bar.XOf)) - Math.Max(0, corners.Min(bar.XOf));
    }

    /// <summary>Cuts the face into strips across the bars, and gives each part of a strip to the nearest bar. No load is lost.</summary>
    /// <param name="pressure">N/mm² of true area, in global directions.</param>
    public List<AnalysisLoad> Spread(Vec3 pressure)
    {
        var along = Bars[0].Axes.X.Across(Normal).Unit();
        var across = Normal.Cross(along);
        var (first, last) = (Corners.Min(along.Dot), Corners.Max(along.Dot));
        var cuts = Corners.Concat(Bars.SelectMany(bar => new[] { bar.Start, bar.End })).Select(along.Dot)
            .Concat(Enumerable.Range(1, Strips - 1).Select(i => Linear.At(first, last, (double)i / Strips)))
            .Select(s => Math.Round(Math.Clamp(s, first, last), 1)).Distinct().Order().ToList();
        var loads = new List<AnalysisLoad>();
        foreach (var (from, to) in cuts.Zip(cuts.Skip(1)))
        {
            var middle = (from + to) / 2;
            var nearestMm = Bars.Min(bar => Beyond(bar, along, middle));
            var under = Bars.Where(bar => Beyond(bar, along, middle) <= nearestMm + 1).OrderBy(bar => across.Dot(bar.Start)).ToList();
            var edges = EdgesAt(along, across, middle);
            foreach (var (i, bar) in under.Index())
            {
                var left = i == 0 ? double.MinValue : across.Dot(bar.Start + under[i - 1].Start) / 2;
                var right = i == under.Count - 1 ? double.MaxValue : across.Dot(bar.Start + under[i + 1].Start) / 2;
                var widthMm = edges.Chunk(2).Sum(pair => Math.Max(0, Math.Min(right, pair[^1]) - Math.Max(left, pair[0])));
                var (a, b) = (StationOn(bar, along, from), StationOn(bar, along, to));
                var force = pressure * (widthMm * (to - from) / (Math.Abs(b - a) > 0 ? Math.Abs(b - a) : 1));
                loads.AddRange(widthMm > 0 ? [new(bar.Id, Math.Min(a, b), Math.Max(a, b), force, force)] : []);
            }
        }

        return loads;
    }

    private static double StationOn(AnalysisBar bar, Vec3 along, double s) =>
        Math.Clamp(Math.Round((s - along.Dot(bar.Start)) / along.Dot(bar.Axes.X)), 0, bar.LengthMm);

    private static double Beyond(AnalysisBar bar, Vec3 along, double s) => Math.Abs(along.Dot(bar.At(StationOn(bar, along, s))) - s);

    private List<double> EdgesAt(Vec3 along, Vec3 across, double s) =>
    [
        .. Corners.Select((p, i) => (P: p, Q: Corners[(i + 1) % Corners.Length]))
            .Where(edge => along.Dot(edge.P) < s != along.Dot(edge.Q) < s)
            .Select(edge => Linear.At(across.Dot(edge.P), across.Dot(edge.Q), (s - along.Dot(edge.P)) / along.Dot(edge.Q - edge.P)))
            .Order(),
    ];
}
