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
        var (pieces, cutters, stretches) = (new List<Facet>(), new List<Facet>(), new List<Stretch>());
        foreach (var operand in operands)
        {
            foreach (var face in operand)
            {
                FindCutters(face, operand, operands, cutters);
                Split(face, cutters, pieces);
            }
        }

        foreach (var piece in pieces)
        {
            stretches.Clear();
            solid.AddStretches(piece.Middle, piece.Normal, stretches);
            if (stretches.Exists(static stretch => Math.Abs(stretch.ToMm) < NearMm))
            {
                surface.Add(piece);
            }
            else if (stretches.Exists(static stretch => Math.Abs(stretch.FromMm) < NearMm))
            {
                surface.Add(piece.Reversed());
            }
        }
    }

    public static void AddTriangles(Mesh mesh, List<Facet> facets)
    {
        for (var i = 0; i + 2 < mesh.Triangles.Length; i += 3)
        {
            var (a, b, c) = (mesh.Vertices[mesh.Triangles[i]], mesh.Vertices[mesh.Triangles[i + 1]], mesh.Vertices[mesh.Triangles[i + 2]]);
            if ((b - a).Cross(c - a) is { Length: > 1e-6 } normal)
            {
                facets.Add(new Facet([a, b, c], normal.Unit()));
            }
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
        cutter.Touches(plane)
        || cutter.Touches(plane with { Point = plane.Point + plane.Normal * NearMm })
        || cutter.Touches(plane with { Point = plane.Point - plane.Normal * NearMm });

    private static void Split(Facet face, List<Facet> cutters, List<Facet> pieces)
    {
        var first = pieces.Count;
        pieces.Add(face);
        foreach (var cutter in cutters)
        {
            var (plane, reach) = (cutter.Front, cutter.Bounds.Grow(NearMm));
            for (var i = pieces.Count - 1; i >= first; i--)
            {
                if (pieces[i].Bounds.Overlaps(reach) && pieces[i].Straddles(plane))
                {
                    pieces.Add(pieces[i].Less(plane with { Normal = -plane.Normal })!);
                    pieces[i] = pieces[i].Less(plane)!;
                }
            }
        }
    }
}
