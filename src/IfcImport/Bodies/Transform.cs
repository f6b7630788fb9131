using System.Runtime.CompilerServices;
using IfcTimberCheck.IfcImport.Geometry;

namespace IfcTimberCheck.IfcImport.Bodies;

/// <summary>An affine map: the images of the three unit vectors and of zero. It may scale and mirror.</summary>
internal readonly record struct Transform(Vec3 X, Vec3 Y, Vec3 Z, Vec3 Origin)
{
    public static Transform Identity => new(Vec3.UnitX, Vec3.UnitY, Vec3.UnitZ, Vec3.Zero);

    private bool Mirrors => X.Cross(Y).Dot(Z) < 0;

    /// <summary>First <paramref name="inner"/>, then <paramref name="outer"/>.</summary>
    public static Transform operator *(Transform outer, Transform inner) =>
        new(outer.Direction(inner.X), outer.Direction(inner.Y), outer.Direction(inner.Z), outer.Point(inner.Origin));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vec3 Direction(Vec3 local) => X * local.X + Y * local.Y + Z * local.Z;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vec3 Point(Vec3 local) => Direction(local) + Origin;

    /// <summary>The inverse of <see cref="Point"/>, for a map that neither scales nor shears.</summary>
    public Vec3 ToLocal(Vec3 point) => new Axes(X, Y, Z).ToLocal(point - Origin);

    /// <summary>Maps the points where they are stored, and gives the same array.</summary>
    public Vec3[] Move(Vec3[] points)
    {
        foreach (ref var point in points.AsSpan())
        {
            point = Point(point);
        }

        return points;
    }

    /// <param name="isSpent">Nothing else uses the vertices of its shell, so they are moved instead of copied.</param>
    public Solid Apply(Solid solid, bool isSpent = false)
    {
        var clips = solid.Clips.Count == 0 ? [] : new HalfSpace[solid.Clips.Count];
        for (var i = 0; i < clips.Length; i++)
        {
            // A normal maps by the inverse transpose, so that it stays normal under unequal scales.
            var normal = solid.Clips[i].Normal;
            normal = Y.Cross(Z) * normal.X + Z.Cross(X) * normal.Y + X.Cross(Y) * normal.Z;
            clips[i] = new(Point(solid.Clips[i].Point), (Mirrors ? -normal : normal).Unit());
        }

        var voids = solid.Voids.Count == 0 ? [] : new Solid[solid.Voids.Count];
        for (var i = 0; i < voids.Length; i++)
        {
            voids[i] = Apply(solid.Voids[i]);
        }

        var (vertices, triangles) = solid.Shell;
        return new(new(Move(isSpent ? vertices : [.. vertices]), Mirrors ? Shells.Reversed(triangles) : triangles), clips, voids);
    }
}
