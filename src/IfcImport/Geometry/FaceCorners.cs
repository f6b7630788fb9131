namespace IfcTimberCheck.IfcImport.Geometry;

/// <summary>Work on the corners of a flat convex face, wherever they are stored.</summary>
internal static class FaceCorners
{
    private const double OnPlaneMm = 1e-3;

    /// <summary>A point well inside.</summary>
    public static Vec3 Middle(ReadOnlySpan<Vec3> corners)
    {
        var sum = Vec3.Zero;
        foreach (var corner in corners)
        {
            sum += corner;
        }

        return sum / corners.Length;
    }

    /// <summary>Whether there are corners clearly on both sides of a plane.</summary>
    public static bool Straddle(ReadOnlySpan<Vec3> corners, in HalfSpace plane) => Heights(corners, plane) is ( < -OnPlaneMm, > OnPlaneMm);

    public static bool LieIn(ReadOnlySpan<Vec3> corners, in HalfSpace plane) => Heights(corners, plane) is ( >= -OnPlaneMm, <= OnPlaneMm);

    public static bool Touch(ReadOnlySpan<Vec3> corners, in HalfSpace plane) => Heights(corners, plane) is ( <= OnPlaneMm, >= -OnPlaneMm);

    /// <summary>What is left when a half-space is cut away, which may be all or nothing.</summary>
    /// <param name="room">For twice as many corners.</param>
    public static ReadOnlySpan<Vec3> Less(ReadOnlySpan<Vec3> corners, scoped in HalfSpace cut, Span<Vec3> room)
    {
        var (lowest, highest) = Heights(corners, cut);
        return highest <= OnPlaneMm ? corners : lowest >= -OnPlaneMm ? [] : room[..Cut(corners, cut, room)];
    }

    /// <summary>The same for corners that straddle the plane. Gives how many it has written.</summary>
    public static int Cut(ReadOnlySpan<Vec3> corners, in HalfSpace cut, Span<Vec3> room)
    {
        var (previous, count) = (corners[^1], 0);
        var from = cut.Normal.Dot(previous - cut.Point);
        foreach (var corner in corners)
        {
            var to = cut.Normal.Dot(corner - cut.Point);
            if ((from < -OnPlaneMm && to > OnPlaneMm) || (to < -OnPlaneMm && from > OnPlaneMm))
            {
                room[count++] = previous + (corner - previous) * (from / (from - to));
            }

            if (to <= OnPlaneMm)
            {
                room[count++] = corner;
            }

            (previous, from) = (corner, to);
        }

        return count;
    }

    private static (double Lowest, double Highest) Heights(ReadOnlySpan<Vec3> corners, in HalfSpace plane)
    {
        var (lowest, highest) = (double.MaxValue, double.MinValue);
        foreach (ref readonly var corner in corners)
        {
            var height = plane.Normal.Dot(corner - plane.Point);
            (lowest, highest) = (double.MinNative(lowest, height), double.MaxNative(highest, height));
        }

        return (lowest, highest);
    }
}
