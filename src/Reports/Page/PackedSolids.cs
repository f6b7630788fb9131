using IfcTimberCheck.IfcImport.Geometry;

namespace IfcTimberCheck.Reports.Page;

internal enum Look
{
    Solid,
    Ghost,

    /// <summary>Stands for a connection that has no hardware in the model.</summary>
    Marker,

    /// <summary>In its colour, but letting the members behind it show.</summary>
    Translucent,
}

/// <param name="Owner">Its row, or its number among what carries timber; −1 for neither.</param>
internal readonly record struct PlacedSolid(Mesh[] Meshes, int Owner, int Storey, Look Look);

/// <summary>
/// The solids of the view as 32-bit integers, for <c>solids.js</c>. Each is its owner, storey, look, its corner in mm and the
/// number of its shape. A shape follows where it is first used: the counts of its points and corners, its points in tenths of a mm
/// from that corner, then the corners of its triangles.
/// </summary>
internal static class PackedSolids
{
    public static byte[] Of(List<PlacedSolid> solids)
    {
        var shapes = solids.InParallel(solid => ShapeOf(solid.Meshes));
        var known = new OrderedDictionary<int[], int>(EqualityComparer<int[]>.Create((a, b) => a.AsSpan().SequenceEqual(b), HashOf));
        var all = new List<int>();
        foreach (var (solid, (corner, numbers)) in solids.Zip(shapes))
        {
            var isNew = known.TryAdd(numbers, 0, out var shape);
            all.AddRange(solid.Owner, solid.Storey, (int)solid.Look, Whole(corner.X), Whole(corner.Y), Whole(corner.Z), shape);
            all.AddRange(isNew ? numbers : []);
        }

        var bytes = new byte[all.Count * sizeof(int)];
        Buffer.BlockCopy(all.ToArray(), 0, bytes, 0, bytes.Length);
        return bytes;
    }

    private static int Whole(double value) => (int)Math.Round(value);

    private static int HashOf(int[] numbers) => numbers.Aggregate(0, HashCode.Combine);

    /// <summary>Points that coincide become one, so that the view can tell an edge from the seam between two triangles.</summary>
    private static (Vec3 Corner, int[] Numbers) ShapeOf(Mesh[] meshes)
    {
        var corner = meshes[0].Vertices[0];
        var (points, corners) = (new OrderedDictionary<(int X, int Y, int Z), int>(), new List<int>());
        foreach (var mesh in meshes)
        {
            var welded = Array.ConvertAll(mesh.Vertices, vertex =>
            {
                var (x, y, z) = (vertex - corner) * 10;
                points.TryAdd((Whole(x), Whole(y), Whole(z)), 0, out var index);
                return index;
            });
            corners.AddRange(Array.ConvertAll(mesh.Triangles, index => welded[index]));
        }

        var numbers = new List<int>(2 + 3 * points.Count + corners.Count) { points.Count, corners.Count };
        foreach (var (x, y, z) in points.Keys)
        {
            numbers.AddRange(x, y, z);
        }

        return (corner, [.. numbers, .. corners]);
    }
}
