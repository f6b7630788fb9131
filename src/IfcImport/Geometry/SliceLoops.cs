using System.Runtime.InteropServices;

namespace IfcTimberCheck.IfcImport.Geometry;

/// <summary>Work on one closed loop in a cutting plane.</summary>
internal static class SliceLoops
{
    /// <summary>It turns one way only, and goes up and down once.</summary>
    public static bool IsConvex(ReadOnlySpan<SlicePoint> loop)
    {
        var (turns, reversals) = (0, 0);
        var (a, b) = (loop[^2], loop[^1]);
        foreach (var c in loop)
        {
            turns += Turn(a, b, c) > 0 ? 1 : -1;
            reversals += b.Z > a.Z != c.Z > b.Z ? 1 : 0;
            (a, b) = (b, c);
        }

        return Math.Abs(turns) == loop.Length && reversals == 2;
    }

    /// <summary>Takes the next loop out of the pairs of ends, each time joining the nearest free one, whatever its sense.</summary>
    /// <remarks>That also bridges cracks and missing faces.</remarks>
    public static void Chain(List<SlicePoint> ends, List<SlicePoint> loop)
    {
        loop.Clear();
        for (var next = ends.Count - 1; next >= 0; next = NearestEnd(ends, loop[^1], Distance(loop[^1], loop[0])))
        {
            if (loop.Count == 0 || loop[^1] != ends[next])
            {
                loop.Add(ends[next]);
            }

            loop.Add(ends[next ^ 1]);
            (ends[next & ~1], ends[next | 1]) = (ends[^2], ends[^1]);
            CollectionsMarshal.SetCount(ends, ends.Count - 2);
        }
    }

    /// <summary>Cuts away what lies further along the normal than the depth.</summary>
    public static void Clip(List<SlicePoint> loop, Vec3 normal, double depth)
    {
        var (count, a) = (loop.Count, loop[^1]);
        for (var i = 0; i < count; i++)
        {
            var b = loop[i];
            var (from, to) = (normal.Y * a.Y + normal.Z * a.Z - depth, normal.Y * b.Y + normal.Z * b.Z - depth);
            if (from > 0 != to > 0)
            {
                var share = from / (from - to);
                loop.Add(new SlicePoint(a.Y + (b.Y - a.Y) * share, a.Z + (b.Z - a.Z) * share));
            }

            if (to <= 0)
            {
                loop.Add(b);
            }

            a = b;
        }

        loop.RemoveRange(0, count);
    }

    /// <summary>The diagonals of triangulated faces leave points in the middle of straight edges.</summary>
    public static void DropStraightCorners(List<SlicePoint> loop)
    {
        for (var i = loop.Count - 1; i >= 0 && loop.Count > 2; i--)
        {
            var (a, b, c) = (loop[i == 0 ? loop.Count - 1 : i - 1], loop[i], loop[i + 1 == loop.Count ? 0 : i + 1]);
            if (Math.Abs(Turn(a, b, c)) <= 1e-3 * Distance(a, c))
            {
                loop.RemoveAt(i);
            }
        }
    }

    private static int NearestEnd(List<SlicePoint> ends, SlicePoint point, double within)
    {
        var nearest = -1;
        for (var i = ends.Count - 1; i >= 0 && within > 0; i--)
        {
            if (Distance(ends[i], point) is var distance && distance < within)
            {
                (nearest, within) = (i, distance);
            }
        }

        return nearest;
    }

    private static double Turn(SlicePoint a, SlicePoint b, SlicePoint c) => (b.Y - a.Y) * (c.Z - a.Z) - (b.Z - a.Z) * (c.Y - a.Y);

    private static double Distance(SlicePoint a, SlicePoint b) => Math.Abs(a.Y - b.Y) + Math.Abs(a.Z - b.Z);
}
