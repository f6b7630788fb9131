namespace IfcTimberCheck.IfcImport.Bodies;

/// <summary>A flat face in space: an outer ring and its holes, which run the other way round.</summary>
internal sealed class Polygon
{
    private const double SamePointMm = 1e-4;

    private Polygon(Vec3[] points, int[] ringEnds, Vec3 area) => (Points, RingEnds, Area) = (points, ringEnds, area);

    /// <summary>Ring after ring, the outer one first. No ring repeats its first point.</summary>
    public Vec3[] Points { get; }

    public int[] RingEnds { get; }

    /// <summary>Of the outer ring, as a vector along its normal.</summary>
    public Vec3 Area { get; }

    /// <summary>The outer ring was turned round to face the side that was asked for.</summary>
    public bool WasTurned { get; private init; }

    /// <summary>The largest ring is the outer one. Gives null where no ring has three points.</summary>
    /// <param name="facing">The side from which the outer ring shall run counter-clockwise; without it, the ring keeps its sense.</param>
    public static Polygon? Of(ReadOnlySpan<Vec3[]> rings, Vec3? facing = null)
    {
        var (outer, area) = (0, Vec3.Zero);
        for (var i = 0; i < rings.Length; i++)
        {
            if (AreaOf(rings[i]) is var own && own.Length > area.Length)
            {
                (outer, area) = (i, own);
            }
        }

        var turn = facing?.Dot(area) < 0;
        area = turn ? -area : area;
        using var loanOfPoints = new Scratch<Vec3>(out var points);
        using var loanOfEnds = new Scratch<int>(out var ends);
        for (var i = 0; i < rings.Length; i++)
        {
            var ring = rings[(outer + i) % rings.Length];
            if (Append(points, ring, reverse: AreaOf(ring).Dot(i == 0 ? area : -area) < 0))
            {
                ends.Add(points.Count);
            }
        }

        return ends.Count == 0 ? null : new([.. points], [.. ends], area) { WasTurned = turn };
    }

    public static Vec3 AreaOf(ReadOnlySpan<Vec3> ring)
    {
        var twice = Vec3.Zero;
        for (var i = 2; i < ring.Length; i++)
        {
            twice += (ring[i - 1] - ring[0]).Cross(ring[i] - ring[0]);
        }

        return twice / 2;
    }

    public Vec3[][] Rings() => [.. RingEnds.Select((end, ring) => Points[(ring == 0 ? 0 : RingEnds[ring - 1])..end])];

    /// <summary>Three indices into <see cref="Points"/> for each triangle, in the sense of the outer ring.</summary>
    public int[] Triangulate()
    {
        if (Points.Length == 3)
        {
            return [0, 1, 2];
        }

        var plane = Axes.From(Area.Length > 0 ? Area : Vec3.UnitZ, Vec3.UnitZ);
        var flat = new Vec3[Points.Length];
        for (var i = 0; i < flat.Length; i++)
        {
            flat[i] = new(plane.Y.Dot(Points[i] - Points[0]), plane.Z.Dot(Points[i] - Points[0]), 0);
        }

        return EarClipping.Triangulate(flat, RingEnds);
    }

    private static bool Append(List<Vec3> points, Vec3[] ring, bool reverse)
    {
        var first = points.Count;
        foreach (var point in ring)
        {
            if (points.Count == first || (point - points[^1]).Length > SamePointMm)
            {
                points.Add(point);
            }
        }

        if (points.Count > first + 1 && (points[^1] - points[first]).Length <= SamePointMm)
        {
            points.RemoveAt(points.Count - 1);
        }

        if (points.Count < first + 3)
        {
            points.RemoveRange(first, points.Count - first);
            return false;
        }

        if (reverse)
        {
            points.Reverse(first + 1, points.Count - first - 1);
        }

        return true;
    }
}
