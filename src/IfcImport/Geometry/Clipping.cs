using Clipper2Lib;

namespace IfcTimberCheck.IfcImport.Geometry;

/// <param name="HasVoids">Something was left of a void, whether or not it met the solid.</param>
internal readonly record struct Clipped(Slice Slice, bool HasVoids);

/// <summary>Unites the loops of solids in a plane and subtracts those of their voids, on Clipper's grid of whole numbers.</summary>
/// <param name="counts">For each solid: how many loops, the points of each, how many voids, and the same for each void.</param>
/// <param name="points">Loop after loop. The loops of one solid are filled even-odd.</param>
internal ref struct Clipping(ReadOnlySpan<int> counts, ReadOnlySpan<Point64> points)
{
    private const double UnitsPerMm = 1e4;

    // A void that is flush with a face leaves a skin of rounding errors, which would pass for the full depth.
    private const double SkinMm = 0.1;

    private ReadOnlySpan<int> counts = counts;
    private ReadOnlySpan<Point64> points = points;

    public static Point64 OnGrid(SlicePoint point) => new(point.Y * UnitsPerMm, point.Z * UnitsPerMm);

    public Clipped Run()
    {
        var (all, solids, hasVoids) = (new Paths64(), 0, false);
        for (; !counts.IsEmpty; solids++)
        {
            all.AddRange(NextRegion(out var isCut));
            hasVoids |= isCut;
        }

        // Growing first closes the hairlines between solids that are meant to touch.
        var closed = solids > 1 ? Offset(Offset(all, SkinMm / 2), -SkinMm / 2) : all;
        var opened = Offset(Offset(closed, -SkinMm / 2), SkinMm / 2);
        return new(new Slice([.. opened.Select(ToLoop).Where(loop => loop.Length > 2)]), hasVoids);
    }

    private static Paths64 Offset(Paths64 paths, double mm) =>
        Clipper.InflatePaths(paths, mm * UnitsPerMm, JoinType.Miter, EndType.Polygon, 50);

    private static SlicePoint[] ToLoop(Path64 path)
    {
        var loop = path.ConvertAll(point => new SlicePoint(point.X / UnitsPerMm, point.Y / UnitsPerMm));
        SliceLoops.DropStraightCorners(loop);
        return [.. loop];
    }

    private Paths64 NextRegion(out bool hasVoids)
    {
        var (loops, voids) = (new Paths64(), new Paths64());
        for (var left = NextCount(); left > 0; left--)
        {
            var size = NextCount();
            loops.Add([.. points[..size]]);
            points = points[size..];
        }

        for (var left = NextCount(); left > 0; left--)
        {
            voids.AddRange(NextRegion(out _));
        }

        var region = loops.Count == 0 ? [] : Clipper.Union(loops, FillRule.EvenOdd);
        hasVoids = voids.Count > 0;
        return hasVoids ? Clipper.Difference(region, voids, FillRule.NonZero) : region;
    }

    private int NextCount()
    {
        var count = counts[0];
        counts = counts[1..];
        return count;
    }
}
