using IfcTimberCheck.Checker.LoadPath;
using IfcTimberCheck.Checker.Results;
using IfcTimberCheck.DesignCore.Climate;
using IfcTimberCheck.IfcImport.Geometry;

namespace IfcTimberCheck.Checker.Loads.Weather;

/// <summary>A member's strip of roof, in the axes of its building.</summary>
internal sealed class RoofStrip
{
    private readonly Vec3 left;
    private readonly Vec3 right;

    public RoofStrip(Member member, Strip strip, Axes axes)
    {
        (Member, Strip, Normal) = (member, strip, axes.ToLocal(strip.Normal));
        (From, To) = (axes.ToLocal(member.At(strip.FromMm)), axes.ToLocal(member.At(strip.ToMm)));
        (left, right) = (axes.ToLocal(strip.Edges.Left), axes.ToLocal(strip.Edges.Right));
        Bounds = Box.Around(Corners);
    }

    public Member Member { get; }

    public Strip Strip { get; }

    public Vec3 Normal { get; }

    public Vec3 From { get; }

    public Vec3 To { get; }

    public Box Bounds { get; }

    public Vec3[] Corners => [From + left, To + left, To + right, From + right];

    public double AreaMm2 => Strip.WidthMm * (Strip.ToMm - Strip.FromMm);

    /// <summary>Stretches of the member, each with the mean over its width of a value that is smooth between the rulings.</summary>
    public List<(double FromMm, double ToMm, double Mean)> Means(List<Ruling> rulings, Func<Vec3, double> valueAt)
    {
        var stretches = new List<(double FromMm, double ToMm, double Mean)>();
        foreach (var (start, end) in Ruling.Pieces(rulings, From, To))
        {
            var middle = From + (To - From) * ((start + end) / 2);
            var mean = Ruling.Pieces(rulings, middle + left, middle + right)
                .Sum(lane => (lane.To - lane.From) * valueAt(middle + left + (right - left) * ((lane.From + lane.To) / 2)));
            var toMm = Linear.At(Strip.FromMm, Strip.ToMm, end);
            if (stretches is [.., var last] && Math.Abs(last.Mean - mean) < 1e-9)
            {
                stretches[^1] = last with { ToMm = toMm };
            }
            else
            {
                stretches.Add((Linear.At(Strip.FromMm, Strip.ToMm, start), toMm, mean));
            }
        }

        return stretches;
    }
}

/// <summary>One plane of a roof.</summary>
internal sealed class Slope
{
    /// <summary>EN 1991-1-4 7.2.3(1).</summary>
    private const double FlatDegrees = 5;

    private readonly Vec3 point;

    public Slope(List<RoofStrip> strips)
    {
        var largest = strips.MaxBy(strip => Math.Round(strip.AreaMm2))!;
        (Strips, Normal, point) = (strips, largest.Normal, largest.From);
        Bounds = strips.Select(strip => strip.Bounds).Hull();
        AreaMm2 = strips.Sum(strip => strip.AreaMm2);
        PitchDegrees = Math.Round(double.RadiansToDegrees(Math.Acos(Math.Min(Normal.Z, 1))), 2);
        Fall = PitchDegrees < FlatDegrees ? Vec3.Zero : Plan.BearingOf(Normal);
    }

    public List<RoofStrip> Strips { get; }

    public Vec3 Normal { get; }

    public Box Bounds { get; }

    public double AreaMm2 { get; }

    public double PitchDegrees { get; }

    /// <summary>The bearing towards its eaves; zero if it is flat.</summary>
    public Vec3 Fall { get; }

    public bool IsFlat => Fall == Vec3.Zero;

    public double LevelAt(Vec3 place) => Math.Clamp(point.Z - (place - point).Plan.Dot(Normal) / Normal.Z, Bounds.Min.Z, Bounds.Max.Z);

    public Facing Facing(Vec3 wind) => Plan.FacingOf(Fall, wind);

    /// <summary>Both fall towards each other, and their eaves meet.</summary>
    public bool FormsTroughWith(Slope other) =>
        !IsFlat && other.Fall == -Fall && Math.Abs(Bounds.Reach(Fall) + other.Bounds.Reach(-Fall)) < 1500
        && other.Bounds.Ahead(Bounds.Centre, -Fall) < 0 && Bounds.Grow(1500).Overlaps(other.Bounds);
}

/// <summary>Slopes that join each other.</summary>
internal sealed class Roof
{
    private const double GapMm = 400;

    private Roof(List<Slope> slopes)
    {
        Slopes = slopes;
        Bounds = slopes.Select(slope => slope.Bounds).Hull();
        Shape = ShapeOf(slopes);
    }

    public List<Slope> Slopes { get; }

    public Box Bounds { get; }

    public RoofShape Shape { get; }

    public static List<Roof> Find(List<RoofStrip> strips)
    {
        var index = new BoxIndex(strips.ConvertAll(strip => strip.Bounds));
        var open = strips.FindAll(strip => !IsSheltered(strip, strips, index));
        var slopes = Plan.Clusters(open, strip => strip.Bounds, GapMm, InOnePlane).ConvertAll(plane => new Slope(plane));
        return Plan.Clusters(slopes, slope => slope.Bounds, GapMm, Meet).ConvertAll(joined => new Roof(joined));
    }

    /// <summary>The level of the roof over a place, or at its edge nearest to that place.</summary>
    public double LevelAt(Vec3 place) => Slopes
        .GroupBy(slope => Math.Round((slope.Bounds.Nearest(place) - place).Plan.Length / GapMm)).MinBy(equal => equal.Key)!
        .Min(slope => slope.LevelAt(place));

    /// <summary>Under another roof for most of its length, as a tie, a strut or an attic joist is.</summary>
    private static bool IsSheltered(RoofStrip strip, List<RoofStrip> all, BoxIndex index) => Enumerable.Range(1, 3).All(quarter =>
    {
        var (place, found) = (strip.From + (strip.To - strip.From) * (quarter / 4.0), new List<int>());
        index.Overlapping(new Box(place, place with { Z = double.MaxValue }).Grow(1), found);
        return found.Exists(other => (all[other].From - place).Dot(all[other].Normal) > GapMm * all[other].Normal.Z);
    });

    private static bool InOnePlane(RoofStrip a, RoofStrip b) =>
        a.Normal.Dot(b.Normal) > 0.999 && Math.Abs((b.From - a.From).Dot(a.Normal)) < 300;

    /// <summary>The box of a slope also holds the air under it, so the two must come to the same level somewhere.</summary>
    private static bool Meet(Slope a, Slope b)
    {
        bool Reaches(Slope from, Slope to) => from.Strips.SelectMany(strip => strip.Corners).Any(corner =>
            (to.Bounds.Nearest(corner) - corner).Length < 2 * GapMm && Math.Abs(to.LevelAt(corner) - corner.Z) < GapMm);
        return Reaches(a, b) || Reaches(b, a);
    }

    private static RoofShape ShapeOf(List<Slope> all)
    {
        var least = 0.02 * all.Sum(slope => slope.AreaMm2);
        var slopes = all.FindAll(slope => slope.AreaMm2 > least / all.Count && slope.Strips.Exists(strip => strip.Member.Role != Role.Hip));
        var falls = slopes.Select(slope => slope.Fall).Where(fall => fall != Vec3.Zero).Distinct().ToList();
        var isOneWay = falls.Count == 1 || (falls.Count == 2 && falls[0] == -falls[1]);
        var hull = slopes.Select(slope => slope.Bounds).Hull();
        return slopes switch
        {
            _ when slopes.Exists(slope => slope.Strips.Exists(strip => strip.Member.IsBent)) => RoofShape.Barrel,
            _ when falls.Count == 0 => RoofShape.Flat,
            _ when slopes.Exists(slope => slopes.Exists(slope.FormsTroughWith)) => RoofShape.MultiSpan,
            _ when slopes.Exists(slope => !slope.IsFlat && slope.Normal.Plan.Unit().Dot(slope.Fall) < 0.985) => RoofShape.Irregular,
            [_] => RoofShape.Monopitch,
            [_, _] when falls.Count == 2 && isOneWay => RoofShape.Duopitch,
            _ when isOneWay && slopes.DistinctBy(slope => (slope.Fall, Math.Round(slope.PitchDegrees))).Count() > 4 => RoofShape.Barrel,
            _ when falls.Count == slopes.Count && falls.Count > 2 && slopes.TrueForAll(slope => ReachesEdge(slope, hull)) =>
                RoofShape.Hipped,
            _ => RoofShape.Irregular,
        };
    }

    private static bool ReachesEdge(Slope slope, Box roof) => roof.Reach(slope.Fall) - slope.Bounds.Reach(slope.Fall) < 1000;
}
