using IfcTimberCheck.IfcImport.Geometry;
using IfcTimberCheck.IfcImport.Step;

namespace IfcTimberCheck.IfcImport.Bodies;

/// <summary>Reads Breps, surface models and face sets as triangles, whichever way they face and whether or not they close.</summary>
internal sealed class FaceReader(Coordinates coordinates, Budget budget)
{
    public static bool Reads(string type) => type is "IFCTRIANGULATEDFACESET" or "IFCPOLYGONALFACESET" or "IFCFACETEDBREP"
        or "IFCFACETEDBREPWITHVOIDS" or "IFCADVANCEDBREP" or "IFCADVANCEDBREPWITHVOIDS" or "IFCFACEBASEDSURFACEMODEL"
        or "IFCSHELLBASEDSURFACEMODEL";

    /// <summary>One mesh for each shell. A Brep's inner shells follow its outer one.</summary>
    public List<Mesh> Read(StepEntity item)
    {
        if (item.Type.EndsWith("FACESET", StringComparison.Ordinal))
        {
            return [item.Type == "IFCTRIANGULATEDFACESET" ? Triangulated(item) : Polygonal(item)];
        }

        var isBrep = item[0].Kind == StepKind.Reference;
        List<Mesh> shells = isBrep ? [Shell(item[0].Entity())] : [];
        foreach (var reference in item[isBrep ? 1 : 0])
        {
            shells.Add(Shell(reference.Entity()));
        }

        return shells.Count > 0 ? shells : throw SweepReader.NoVolume(item);
    }

    private Mesh Triangulated(StepEntity set)
    {
        // Before its second addendum IFC4 had the normals' indices, a list of lists, in the place of the points' indices.
        var points = Indexed(set[0], set[4].Count > 0 && set[4][0].Kind == StepKind.List ? set[5] : set[4]);
        budget.Spend(set[3].Count);
        var mesh = new MeshBuilder();
        foreach (var corners in set[3])
        {
            mesh.Add(CurveReader.Pick(points, corners[0]), CurveReader.Pick(points, corners[1]), CurveReader.Pick(points, corners[2]));
        }

        return mesh.ToMesh();
    }

    private Mesh Polygonal(StepEntity set)
    {
        var points = Indexed(set[0], set[3]);
        var mesh = new MeshBuilder();
        foreach (var reference in set[2])
        {
            using var lease = new StepLease();
            var face = reference.Entity("IFCINDEXEDPOLYGONALFACE");
            var rings = new Vec3[1 + face[1].Count][];
            for (var i = 0; i < rings.Length; i++)
            {
                rings[i] = Picked(points, i == 0 ? face[0] : face[1][i - 1]);
            }

            Add(mesh, face, rings);
        }

        return mesh.ToMesh();
    }

    private Vec3[] Indexed(StepValue list, StepValue indices) =>
        indices.Count > 0 ? Picked(coordinates.PointList(list), indices) : coordinates.PointList(list);

    private static Vec3[] Picked(Vec3[] points, StepValue indices)
    {
        var picked = new Vec3[indices.Count];
        for (var i = 0; i < picked.Length; i++)
        {
            picked[i] = CurveReader.Pick(points, indices[i]);
        }

        return picked;
    }

    private Mesh Shell(StepEntity shell)
    {
        var mesh = new MeshBuilder();
        foreach (var reference in shell.Type is "IFCCLOSEDSHELL" or "IFCOPENSHELL" or "IFCCONNECTEDFACESET"
            ? shell[0]
            : throw shell.Unexpected(new("a shell", "Hülle")))
        {
            using var lease = new StepLease();
            var face = reference.Entity();
            if (face.Type != "IFCFACE" && (face.Type is not ("IFCFACESURFACE" or "IFCADVANCEDFACE") || face[1].Entity().Type != "IFCPLANE"))
            {
                throw face.Unexpected(new("a flat face", "ebene Fläche"));
            }

            var rings = new Vec3[face[0].Count][];
            for (var i = 0; i < rings.Length; i++)
            {
                rings[i] = Bound(face[0][i].Entity());
                budget.Spend(i == 0 ? 0 : rings[i].Length);
            }

            Add(mesh, face, rings);
        }

        return mesh.ToMesh();
    }

    private Vec3[] Bound(StepEntity bound)
    {
        var loop = bound.Type is "IFCFACEOUTERBOUND" or "IFCFACEBOUND"
            ? bound[0].Entity()
            : throw bound.Unexpected(new("a boundary", "Rand"));
        var ring = loop.Type switch
        {
            "IFCPOLYLOOP" => coordinates.Points(loop[0]),
            "IFCEDGELOOP" => Edges(loop),
            _ => throw loop.Unexpected(new("a loop", "Umlauf")),
        };
        if (!bound[1].Flag())
        {
            Array.Reverse(ring);
        }

        return ring;
    }

    // Flat faces meet in straight edges, so an edge's own curve adds nothing to its vertices.
    private Vec3[] Edges(StepEntity loop)
    {
        var ring = new Vec3[loop[0].Count];
        for (var i = 0; i < ring.Length; i++)
        {
            var use = loop[0][i].Entity("IFCORIENTEDEDGE");
            ring[i] = coordinates.Point(use[2].Entity("IFCEDGE")[use[3].Flag() ? 0 : 1].Entity("IFCVERTEXPOINT")[0]);
        }

        return ring;
    }

    // Seen from one and the same side, a face and its back get the same triangles, by which they can be told as twins.
    private void Add(MeshBuilder mesh, StepEntity face, Vec3[][] rings)
    {
        var polygon = Polygon.Of(rings, facing: EarClipping.Oblique);
        budget.Spend(polygon is null ? 1 : polygon.Points.Length - 2);
        if (polygon is not null)
        {
            Budget.CheckOutline(face, polygon.Points.Length);
            mesh.Add(new(polygon.Points, polygon.WasTurned ? Shells.Reversed(polygon.Triangulate()) : polygon.Triangulate()));
        }
    }
}
