namespace IfcTimberCheck.IfcImport.Geometry;

/// <summary>A <see cref="Solid"/> made ready for queries.</summary>
internal sealed class PreparedSolid
{
    public PreparedSolid(Solid solid)
    {
        (Mesh, Shell) = (solid.Shell, new PreparedShell(solid.Shell));
        Clips = solid.Clips as HalfSpace[] ?? [.. solid.Clips];
        Voids = solid.Voids.Count == 0 ? [] : Reaching(solid.Voids, Shell.Bounds);
    }

    public Mesh Mesh { get; }

    public PreparedShell Shell { get; }

    public HalfSpace[] Clips { get; }

    /// <summary>Those that come near the shell.</summary>
    public PreparedSolid[] Voids { get; }

    public bool IsCut => Clips.Length + Voids.Length > 0;

    public bool IsConvex => Shell.ConvexFaces is not null && Voids.Length == 0;

    /// <summary>Appends the sorted stretches in which a line is inside.</summary>
    public void AddStretches(Vec3 origin, Vec3 direction, List<Stretch> list)
    {
        var first = list.Count;
        Shell.AddStretches(origin, direction, list);
        if (Clips.Length > 0)
        {
            var end = list.Count;
            for (var i = first; i < end; i++)
            {
                list[i].Less(Clips, origin, direction).AddTo(list);
            }

            list.RemoveRange(first, end - first);
        }

        for (var i = 0; i < Voids.Length && list.Count > first; i++)
        {
            var cuts = list.Count;
            Voids[i].AddStretches(origin, direction, list);
            Stretch.Subtract(list, first, cuts);
        }
    }

    private static PreparedSolid[] Reaching(IReadOnlyList<Solid> voids, Box bounds) =>
        [.. voids.Where(cut => Box.Around(cut.Shell.Vertices).Overlaps(bounds)).Select(cut => new PreparedSolid(cut))];
}
