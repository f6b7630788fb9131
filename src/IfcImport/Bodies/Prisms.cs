using System.Runtime.InteropServices;
using IfcTimberCheck.IfcImport.Step;

namespace IfcTimberCheck.IfcImport.Bodies;

/// <summary>Exporters write a profile again for each member. Prisms on profiles with the very same points share their triangles.</summary>
internal sealed class Prisms
{
    // Threads may overwrite each other's slots, which costs only a triangulation.
    private readonly Known?[] recent = new Known?[1024];

    public int[] TrianglesOf(StepEntity solid, Polygon profile, Func<StepEntity, Polygon, int[]> triangulate)
    {
        var bytes = MemoryMarshal.AsBytes(profile.Points.AsSpan());
        ref var slot = ref recent[QuickHash.Of(bytes) & (recent.Length - 1)];
        return slot is { } known && bytes.SequenceEqual(MemoryMarshal.AsBytes(known.Profile.Points.AsSpan()))
            && known.Profile.Area == profile.Area && known.Profile.RingEnds.AsSpan().SequenceEqual(profile.RingEnds)
            ? known.Triangles
            : (slot = new(profile, triangulate(solid, profile))).Triangles;
    }

    private sealed record Known(Polygon Profile, int[] Triangles);
}
