using System.Runtime.CompilerServices;

namespace IfcTimberCheck.DesignCore.Statics;

/// <summary>
/// One load on a piece up to a place, integrated once, twice, three and four times. Each caller sums only the integrals that it reads.
/// They have the resultant factored out, so that a short stretch far away loses no digits.
/// </summary>
internal readonly ref struct LoadIntegrals
{
    private readonly ref readonly PieceLoad load;

    // From the load's start and from its end to the place, and the length that is loaded.
    private readonly double a, b, s;
    private readonly Vec3 resultant;
    private readonly bool isCouple;
    private readonly bool rises;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public LoadIntegrals(ref readonly PieceLoad load, double xMm)
    {
        this.load = ref load;
        var (isPoint, isPlain) = (load.FromMm == load.ToMm, load.RiseOrMoment is { X: 0, Y: 0, Z: 0 });
        (a, b, s) = (xMm - load.FromMm, double.MaxNative(xMm - load.ToMm, 0), double.MinNative(xMm, load.ToMm) - load.FromMm);
        (resultant, isCouple, rises) = (isPoint ? load.Force : load.Force * s, !isPlain && isPoint, !isPlain && !isPoint);
    }

    /// <summary>A point moment: the torque, and those that bend towards Y and towards Z.</summary>
    private Vec3 Turning => new(load.RiseOrMoment.X, -load.RiseOrMoment.Z, load.RiseOrMoment.Y);

    private Vec3 Triangle => load.RiseOrMoment * (s * s / 2);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vec3 AddForce(Vec3 sum) => rises ? sum + resultant + Triangle : sum + resultant;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vec3 AddMoment(Vec3 sum)
    {
        sum += resultant * ((a + b) / 2);
        return rises ? sum + Triangle * (b + s / 3) : sum;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vec3 AddSlope(Vec3 sum)
    {
        sum += resultant * ((a * a + a * b + b * b) / 6);
        return rises ? sum + Triangle * (b * b / 2 + b * s / 3 + s * s / 12) : isCouple ? sum + Turning * a : sum;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vec3 AddDeflection(Vec3 sum)
    {
        sum += resultant * ((a + b) * (a * a + b * b) / 24);
        return rises ? sum + Triangle * (b * b * (b + s) / 6 + b * s * s / 12 + s * s * s / 60)
            : isCouple ? sum + Turning * (a * a / 2)
            : sum;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vec3 AddCouple(Vec3 sum) => isCouple ? sum + Turning : sum;

    /// <summary>The torque, integrated once.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double AddTwist(double sum) => isCouple ? sum + load.RiseOrMoment.X * a : sum;
}
