using Clipper2Lib;

namespace IfcTimberCheck.IfcImport.Geometry;

/// <summary>Cuts solids with a plane, and subtracts their clips and voids in that plane.</summary>
internal static class Slicer
{
    private const double UnitsPerMm = 1e4;

    // A void that is flush with a face leaves a skin of rounding errors, which would pass for the full depth.
    private const double SkinMm = 0.1;

    public static Slice Cut(PreparedSolid[] solids, Vec3 origin, in Axes axes)
    {
        var all = new Paths64();
        foreach (var solid in solids)
        {
            var (loops, voids) = (Loops(solid, origin, axes), Voids(solid, origin, axes));

            // Most sections are one convex outline, which needs no clipping.
            if (solids.Length == 1 && voids.Count == 0 && loops is [var loop] && IsConvex(loop))
            {
                return new Slice([Slice.SignedArea(loop) > 0 ? loop : [.. Enumerable.Reverse(loop)]]);
            }

            all.AddRange(Region(loops, voids));
        }

        // Growing first closes the hairlines between solids that are meant to touch.
        var closed = solids.Length > 1 ? Offset(Offset(all, SkinMm / 2), -SkinMm / 2) : all;
        var opened = Offset(Offset(closed, -SkinMm / 2), SkinMm / 2);
        return new Slice([.. opened.Select(path => WithoutStraightCorners(ToLoop(path))).Where(loop => loop.Length > 2)]);
    }

    private static Paths64 Offset(Paths64 paths, double mm) =>
        Clipper.InflatePaths(paths, mm * UnitsPerMm, JoinType.Miter, EndType.Polygon, 50);

    private static SlicePoint[] ToLoop(Path64 path) =>
        [.. path.ConvertAll(point => new SlicePoint(point.X / UnitsPerMm, point.Y / UnitsPerMm))];

    private static Path64 ToPath(SlicePoint[] loop) =>
        [.. Array.ConvertAll(loop, point => new Point64(point.Y * UnitsPerMm, point.Z * UnitsPerMm))];

    private static Paths64 Region(List<SlicePoint[]> loops, Paths64 voids)
    {
        var region = loops.Count == 0 ? [] : Clipper.Union([.. loops.Select(ToPath)], FillRule.EvenOdd);
        return voids.Count == 0 ? region : Clipper.Difference(region, voids, FillRule.NonZero);
    }

    private static Paths64 Voids(PreparedSolid solid, Vec3 origin, in Axes axes)
    {
        var voids = new Paths64();
        foreach (var cut in solid.Voids)
        {
            if (Loops(cut, origin, axes) is [_, ..] loops)
            {
                voids.AddRange(Region(loops, Voids(cut, origin, axes)));
            }
        }

        return voids;
    }

    // Turns one way only, and goes up and down once.
    private static bool IsConvex(SlicePoint[] loop)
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

    private static double Turn(SlicePoint a, SlicePoint b, SlicePoint c) => (b.Y - a.Y) * (c.Z - a.Z) - (b.Z - a.Z) * (c.Y - a.Y);

    // The shell's loops less the clips, to be filled even-odd.
    private static List<SlicePoint[]> Loops(PreparedSolid solid, Vec3 origin, in Axes axes)
    {
        var loops = Chain(Segments(solid.Mesh, origin, axes));
        foreach (var clip in solid.Clips)
        {
            var (normal, depth) = (axes.ToLocal(clip.Normal), clip.Normal.Dot(clip.Point - origin));
            for (var i = 0; i < loops.Count; i++)
            {
                loops[i] = Clip(loops[i], normal, depth);
            }

            loops.RemoveAll(static loop => loop.Length < 3);
        }

        loops = loops.ConvertAll(WithoutStraightCorners);
        loops.RemoveAll(static loop => loop.Length < 3);
        return loops;
    }

    // Two ends for each triangle that the plane cuts. A vertex in the plane counts as behind it.
    private static List<SlicePoint> Segments(Mesh mesh, Vec3 origin, in Axes axes)
    {
        var ends = new List<SlicePoint>(16);
        var (vertices, triangles) = (mesh.Vertices, mesh.Triangles);
        var isBefore = vertices.Length <= 1024 ? stackalloc bool[vertices.Length] : new bool[vertices.Length];
        for (var i = 0; i < isBefore.Length; i++)
        {
            isBefore[i] = axes.X.Dot(vertices[i] - origin) > 0;
        }

        for (var i = isBefore.Contains(true) && isBefore.Contains(false) ? 0 : triangles.Length; i < triangles.Length; i++)
        {
            var (a, b) = (triangles[i], triangles[i % 3 == 2 ? i - 2 : i + 1]);
            if (isBefore[a] != isBefore[b])
            {
                // Always from behind, so that both triangles at an edge get the very same point.
                (a, b) = isBefore[a] ? (b, a) : (a, b);
                var (from, to) = (axes.ToLocal(vertices[a] - origin), axes.ToLocal(vertices[b] - origin));
                var point = from + (to - from) * (from.X / (from.X - to.X));
                ends.Add(new SlicePoint(point.Y, point.Z));
            }
        }

        return ends;
    }

    // Joins each end to the nearest free one, whatever the sense of the triangles. That also bridges cracks and missing faces.
    private static List<SlicePoint[]> Chain(List<SlicePoint> ends)
    {
        var (loops, loop) = (new List<SlicePoint[]>(), new List<SlicePoint>(ends.Count));
        while (ends.Count > 0)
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
                ends.RemoveRange(ends.Count - 2, 2);
            }

            if (loop.Count > 2)
            {
                loops.Add([.. loop]);
            }
        }

        return loops;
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

    private static double Distance(SlicePoint a, SlicePoint b) => Math.Abs(a.Y - b.Y) + Math.Abs(a.Z - b.Z);

    private static SlicePoint[] Clip(SlicePoint[] loop, Vec3 normal, double depth)
    {
        var kept = new List<SlicePoint>(loop.Length + 1);
        var a = loop[^1];
        foreach (var b in loop)
        {
            var (from, to) = (normal.Y * a.Y + normal.Z * a.Z - depth, normal.Y * b.Y + normal.Z * b.Z - depth);
            if (from > 0 != to > 0)
            {
                var share = from / (from - to);
                kept.Add(new SlicePoint(a.Y + (b.Y - a.Y) * share, a.Z + (b.Z - a.Z) * share));
            }

            if (to <= 0)
            {
                kept.Add(b);
            }

            a = b;
        }

        return [.. kept];
    }

    // The diagonals of triangulated faces leave points in the middle of straight edges.
    private static SlicePoint[] WithoutStraightCorners(SlicePoint[] loop)
    {
        var kept = loop.Length <= 256 ? stackalloc SlicePoint[loop.Length] : new SlicePoint[loop.Length];
        loop.CopyTo(kept);
        for (var i = kept.Length - 1; i >= 0 && kept.Length > 2; i--)
        {
            var (a, b, c) = (kept[i == 0 ? ^1 : i - 1], kept[i], kept[i + 1 == kept.Length ? 0 : i + 1]);
            if (Math.Abs(Turn(a, b, c)) <= 1e-3 * Distance(a, c))
            {
                kept[(i + 1)..].CopyTo(kept[i..]);
                kept = kept[..^1];
            }
        }

        return kept.Length == loop.Length ? loop : kept.ToArray();
    }
}
