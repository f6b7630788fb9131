namespace IfcTimberCheck.IfcImport.Geometry;

/// <summary>A flat convex piece of a surface, counter-clockwise about its unit normal.</summary>
internal sealed class Facet(Vec3[] corners, Vec3 normal)
{
    private const double OnPlaneMm = 1e-3;

    private readonly Box bounds = Box.Around(corners);

    public Vec3[] Corners { get; } = corners;

    public Vec3 Normal { get; } = normal;

    public ref readonly Box Bounds => ref bounds;

    public double AreaMm2
    {
        get
        {
            var twice = 0.0;
            for (var i = 2; i < Corners.Length; i++)
            {
                twice += (Corners[i - 1] - Corners[0]).Cross(Corners[i] - Corners[0]).Length;
            }

            return twice / 2;
        }
    }

    /// <summary>A point well inside.</summary>
    public Vec3 Middle
    {
        get
        {
            var sum = Vec3.Zero;
            foreach (var corner in Corners)
            {
                sum += corner;
            }

            return sum / Corners.Length;
        }
    }

    public HalfSpace Front => new(Corners[0], Normal);

    public Facet Reversed()
    {
        Vec3[] reversed = [.. Corners];
        Array.Reverse(reversed);
        return new(reversed, -Normal);
    }

    /// <summary>Whether the facet has corners clearly on both sides of a plane.</summary>
    public bool Straddles(HalfSpace plane) => Heights(plane) is ( < -OnPlaneMm, > OnPlaneMm);

    public bool LiesIn(HalfSpace plane) => Heights(plane) is ( >= -OnPlaneMm, <= OnPlaneMm);

    public bool Touches(HalfSpace plane) => Heights(plane) is ( <= OnPlaneMm, >= -OnPlaneMm);

    /// <summary>What is left when a half-space is cut away, if anything.</summary>
    public Facet? Less(HalfSpace cut)
    {
        var (lowest, highest) = Heights(cut);
        if (highest <= OnPlaneMm || lowest >= -OnPlaneMm)
        {
            return highest <= OnPlaneMm ? this : null;
        }

        var kept = Corners.Length <= 16 ? stackalloc Vec3[2 * Corners.Length] : new Vec3[2 * Corners.Length];
        var (previous, count) = (Corners[^1], 0);
        foreach (var corner in Corners)
        {
            var (from, to) = (cut.Normal.Dot(previous - cut.Point), cut.Normal.Dot(corner - cut.Point));
            if ((from < -OnPlaneMm && to > OnPlaneMm) || (to < -OnPlaneMm && from > OnPlaneMm))
            {
                kept[count++] = previous + (corner - previous) * (from / (from - to));
            }

            if (to <= OnPlaneMm)
            {
                kept[count++] = corner;
            }

            previous = corner;
        }

        return new Facet(kept[..count].ToArray(), Normal);
    }

    private (double Lowest, double Highest) Heights(HalfSpace plane)
    {
        var (lowest, highest) = (double.MaxValue, double.MinValue);
        foreach (var corner in Corners)
        {
            var height = plane.Normal.Dot(corner - plane.Point);
            (lowest, highest) = (double.MinNative(lowest, height), double.MaxNative(highest, height));
        }

        return (lowest, highest);
    }
}
