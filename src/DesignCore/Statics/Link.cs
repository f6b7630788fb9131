using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace IfcTimberCheck.DesignCore.Statics;

/// <summary>A support or a joint: springs along three axes (N/mm) and about them (Nmm/rad).</summary>
internal readonly record struct Link(double X, double Y, double Z, double AboutX, double AboutY, double AboutZ)
{
    public const double Free = 0;
    public const double Rigid = double.PositiveInfinity;

    /// <summary>A rigid joint gives as much as this length of its bars: too little to matter, but enough to share out forces.</summary>
    public const double RigidLengthMm = 0.1;

    public static Link Fixed => new(Rigid, Rigid, Rigid, Rigid, Rigid, Rigid);

    public static Link Pinned => new(Rigid, Rigid, Rigid, Free, Free, Free);

    /// <summary>Pinned, and held against twisting about X.</summary>
    public static Link Fork => Pinned with { AboutX = Rigid };

    public double this[int freedom] => Each(this)[freedom];

    public bool HasSprings => IsSpring(X) || IsSpring(Y) || IsSpring(Z) || IsSpring(AboutX) || IsSpring(AboutY) || IsSpring(AboutZ);

    public static Link operator *(Link a, double k) => new(a.X * k, a.Y * k, a.Z * k, a.AboutX * k, a.AboutY * k, a.AboutZ * k);

    /// <summary>The six stiffnesses in order.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ReadOnlySpan<double> Each(in Link link) => MemoryMarshal.Cast<Link, double>(new ReadOnlySpan<Link>(in link));

    public static bool IsSpring(double stiffness) => stiffness is > Free and < Rigid;

    /// <summary>The axis that a freedom is along or about.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vec3 Direction(in Axes axes, int freedom) => (freedom % 3) switch { 0 => axes.X, 1 => axes.Y, _ => axes.Z };
}
