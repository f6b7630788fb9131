namespace IfcTimberCheck.IfcImport.Geometry;

/// <summary>A flat convex piece of a surface, counter-clockwise about its unit normal.</summary>
internal sealed class Facet(Vec3[] corners, Vec3 normal)
{
    private readonly Box bounds = Box.Around(corners);

    public Vec3[] Corners { get; } = corners;

    public Vec3 Normal { get; } = normal;

    public ref readonly Box Bounds => ref bounds;

    public double AreaMm2
    {
        get
        {
            var twice = 0.0;
            for (var i = 2; i < Corners.Length; i++)
            {
                twice += (Corners[i - 1] - Corners[0]).Cross(Corners[i] - Corners[0]).Length;
            }

            return twice / 2;
        }
    }

    /// <summary>A point well inside.</summary>
    public Vec3 Middle => FaceCorners.Middle(Corners);

    public HalfSpace Front => new(Corners[0], Normal);
}
