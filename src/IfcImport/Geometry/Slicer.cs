using System.Runtime.InteropServices;
using Clipper2Lib;

namespace IfcTimberCheck.IfcImport.Geometry;

/// <summary>Cuts solids with a plane, and subtracts their clips and voids in that plane.</summary>
internal static class Slicer
{
    public static Slice Cut(PreparedSolid[] solids, Vec3 origin, in Axes axes, KnownSlices? known)
    {
        using var loanOfCounts = new Scratch<int>(out var counts);
        using var loanOfPoints = new Scratch<SlicePoint>(out var points);
        foreach (var solid in solids)
        {
            AddLoops(solid, origin, axes, counts, points);
            AddVoids(solid, origin, axes, counts, points);
        }

        // Most sections are one convex outline, which needs no clipping.
        var outline = solids.Length == 1 && counts is [1, var size, ..] ? CollectionsMarshal.AsSpan(points)[..size] : [];
        var isConvex = !outline.IsEmpty && SliceLoops.IsConvex(outline);
        if (isConvex && outline.Length == points.Count)
        {
            return Filled(outline);
        }

        var clipped = Clip(CollectionsMarshal.AsSpan(counts), points, known);
        return isConvex && !clipped.HasVoids ? Filled(outline) : clipped.Slice;
    }

    private static Slice Filled(ReadOnlySpan<SlicePoint> outline)
    {
        var loop = outline.ToArray();
        if (!(Slice.SignedArea(loop) > 0))
        {
            Array.Reverse(loop);
        }

        return new Slice([loop]);
    }

    private static Clipped Clip(ReadOnlySpan<int> counts, List<SlicePoint> points, KnownSlices? known)
    {
        using var loan = new Scratch<Point64>(out var onGrid);
        foreach (var point in points)
        {
            onGrid.Add(Clipping.OnGrid(point));
        }

        return known?.Clip(counts, CollectionsMarshal.AsSpan(onGrid)) ?? new Clipping(counts, CollectionsMarshal.AsSpan(onGrid)).Run();
    }

    // Those that the plane meets, in the form that Clipping takes.
    private static void AddVoids(PreparedSolid solid, Vec3 origin, in Axes axes, List<int> counts, List<SlicePoint> points)
    {
        var head = counts.Count;
        counts.Add(0);
        foreach (var cut in solid.Voids)
        {
            if (AddLoops(cut, origin, axes, counts, points) > 0)
            {
                counts[head]++;
                AddVoids(cut, origin, axes, counts, points);
            }
            else
            {
                counts.RemoveAt(counts.Count - 1);
            }
        }
    }

    // The shell's loops less the clips. Gives their number.
    private static int AddLoops(PreparedSolid solid, Vec3 origin, in Axes axes, List<int> counts, List<SlicePoint> points)
    {
        using var loanOfEnds = new Scratch<SlicePoint>(out var ends);
        using var loanOfLoop = new Scratch<SlicePoint>(out var loop);
        var head = counts.Count;
        counts.Add(0);
        for (AddSegments(solid.Mesh, origin, axes, ends); ends.Count > 0;)
        {
            SliceLoops.Chain(ends, loop);
            for (var i = 0; i < solid.Clips.Length && loop.Count > 2; i++)
            {
                var clip = solid.Clips[i];
                SliceLoops.Clip(loop, axes.ToLocal(clip.Normal), clip.Normal.Dot(clip.Point - origin));
            }

            SliceLoops.DropStraightCorners(loop);
            if (loop.Count > 2)
            {
                counts[head]++;
                counts.Add(loop.Count);
                points.AddRange(CollectionsMarshal.AsSpan(loop));
            }
        }

        return counts[head];
    }

    // Two ends for each triangle that the plane cuts. A vertex in the plane counts as behind it.
    private static void AddSegments(Mesh mesh, Vec3 origin, in Axes axes, List<SlicePoint> ends)
    {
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
    }
}
