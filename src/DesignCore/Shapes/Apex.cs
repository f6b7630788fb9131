namespace IfcTimberCheck.DesignCore.Shapes;

/// <summary>The apex zone of a double tapered, curved or pitched cambered beam, EN 1995-1-1 Figure 6.9.</summary>
/// <param name="XMm">The ridge, or the middle of a curve.</param>
/// <param name="InnerEdge">The hollow or straight edge. A moment that stretches it pulls the laminations apart.</param>
/// <param name="AngleRad">alpha_ap, between the outer edge and the grain at the ridge; zero in a curved beam.</param>
/// <param name="InnerRadiusMm">Infinite in a double tapered beam.</param>
/// <param name="VolumeMm3">Of the zone, but at most two thirds of the beam.</param>
internal sealed record Apex(double XMm, double FromMm, double ToMm, Edge InnerEdge, double AngleRad, double InnerRadiusMm, double VolumeMm3)
{
    /// <summary>The thickest that EN 14080 allows, which is the worst for k_r.</summary>
    public const double ThickestLamellaMm = 45;

    public double LamellaMm { get; init; } = ThickestLamellaMm;

    public Reinforcement? Reinforcement { get; init; }

    public bool IsCurved => double.IsFinite(InnerRadiusMm);

    public bool HasRidge => AngleRad > 0;

    /// <summary>The zone reaches half the apex depth to each side.</summary>
    public static Apex OfDoubleTaper(MemberShape shape, double xMm, Edge innerEdge, double angleRad)
    {
        var halfMm = shape.GrossAt(xMm).HeightMm / 2;
        return new(
            xMm, xMm - halfMm, xMm + halfMm, innerEdge, angleRad, double.PositiveInfinity, VolumeOf(shape, xMm - halfMm, xMm + halfMm));
    }

    public static double VolumeOf(MemberShape shape, double fromMm, double toMm)
    {
        return Math.Min(Between(fromMm, toMm), 2.0 / 3 * Between(shape.Outline[0].XMm, shape.Outline[^1].XMm));

        double Between(double a, double b) =>
            (b - a) * Enumerable.Range(0, 40).Average(i => shape.GrossAt(Linear.At(a, b, (i + 0.5) / 40)).AreaMm2);
    }
}
