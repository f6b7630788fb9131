using IfcTimberCheck.DesignCore.Checks;

namespace IfcTimberCheck.DesignCore.Members;

/// <summary>The strength of a cross-section, EN 1995-1-1 6.1 and 6.2.</summary>
internal static class SectionRules
{
    public static readonly Rule<DesignPoint> Tension = new(MemberChecks.Tension, (w, p) => p.TensionRatio(w), _ => "EN 1995-1-1 (6.1)");

    public static readonly Rule<DesignPoint> Compression =
        new(MemberChecks.Compression, (w, p) => p.CompressionRatio(w), _ => "EN 1995-1-1 (6.2)");

    public static readonly Rule<DesignPoint> Bending = new(MemberChecks.Bending, BendingWithAxialForce, BendingClause);

    public static readonly Rule<DesignPoint> Shear = new(MemberChecks.Shear, ShearRatio, _ => "EN 1995-1-1 (6.13)");

    /// <summary>The same limit as <see cref="Shear"/>, in the form that the German annex prints.</summary>
    public static readonly Rule<DesignPoint> BiaxialShear = new(
        MemberChecks.Shear,
        SumOfSquares,
        _ => "DIN EN 1995-1-1/NA (NA.54)",
        new("both directions, squared", "beide Richtungen, quadratisch"));

    public static readonly Rule<DesignPoint> Torsion = new(MemberChecks.Torsion, TorsionWithShear, _ => "EN 1995-1-1 (6.14)");

    private static Term BendingWithAxialForce(Working w, DesignPoint p)
    {
        var bending = p.Forces.Mz == 0 ? p.BendingRatioY(w) : p.Forces.My == 0 ? p.BendingRatioZ(w) : Biaxial(w, p);
        return p.Forces.N switch
        {
            > 0 => p.TensionRatio(w) + bending,
            < 0 => Term.Square(p.CompressionRatio(w)) + bending,
            _ => bending,
        };
    }

    private static Term Biaxial(Working w, in DesignPoint p)
    {
        var (y, z, km) = (p.BendingRatioY(w), p.BendingRatioZ(w), w.Let("k_m", p.KM));
        return y >= z ? y + km * z : km * y + z;
    }

    private static string BendingClause(DesignPoint p)
    {
        var aboutY = p.BendingRatioY(Working.Silent) >= p.BendingRatioZ(Working.Silent);
        return p.Forces.N switch
        {
            > 0 => aboutY ? "EN 1995-1-1 (6.17)" : "EN 1995-1-1 (6.18)",
            < 0 => aboutY ? "EN 1995-1-1 (6.19)" : "EN 1995-1-1 (6.20)",
            _ => aboutY ? "EN 1995-1-1 (6.11)" : "EN 1995-1-1 (6.12)",
        };
    }

    // In two directions it is the root of the German (NA.54), which has the same limit and stays linear in the load.
    private static Term ShearRatio(Working w, DesignPoint p) =>
        p.Forces.Vy == 0 ? ShearAlongZ(w, p)
        : p.Forces.Vz == 0 ? ShearAlongY(w, p)
        : Term.Sqrt(SumOfSquares(w, p));

    private static Term SumOfSquares(Working w, DesignPoint p) => Term.Square(ShearAlongZ(w, p)) + Term.Square(ShearAlongY(w, p));

    private static Term ShearAlongZ(Working w, in DesignPoint p) =>
        w.Let("tau_z,d", ShearStress(w, p, w.Let("V_z,d", p.Forces.Vz, Unit.KN)), Unit.Mpa)
        / ShearStrength(w, p, isFlatwise: p.Section.Shape.HeightMm <= p.Section.Shape.WidthMm);

    private static Term ShearAlongY(Working w, in DesignPoint p) =>
        w.Let("tau_y,d", ShearStress(w, p, w.Let("V_y,d", p.Forces.Vy, Unit.KN)), Unit.Mpa)
        / ShearStrength(w, p, isFlatwise: p.Section.Shape.WidthMm <= p.Section.Shape.HeightMm);

    private static Term ShearStress(Working w, in DesignPoint p, Term force) =>
        (p.Section.Shape.IsRound ? 4.0 / 3 : 1.5) * force / (w.Let("k_cr", p.Strengths.Member.Annex.KCr(p.Timber)) * p.Area(w));

    private static Term ShearStrength(Working w, in DesignPoint p, bool isFlatwise) => isFlatwise && p.Timber.FvFlatK is { } flat
        ? p.Strengths.Of(w, "f_v,flat,d", w.Let("f_v,flat,k", flat, Unit.Mpa))
        : p.Strengths.Of(w, "f_v,d", w.Let("f_v,k", p.Timber.FvK, Unit.Mpa));

    // The Eurocode has no rule for torsion with shear, so the German (NA.55) serves under every annex.
    // Unconfirmed: (NA.55), and k_shape as amendment A2 lowered it.
    private static Term TorsionWithShear(Working w, DesignPoint p)
    {
        var shape = p.Section.Shape;
        var stress = w.Let("tau_tor,d", w.Let("M_tor,d", p.Forces.Mt, Unit.KNm) / w.Let("W_tor", shape.WtMm3, Unit.Mm3), Unit.Mpa);
        var kShape = w.Let("k_shape", shape.IsRound ? 1.2 : Math.Min(1 + 0.05 * shape.Aspect, 1.3), source: "(6.15)");
        var torsion = stress / (kShape * ShearStrength(w, p, isFlatwise: true));
        return p.Forces is { Vy: 0, Vz: 0 } ? torsion : torsion + Term.Square(ShearRatio(w, p));
    }
}
