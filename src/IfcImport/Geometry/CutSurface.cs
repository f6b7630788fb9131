using System.Runtime.InteropServices;

namespace IfcTimberCheck.IfcImport.Geometry;

/// <summary>
/// The surface of a solid after its cuts. The faces of the shell and of the cuts are split where they meet, and a piece stays
/// if a line through it enters or leaves the material there.
/// </summary>
internal static class CutSurface
{
    private const double NearMm = 0.02;

    public static void Add(PreparedSolid solid, List<Facet> surface)
    {
        if (!solid.IsCut)
        {
            AddTriangles(solid.Mesh, surface);
            return;
        }

        var operands = new List<List<Facet>>();
        AddOperands(solid, solid.Shell.Bounds.Grow(1), operands);
        using var loanOfCutters = new Scratch<Facet>(out var cutters);
        using var loanOfPieces = new Scratch<Piece>(out var pieces);
        using var loanOfCorners = new Scratch<Vec3>(out var corners);
        foreach (var operand in operands)
        {
            foreach (var face in operand)
            {
                FindCutters(face, operand, operands, cutters);
                Split(face, cutters, pieces, corners);
                foreach (var piece in pieces)
                {
                    AddIfOnSurface(solid, face.Normal, piece.In(corners), surface);
                }
            }
        }
    }

    /// <summary>Null for a triangle without area.</summary>
    public static Vec3? NormalOf(ReadOnlySpan<Vec3> triangle) =>
        (triangle[1] - triangle[0]).Cross(triangle[2] - triangle[0]) is { Length: > 1e-6 } normal ? normal.Unit() : null;

    private static void AddTriangles(Mesh mesh, List<Facet> facets)
    {
        for (var i = 0; i + 2 < mesh.Triangles.Length; i += 3)
        {
            Vec3[] corners = [mesh.Vertices[mesh.Triangles[i]], mesh.Vertices[mesh.Triangles[i + 1]], mesh.Vertices[mesh.Triangles[i + 2]]];
            if (NormalOf(corners) is { } normal)
            {
                facets.Add(new Facet(corners, normal));
            }
        }
    }

    private static void AddIfOnSurface(PreparedSolid solid, Vec3 normal, ReadOnlySpan<Vec3> piece, List<Facet> surface)
    {
        using var loan = new Scratch<Stretch>(out var stretches);
        solid.AddStretches(FaceCorners.Middle(piece), normal, stretches);
        if (stretches.Exists(static stretch => Math.Abs(stretch.ToMm) < NearMm))
        {
            surface.Add(new(piece.ToArray(), normal));
        }
        else if (stretches.Exists(static stretch => Math.Abs(stretch.FromMm) < NearMm))
        {
            var reversed = piece.ToArray();
            Array.Reverse(reversed);
            surface.Add(new(reversed, -normal));
        }
    }

    private static void AddOperands(PreparedSolid solid, Box within, List<List<Facet>> operands)
    {
        var faces = new List<Facet>();
        AddTriangles(solid.Mesh, faces);
        faces.RemoveAll(face => !face.Bounds.Overlaps(within));
        operands.Add(faces);
        foreach (var clip in solid.Clips)
        {
            operands.Add([Square(clip, within)]);
        }

        foreach (var cut in solid.Voids)
        {
            AddOperands(cut, within, operands);
        }
    }

    // A piece of the plane that is large enough to cut through the whole box.
    private static Facet Square(HalfSpace plane, Box box)
    {
        var axes = Axes.From(plane.Normal, Vec3.UnitZ);
        var centre = plane.Point + (box.Centre - plane.Point).Across(plane.Normal);
        var (y, z) = (axes.Y * box.Size.Length, axes.Z * box.Size.Length);
        return new Facet([centre - y - z, centre + y - z, centre + y + z, centre - y + z], plane.Normal);
    }

    private static void FindCutters(Facet face, List<Facet> own, List<List<Facet>> operands, List<Facet> cutters)
    {
        cutters.Clear();
        var reach = face.Bounds.Grow(NearMm);
        foreach (var operand in operands)
        {
            for (var i = 0; operand != own && i < operand.Count; i++)
            {
                if (operand[i].Bounds.Overlaps(reach) && ComesNear(operand[i], face.Front))
                {
                    cutters.Add(operand[i]);
                }
            }
        }
    }

    // An opening that is meant to be flush may stop a rounding error short of the face.
    private static bool ComesNear(Facet cutter, HalfSpace plane) =>
        FaceCorners.Touch(cutter.Corners, plane)
        || FaceCorners.Touch(cutter.Corners, plane with { Point = plane.Point + plane.Normal * NearMm })
        || FaceCorners.Touch(cutter.Corners, plane with { Point = plane.Point - plane.Normal * NearMm });

    // Most pieces are split again or dropped, so their corners share one list.
    private static void Split(Facet face, List<Facet> cutters, List<Piece> pieces, List<Vec3> corners)
    {
        pieces.Clear();
        corners.Clear();
        pieces.Add(new(face.Bounds, 0, face.Corners.Length));
        corners.AddRange(face.Corners.AsSpan());
        foreach (var cutter in cutters)
        {
            var (plane, reach) = (cutter.Front, cutter.Bounds.Grow(NearMm));
            for (var i = pieces.Count - 1; i >= 0; i--)
            {
                ref readonly var piece = ref CollectionsMarshal.AsSpan(pieces)[i];
                if (piece.Bounds.Overlaps(reach) && FaceCorners.Straddle(piece.In(corners), plane))
                {
                    var (before, behind) = (piece.Less(plane with { Normal = -plane.Normal }, corners), piece.Less(plane, corners));
                    pieces.Add(before);
                    pieces[i] = behind;
                }
            }
        }
    }

    private readonly record struct Piece(Box Bounds, int First, int Count)
    {
        public ReadOnlySpan<Vec3> In(List<Vec3> corners) => CollectionsMarshal.AsSpan(corners).Slice(First, Count);

        public Piece Less(in HalfSpace cut, List<Vec3> corners)
        {
            var first = corners.Count;
            CollectionsMarshal.SetCount(corners, first + 2 * Count);
            var room = CollectionsMarshal.AsSpan(corners)[first..];
            var count = FaceCorners.Cut(In(corners), cut, room);
            CollectionsMarshal.SetCount(corners, first + count);
            return new(Box.Around(room[..count]), first, count);
        }
    }
}
