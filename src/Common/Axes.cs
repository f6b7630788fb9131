using System.Runtime.CompilerServices;

namespace IfcTimberCheck.Common;

/// <summary>Right-handed unit axes. For a member: X along it, Y across its width, Z across its depth, towards the upper edge.</summary>
internal readonly record struct Axes(Vec3 X, Vec3 Y, Vec3 Z)
{
    public static Axes Global => new(Vec3.UnitX, Vec3.UnitY, Vec3.UnitZ);

    /// <summary>Axes with X along <paramref name="x"/> and Z as near to <paramref name="up"/> as it can be.</summary>
    public static Axes From(Vec3 x, Vec3 up)
    {
        x = x.Unit();
        var z = up.Across(x);
        if (z.Length < 1e-9)
        {
            z = (Math.Abs(x.X) < 0.9 ? Vec3.UnitX : Vec3.UnitY).Across(x);
        }

        z = z.Unit();
        return new(x, z.Cross(x), z);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vec3 ToLocal(Vec3 global) => new(X.Dot(global), Y.Dot(global), Z.Dot(global));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vec3 ToGlobal(Vec3 local) => X * local.X + Y * local.Y + Z * local.Z;
}
