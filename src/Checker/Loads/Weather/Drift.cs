using IfcTimberCheck.Checker.Basis;
using IfcTimberCheck.DesignCore.Annexes;
using IfcTimberCheck.DesignCore.Climate;
using IfcTimberCheck.IfcImport.Geometry;

namespace IfcTimberCheck.Checker.Loads.Weather;

/// <summary>A wedge of snow that lies against one side of something, and falls to the even load.</summary>
/// <param name="Away">The bearing in which it falls.</param>
/// <param name="Peak">Its shape coefficient at that side.</param>
internal sealed record Drift(Box Against, Vec3 Away, double LengthMm, double Peak)
{
    /// <summary>DIN EN 1991-1-3/NA to 5.3.6(1).</summary>
    private const double LeastStepMm = 500;

    /// <summary>A higher building drops its snow across a gap of up to this width.</summary>
    // Unconfirmed: B.3 of EN 1991-1-3 gives 1.5 m.
    private const double WidestGapMm = 1500;
    private const int Steps = 10;

    public IEnumerable<Ruling> Rulings =>
    [
        .. Enumerable.Range(0, Steps + 1).Select(step => Ruling.Inside(Against, Away, -LengthMm * step / Steps)),
        Ruling.Inside(Against, Plan.Across(Away), 0),
        Ruling.Inside(Against, -Plan.Across(Away), 0),
    ];

    /// <summary>The drifts on a slope: below higher roofs, at walls that rise above it, and in troughs.</summary>
    public static List<Drift> On(Slope slope, Roof roof, Building building, SiteSnow snow, Annex annex)
    {
        var drifts = roof.Slopes.Where(slope.FormsTroughWith).Select(other => InTrough(slope, other)).ToList();
        void Add(Box against, Func<Vec3, double?> topAt, Func<double, Vec3, double> peak)
        {
            if (Beside(slope, against) is var (away, place) && topAt(place) - slope.LevelAt(place) is > LeastStepMm and var heightMm)
            {
                drifts.Add(new(against, away, Snow.DriftLengthMm(heightMm), peak(heightMm, away)));
            }
        }

        double AtStep(double heightMm, Box upper, Vec3 away, double slopeMm) =>
            annex.SnowAtStep(new(heightMm, upper.Extent(away), roof.Bounds.Extent(away), slopeMm), snow.GroundLoad);

        foreach (var upper in building.Roofs.Where(other => other != roof))
        {
            Add(upper.Bounds, place => upper.LevelAt(place), (heightMm, away) => AtStep(heightMm, upper.Bounds, away, upper.Slopes
                .Where(shedding => shedding.Fall == away && shedding.PitchDegrees > Snow.SlidingDegrees)
                .Select(shedding => shedding.Bounds.Extent(away)).DefaultIfEmpty().Max()));
        }

        foreach (var shell in building.Shells.Where(shell => shell.Bounds.Max.Z > slope.Bounds.Min.Z + LeastStepMm))
        {
            Add(shell.Bounds, place => TopOf(shell, place, building.Axes), (heightMm, away) => shell.IsWall
                ? Snow.AtObstruction(heightMm, snow.GroundLoad)
                : AtStep(heightMm, shell.Bounds, away, Sheds(shell, away) ? shell.Bounds.Extent(away) : 0));
        }

        return drifts;
    }

    /// <summary>The shape coefficient at a place where it would otherwise be <paramref name="even"/>.</summary>
    public double At(Vec3 place, double even) => Against.Within(place, Plan.Across(Away)) < 0
        ? even
        : Linear.At(Peak, even, Math.Clamp(-Against.Ahead(place, Away) / LengthMm, 0, 1));

    private static Drift InTrough(Slope slope, Slope other) => new(
        other.Bounds, -slope.Fall, slope.Bounds.Extent(slope.Fall), Snow.InTrough((slope.PitchDegrees + other.PitchDegrees) / 2));

    /// <summary>The side of a box before which the slope lies, and the middle of the front that they have in common.</summary>
    private static (Vec3 Away, Vec3 Place)? Beside(Slope slope, Box against)
    {
        const double LeastFrontMm = 1000;
        var shared = new Box(Vec3.Max(against.Min, slope.Bounds.Min), Vec3.Min(against.Max, slope.Bounds.Max));
        foreach (var away in Plan.Bearings.OrderBy(bearing => against.Reach(bearing) - slope.Bounds.Reach(bearing)))
        {
            var (across, gapMm) = (Plan.Across(away), -slope.Bounds.Reach(-away) - against.Reach(away));
            var frontMm = Math.Abs(across.X) * (shared.Max.X - shared.Min.X) + Math.Abs(across.Y) * (shared.Max.Y - shared.Min.Y);
            if (frontMm > LeastFrontMm && gapMm < WidestGapMm && slope.Bounds.Reach(away) > against.Reach(away) + LeastFrontMm)
            {
                return (away, across * shared.Centre.Dot(across) + away * against.Reach(away));
            }
        }

        return null;
    }

    /// <summary>Just inside the solid, so that the gable wall under a roof does not count with the height of its apex.</summary>
    private static double? TopOf(Shell shell, Vec3 place, Axes axes)
    {
        var inset = Vec3.Min(new(20, 20, 0), shell.Bounds.Size / 2);
        var inside = new Box(shell.Bounds.Min + inset, shell.Bounds.Max - inset).Nearest(place);
        return shell.Part.Crossings(axes.ToGlobal(inside.Plan), Vec3.UnitZ) is [.., var top] ? top.ToMm : null;
    }

    private static bool Sheds(Shell roof, Vec3 away) =>
        roof.Bounds.Size.Z > Math.Tan(double.DegreesToRadians(Snow.SlidingDegrees)) * roof.Bounds.Extent(away);
}
