namespace IfcTimberCheck.IfcImport.Geometry;

/// <summary>A <see cref="Body"/> made ready for queries. Prepare it once; queries may run in parallel.</summary>
internal sealed class PreparedBody
{
    // Lines are moved by this much, in no direction that a building has, so that one within a face is clearly in or out.
    private static readonly Vec3 Nudge = new(0.7548e-6, 0.5698e-6, 0.3247e-6);

    private readonly Box bounds = Box.Empty;

    /// <param name="known">Shared by the bodies of a model, to spare cutting the same section twice.</param>
    public PreparedBody(Body body, KnownSlices? known = null)
    {
        (Source, Known) = (body.Solids, known);
        Solids = new PreparedSolid[body.Solids.Count];
        for (var i = 0; i < Solids.Length; i++)
        {
            var solid = Solids[i] = new PreparedSolid(body.Solids[i]);
            bounds = bounds.Union(solid.Clips.Length == 0 ? solid.Shell.Bounds : ClippedBounds(solid, body.Solids[i]));
        }
    }

    public IReadOnlyList<Solid> Source { get; }

    public KnownSlices? Known { get; }

    public PreparedSolid[] Solids { get; }

    /// <summary>Respects clips but not voids; empty if nothing is left.</summary>
    public ref readonly Box Bounds => ref bounds;

    /// <summary>
    /// Replaces the contents of <paramref name="found"/> with the sorted stretches in which an infinite line is inside.
    /// Distances count from <paramref name="origin"/> along the unit vector <paramref name="direction"/>, and may be negative.
    /// </summary>
    public void Stretches(Vec3 origin, Vec3 direction, List<Stretch> found)
    {
        found.Clear();
        origin += Nudge.Across(direction);
        foreach (var solid in Solids)
        {
            solid.AddStretches(origin, direction, found);
        }

        Stretch.Unite(found, 0);
    }

    /// <summary>The cut by the plane through <paramref name="origin"/> across X, in the coordinates Y and Z of the axes.</summary>
    public Slice SliceAt(Vec3 origin, Axes axes) => Slicer.Cut(Solids, origin, axes, Known);

    /// <summary>The surface that is left after all cuts, as convex pieces. Where solids overlap, each keeps its own.</summary>
    public List<Facet> Facets()
    {
        var facets = new List<Facet>();
        foreach (var solid in Solids)
        {
            CutSurface.Add(solid, facets);
        }

        return facets;
    }

    /// <summary>The surface for drawing, with clips and voids cut and capped. No vertex is shared between faces.</summary>
    public Mesh DrawableMesh() => MeshOf(Facets());

    /// <summary>The same for one solid that no query is asked of.</summary>
    public static Mesh DrawableMesh(Solid solid) => MeshOf(FacetsOf(solid));

    private static Mesh MeshOf(List<Facet> facets)
    {
        var (vertices, triangles) = (new List<Vec3>(), new List<int>());
        foreach (var facet in facets)
        {
            for (var i = 2; i < facet.Corners.Length; i++)
            {
                triangles.AddRange(vertices.Count, vertices.Count + i - 1, vertices.Count + i);
            }

            vertices.AddRange(facet.Corners);
        }

        return new Mesh([.. vertices], [.. triangles]);
    }

    private static List<Facet> FacetsOf(Solid solid)
    {
        var facets = new List<Facet>();
        CutSurface.Add(new PreparedSolid(solid), facets);
        return facets;
    }

    private static Box ClippedBounds(PreparedSolid solid, Solid source)
    {
        // It takes three planes to make a corner that is not on the shell.
        if (solid.Clips.Length > 2)
        {
            return FacetsOf(source with { Voids = [] }).Aggregate(Box.Empty, (bounds, facet) => bounds.Union(facet.Bounds));
        }

        var (left, (vertices, triangles)) = (Box.Empty, solid.Mesh);
        var (first, last) = (solid.Clips[0], solid.Clips[^1]);
        Span<Vec3> room = stackalloc Vec3[6 + 12];
        for (var i = 0; i + 2 < triangles.Length; i += 3)
        {
            // A face in a cutting plane may have lost all that was behind it. If not, its neighbours reach as far.
            ReadOnlySpan<Vec3> face = [vertices[triangles[i]], vertices[triangles[i + 1]], vertices[triangles[i + 2]]];
            if (CutSurface.NormalOf(face) is not null && !FaceCorners.LieIn(face, first) && !FaceCorners.LieIn(face, last))
            {
                left = left.Union(Box.Around(FaceCorners.Less(FaceCorners.Less(face, first, room[..6]), last, room[6..])));
            }
        }

        return left;
    }
}
