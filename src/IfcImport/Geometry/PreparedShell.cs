using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace IfcTimberCheck.IfcImport.Geometry;

/// <summary>
/// A shell made ready for line queries. Inside is decided by counting crossings, never by the sense of the triangles,
/// because exporters turn single faces and whole shells inside out.
/// </summary>
internal sealed class PreparedShell
{
    private const int MostTrianglesWithoutIndex = 1024;
    private const int MostPlanes = 40;
    private const double FlatMm = 0.01;

    private readonly Mesh mesh;
    private BoxIndex? index;
    private HalfSpace[]? convexFaces;

    public PreparedShell(Mesh mesh)
    {
        this.mesh = mesh;
        var ((min, max), vertices) = (Box.Empty, mesh.Vertices);
        var isSeen = vertices.Length <= 1024 ? stackalloc bool[vertices.Length] : new bool[vertices.Length];
        isSeen.Clear();
        for (var i = mesh.Triangles.Length - 1; i >= 0; i--)
        {
            if (mesh.Triangles[i] is var corner && !isSeen[corner])
            {
                (min, max, isSeen[corner]) = (Vec3.Min(vertices[corner], min), Vec3.Max(vertices[corner], max), true);
            }
        }

        Bounds = new(min, max);
    }

    public Box Bounds { get; }

    /// <summary>The outsides of the faces if the shell is convex, as most are; otherwise null. Found on first use.</summary>
    public HalfSpace[]? ConvexFaces => (convexFaces ??= FindConvexFaces() ?? []) is [_, ..] found ? found : null;

    /// <summary>Appends the sorted stretches in which a line is inside.</summary>
    public void AddStretches(Vec3 origin, Vec3 direction, List<Stretch> list)
    {
        if (!Bounds.Grow(2 * FlatMm).IsCrossed(origin, direction, out var from, out var to))
        {
            return;
        }

        var whole = new Stretch(from, to, -direction, direction);
        if (ConvexFaces is { } convex)
        {
            whole.Less(convex, origin, direction).AddTo(list);
            return;
        }

        using var scratch = new Scratch<Crossing>(out var crossings);
        var across = Axes.From(direction, Vec3.UnitZ);
        Cross(origin, across, crossings);
        if (crossings.Count % 2 == 1)
        {
            // The line may have slipped through a crack between two faces.
            Cross(origin + across.Y * 0.083 + across.Z * 0.057, across, crossings);
        }

        Pair(crossings, whole, list);
    }

    private static void Pair(List<Crossing> crossings, Stretch whole, List<Stretch> list)
    {
        var (first, direction) = (list.Count, whole.ExitNormal);
        if (crossings is [var only])
        {
            // A face is missing: the body reaches from the one that is there to its bounds.
            var inside = only.Normal.Dot(direction) > 0
                ? whole with { ToMm = only.AtMm, ExitNormal = only.Normal }
                : whole with { FromMm = only.AtMm, EntryNormal = only.Normal };
            inside.AddTo(list);
            return;
        }

        for (var i = 0; i + 1 < crossings.Count; i += 2)
        {
            var exit = i + 3 == crossings.Count ? crossings[^1] : crossings[i + 1];
            new Stretch(crossings[i].AtMm, exit.AtMm, crossings[i].Facing(-direction), exit.Facing(direction)).AddTo(list);
        }

        Stretch.Unite(list, first);
    }

    private void Cross(Vec3 origin, in Axes line, List<Crossing> crossings)
    {
        crossings.Clear();
        if (mesh.Triangles.Length <= 3 * MostTrianglesWithoutIndex)
        {
            CrossAll(origin, line, crossings);
        }
        else
        {
            using var scratch = new Scratch<int>(out var near);
            (index ??= BuildIndex()).Crossed(origin, line.X, near);
            foreach (var triangle in near)
            {
                Cross(triangle, origin, line, crossings);
            }
        }

        CollectionsMarshal.AsSpan(crossings).Sort(static (a, b) => a.AtMm.CompareTo(b.AtMm));
    }

    private void CrossAll(Vec3 origin, in Axes line, List<Crossing> crossings)
    {
        // Which side of the line each vertex is on, a bit for each of four. A triangle that keeps to one side is missed.
        var (vertices, corners) = (mesh.Vertices, mesh.Triangles);
        var sides = vertices.Length <= 1024 ? stackalloc byte[vertices.Length] : new byte[vertices.Length];
        for (var i = 0; i < sides.Length; i++)
        {
            var (y, z) = (line.Y.Dot(vertices[i] - origin), line.Z.Dot(vertices[i] - origin));
            sides[i] = (byte)((y > FlatMm ? 1 : 0) | (y < -FlatMm ? 2 : 0) | (z > FlatMm ? 4 : 0) | (z < -FlatMm ? 8 : 0));
        }

        for (var at = 0; at + 2 < corners.Length; at += 3)
        {
            if ((sides[corners[at]] & sides[corners[at + 1]] & sides[corners[at + 2]]) == 0)
            {
                Cross(at / 3, origin, line, crossings);
            }
        }
    }

    private void Cross(int triangle, Vec3 origin, in Axes line, List<Crossing> crossings)
    {
        var (a, b, c) = Corners(triangle);
        var (p, q, r) = (line.ToLocal(a - origin), line.ToLocal(b - origin), line.ToLocal(c - origin));
        var (u, v, w) = (Side(q, r), Side(r, p), Side(p, q));
        if ((u > 0 && v > 0 && w > 0) || (u < 0 && v < 0 && w < 0))
        {
            crossings.Add(new Crossing((u * p.X + v * q.X + w * r.X) / (u + v + w), (b - a).Cross(c - a).Unit()));
        }
    }

    // Exactly opposite for the two triangles at an edge, and not zero on the edge itself, so that just one of them is crossed.
    private static double Side(Vec3 from, Vec3 to)
    {
        var area = from.Y * to.Z - from.Z * to.Y;
        return area != 0 ? area : 1e-100 * (from.Z != to.Z ? from.Z - to.Z : to.Y - from.Y);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private (Vec3 A, Vec3 B, Vec3 C) Corners(int triangle) => (Corner(3 * triangle), Corner(3 * triangle + 1), Corner(3 * triangle + 2));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Vec3 Corner(int at) => mesh.Vertices[mesh.Triangles[at]];

    private BoxIndex BuildIndex()
    {
        var boxes = new Box[mesh.Triangles.Length / 3];
        for (var i = 0; i < boxes.Length; i++)
        {
            var (a, b, c) = Corners(i);
            boxes[i] = Box.Around(a, b, c).Grow(FlatMm);
        }

        return new BoxIndex(boxes);
    }

    private HalfSpace[]? FindConvexFaces()
    {
        Span<HalfSpace> faces = stackalloc HalfSpace[MostPlanes];
        var count = 0;
        for (var triangle = 0; triangle < mesh.Triangles.Length / 3; triangle++)
        {
            var (a, b, c) = Corners(triangle);
            var normal = (b - a).Cross(c - a);
            if (normal.Length < 1e-6 || LiesInOneOf(faces[..count], a, b, c))
            {
                continue;
            }

            if (count == MostPlanes || Outside(a, normal.Unit()) is not { } face)
            {
                return null;
            }

            faces[count++] = face;
        }

        return count < 4 ? null : faces[..count].ToArray();
    }

    private static bool LiesInOneOf(ReadOnlySpan<HalfSpace> faces, Vec3 a, Vec3 b, Vec3 c)
    {
        // The triangles of a face usually follow each other.
        for (var i = faces.Length - 1; i >= 0; i--)
        {
            var (point, normal) = faces[i];
            if (Math.Abs(normal.Dot(a - point)) < FlatMm && Math.Abs(normal.Dot(b - point)) < FlatMm
                && Math.Abs(normal.Dot(c - point)) < FlatMm)
            {
                return true;
            }
        }

        return false;
    }

    // The empty side of a plane, if just one side is empty.
    private HalfSpace? Outside(Vec3 point, Vec3 normal)
    {
        var (before, behind) = (false, false);
        foreach (var vertex in mesh.Vertices)
        {
            var height = normal.Dot(vertex - point);
            (before, behind) = (before | (height > FlatMm), behind | (height < -FlatMm));
        }

        return before == behind ? null : new HalfSpace(point, behind ? normal : -normal);
    }

    private readonly record struct Crossing(double AtMm, Vec3 Normal)
    {
        public Vec3 Facing(Vec3 direction) => Normal.Dot(direction) < 0 ? -Normal : Normal;
    }
}
