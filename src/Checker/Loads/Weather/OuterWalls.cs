using IfcTimberCheck.Checker.Basis;
using IfcTimberCheck.Checker.LoadPath;
using IfcTimberCheck.Checker.Results;
using IfcTimberCheck.IfcImport.Geometry;

namespace IfcTimberCheck.Checker.Loads.Weather;

/// <summary>The piece of an outer wall that a stud or post holds against the wind in one storey.</summary>
/// <param name="Outwards">A bearing.</param>
/// <param name="Left">The ends of the piece, halfway up, with <paramref name="Right"/>.</param>
/// <param name="WidthMm">Its share of that piece, which members side by side divide between them.</param>
internal readonly record struct WallStrip(Vec3 Outwards, Vec3 Left, Vec3 Right, double WidthMm, double HeightMm);

/// <summary>Finds the studs and posts that have no other wall before them, and the width of wall that each takes.</summary>
internal sealed class OuterWalls
{
    /// <summary>Axes that are no further apart across a wall belong to the same wall.</summary>
    private const double InWallMm = 150;

    /// <summary>A wall that is no further away is cladding, or the envelope of the studs.</summary>
    private const double CladdingMm = 400;

    private const double LeastStoreyMm = 2000;
    private const double WidestOpeningMm = 5000;
    private const double WidestBayMm = 7600;
    private const double FarMm = 30000;

    private readonly Building building;
    private readonly List<(Member? Member, Shell? Wall, Box Bounds)> standing;
    private readonly BoxIndex index;

    public OuterWalls(Building building)
    {
        this.building = building;
        standing =
        [
            .. building.Members.Where(member => member.IsUpright && member.Role is Role.Stud or Role.Post)
                .Select(member => ((Member?)member, (Shell?)null, building.BoxOf(member))),
            .. building.Shells.Where(shell => shell.IsWall).Select(shell => ((Member?)null, (Shell?)shell, shell.Bounds)),
        ];
        index = new BoxIndex(standing.ConvertAll(item => item.Bounds));
    }

    /// <summary>Whether the model shows any wall, or only posts.</summary>
    public bool AreModelled => standing.Exists(item => item.Wall is not null || item.Member is { Role: Role.Stud, InAssembly: false });

    public List<WallStrip> Of(Member member)
    {
        if (!member.IsUpright || member.Role is not (Role.Stud or Role.Post) || member.Settings.Exposure is Exposure.None or Exposure.Roof)
        {
            return [];
        }

        // A post that runs through a floor stands in another wall in each storey.
        var whole = building.BoxOf(member);
        List<double> levels = [whole.Min.Z];
        foreach (var z in member.Neighbours.Where(other => other.IsLevel).Select(beam => beam.Start.Z).Order())
        {
            levels.AddIf(z > levels[^1] + LeastStoreyMm && z < whole.Max.Z - LeastStoreyMm, z);
        }

        levels.Add(whole.Max.Z);
        return [.. levels.Zip(levels.Skip(1), (foot, head) => new Box(whole.Min with { Z = foot }, whole.Max with { Z = head }))
            .SelectMany(storey => InStorey(member, storey))];
    }

    private List<WallStrip> InStorey(Member member, Box own)
    {
        var middle = own.Centre;
        var outer = Plan.Bearings.Where(outwards => !IsUnderRoof(member, middle, outwards) && !IsBehindWall(member, middle, outwards))
            .Where(outwards => member.Role == Role.Stud || !StandsFree(middle, outwards));
        var strips = outer.Select(outwards => StripOf(member, own, outwards)).Where(strip => strip.WidthMm > 0).ToList();
        return strips.Count > 0 || member.Settings.Exposure is null ? strips : [Declared(member, own)];
    }

    /// <summary>
    /// The basis puts it in an outer wall: that runs towards its nearest neighbour, and faces away from the building's middle.
    /// </summary>
    private WallStrip Declared(Member member, Box own)
    {
        var middle = own.Centre;
        var nearest = Within(middle, Vec3.UnitX, -WidestBayMm, WidestBayMm, WidestBayMm)
            .Where(item => item.Member is not null).Select(item => (item.Bounds.Centre - middle).Plan)
            .Where(apart => apart.Length > 2 * InWallMm).DefaultIfEmpty(building.Axes.ToLocal(member.Axes.Y)).MinBy(apart => apart.Length);
        var across = Plan.Across(Plan.BearingOf(nearest));
        return StripOf(member, own, (middle - building.Bounds.Centre).Dot(across) < 0 ? -across : across);
    }

    private IEnumerable<(Member? Member, Shell? Wall, Box Bounds)> Within(
        Vec3 from, Vec3 bearing, double nearMm, double farMm, double asideMm)
    {
        var (aside, found) = (Plan.Across(bearing) * asideMm, new List<int>());
        index.Overlapping(Box.Around(from + bearing * nearMm - aside, from + bearing * farMm + aside), found);
        return found.Order().Select(item => standing[item]);
    }

    /// <summary>In the attic, only a gable is a wall, and the webs of a truss are none.</summary>
    private bool IsUnderRoof(Member member, Vec3 middle, Vec3 outwards) => building.Roofs.Exists(roof =>
        middle.Z > roof.Bounds.Min.Z && middle.Z < roof.Bounds.Max.Z && roof.Bounds.Ahead(middle, outwards) > 0
        && roof.Bounds.Within(middle, Plan.Across(outwards)) > 0 && roof.Bounds.Ahead(middle, -outwards) > 0
        && (member.InAssembly || roof.Bounds.Ahead(middle, outwards) > 1500
            || roof.Slopes.Exists(slope => slope.Fall == outwards && slope.Bounds.Min.Z < middle.Z)));

    /// <summary>Posts before a stud wall are a porch, and shelter nothing.</summary>
    private bool IsBehindWall(Member member, Vec3 middle, Vec3 outwards)
    {
        bool Shelters(Member other) => member.Role == Role.Post || other.Role == Role.Stud;
        return HasWall(middle, outwards, 3000, Shelters) || HasWall(middle, outwards, FarMm, Shelters);
    }

    /// <summary>A post with a wall close behind it, and none in its own line.</summary>
    private bool StandsFree(Vec3 middle, Vec3 outwards) =>
        !Within(middle, outwards, -InWallMm, InWallMm, 1300).Any(item => item.Wall is not null || item.Member!.Role == Role.Stud)
        && HasWall(middle, -outwards, 4000, other => other.Role == Role.Stud);

    /// <summary>A wall on a line from a point, or uprights on both sides of that line.</summary>
    private bool HasWall(Vec3 middle, Vec3 bearing, double reachMm, Func<Member, bool> counts)
    {
        var (across, left, right) = (Plan.Across(bearing), false, false);
        foreach (var (other, wall, bounds) in Within(middle, bearing, InWallMm, reachMm, WidestBayMm / 2))
        {
            var (nearMm, asideMm) = (-bounds.Ahead(middle, -bearing), (bounds.Centre - middle).Dot(across));
            if (wall is not null && bounds.Within(middle, across) >= 0 && (nearMm > CladdingMm || wall.Part.IsMassive))
            {
                return true;
            }

            if (other is not null && counts(other) && (bounds.Centre - middle).Dot(bearing) > InWallMm)
            {
                (left, right) = (left || asideMm < InWallMm, right || asideMm > -InWallMm);
            }
        }

        return left && right;
    }

    /// <summary>Halfway to the next upright of about the same height, so that the studs beside an opening take half of it.</summary>
    private WallStrip StripOf(Member member, Box own, Vec3 outwards)
    {
        var (along, middle) = (Plan.Across(outwards), own.Centre);
        var inLine = Within(middle, outwards, -InWallMm, InWallMm, member.Role == Role.Stud ? WidestOpeningMm : WidestBayMm)
            .Where(item => item.Member is { } other && other != member && Math.Abs((item.Bounds.Centre - middle).Dot(outwards)) <= InWallMm)
            .Select(item => item.Bounds)
            .Where(other => Math.Min(other.Max.Z, own.Max.Z) - Math.Max(other.Min.Z, own.Min.Z) > 0.6 * own.Size.Z).ToList();
        var (left, right) = (Reach(own, inLine, -along), Reach(own, inLine, along));
        var isInWall =
            member.Role == Role.Stud ? Math.Min(left.GapMm ?? FarMm, right.GapMm ?? FarMm) < 2000 : (left.GapMm ?? right.GapMm) is not null;
        var widthMm = member.Settings.TributaryWidthMm is { } stated && (isInWall || member.Settings.Exposure is not null) ? stated
            : isInWall ? (left.ToMm + right.ToMm) / (1 + left.Sisters + right.Sisters)
            : 0;
        return new(outwards, middle - along * left.ToMm, middle + along * right.ToMm, widthMm, own.Size.Z);
    }

    private static (double ToMm, double? GapMm, int Sisters) Reach(Box own, List<Box> inLine, Vec3 way)
    {
        var (faceMm, sisters) = (own.Ahead(own.Centre, way), 0);
        foreach (var other in inLine.Where(other => (other.Centre - own.Centre).Dot(way) > 10).OrderBy(other => other.Centre.Dot(way)))
        {
            var gapMm = -other.Ahead(own.Centre, -way) - faceMm;
            if (gapMm > 30)
            {
                return (faceMm + gapMm / 2, gapMm, sisters);
            }

            (faceMm, sisters) = (other.Ahead(own.Centre, way), sisters + 1);
        }

        return (faceMm, null, sisters);
    }
}
