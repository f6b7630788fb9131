using System.Runtime.CompilerServices;

namespace IfcTimberCheck.DesignCore.Statics;

/// <summary>
/// The loads on a piece up to a place, integrated once, twice, three and four times.
/// The sum is inlined, so that each caller computes only the integrals that it reads.
/// </summary>
internal struct LoadIntegrals
{
    public Vec3 Force;
    public Vec3 Moment;
    public Vec3 Slope;
    public Vec3 Deflection;

    /// <summary>The point moments: the torque, and those that bend towards Y and towards Z.</summary>
    public Vec3 Couple;

    /// <summary>The torque, integrated once.</summary>
    public double Twist;

    /// <summary>Written with the resultant factored out, so that a short stretch far away loses no digits.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(in PieceLoad load, double xMm)
    {
        var isPoint = load.FromMm == load.ToMm;
        var (a, b) = (xMm - load.FromMm, double.MaxNative(xMm - load.ToMm, 0));
        var s = double.MinNative(xMm, load.ToMm) - load.FromMm;
        var resultant = isPoint ? load.Force : load.Force * s;
        Force += resultant;
        Moment += resultant * ((a + b) / 2);
        Slope += resultant * ((a * a + a * b + b * b) / 6);
        Deflection += resultant * ((a + b) * (a * a + b * b) / 24);
        if (load.RiseOrMoment is { X: 0, Y: 0, Z: 0 })
        {
            return;
        }

        if (isPoint)
        {
            var couple = new Vec3(load.RiseOrMoment.X, -load.RiseOrMoment.Z, load.RiseOrMoment.Y);
            Couple += couple;
            Twist += couple.X * a;
            Slope += couple * a;
            Deflection += couple * (a * a / 2);
            return;
        }

        var triangle = load.RiseOrMoment * (s * s / 2);
        Force += triangle;
        Moment += triangle * (b + s / 3);
        Slope += triangle * (b * b / 2 + b * s / 3 + s * s / 12);
        Deflection += triangle * (b * b * (b + s) / 6 + b * s * s / 12 + s * s * s / 60);
    }
}
