using System.Runtime.CompilerServices;

namespace IfcTimberCheck.DesignCore.Actions;

/// <summary>
/// Internal forces in a member's <see cref="Axes"/>, in N and Nmm. Tension is positive. A positive My stretches the lower edge (−Z),
/// a positive Mz the −Y face, and Vz = dMy/dx, Vy = dMz/dx: a beam under gravity starts with positive Vz and sags with positive My.
/// </summary>
internal readonly record struct SectionForces(double N, double Vy, double Vz, double Mt, double My, double Mz)
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static SectionForces operator +(SectionForces a, SectionForces b) =>
        new(a.N + b.N, a.Vy + b.Vy, a.Vz + b.Vz, a.Mt + b.Mt, a.My + b.My, a.Mz + b.Mz);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static SectionForces operator *(SectionForces a, double k) => new(a.N * k, a.Vy * k, a.Vz * k, a.Mt * k, a.My * k, a.Mz * k);
}
