using System.Runtime.CompilerServices;
using IfcTimberCheck.DesignCore.Actions;
using IfcTimberCheck.DesignCore.Checks;
using IfcTimberCheck.DesignCore.Fire;
using IfcTimberCheck.DesignCore.Materials;

namespace IfcTimberCheck.DesignCore.Members;

/// <summary>The design strengths of a member's timber in one combination, EN 1995-1-1 (2.14).</summary>
internal readonly record struct DesignStrengths(MemberDesign Member, double KMod, double GammaM)
{
    private const double SystemFactor = 1.1;

    /// <summary>gamma_M over k_mod. A utilisation depends on the combination only through its forces times this.</summary>
    public double PerStrength => GammaM / KMod;

    /// <summary>For forces that have been multiplied by <see cref="PerStrength"/>.</summary>
    public static DesignStrengths Characteristic(MemberDesign member) => new(member, 1, 1);

    public static DesignStrengths In(Combination combination, MemberDesign member) => member.Charred is not null
        ? Characteristic(member)
        : new(
            member,
            member.ServiceClass.KMod(combination.Duration),
            combination.IsAccidental ? 1 : member.Annex.GammaM(member.Timber.Product));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Term Of(Working w, string symbol, Term characteristic, Property property = Property.Bending)
    {
        var strength = Member.Charred is { } charred
            ? charred.Strength(w, characteristic, property)
            : w.Let("k_mod", KMod) * characteristic / w.Let("gamma_M", GammaM);
        return w.Let(symbol, Member.UsesSystemFactor ? w.Let("k_sys", SystemFactor) * strength : strength, Unit.Mpa);
    }

    public Term AlongGrain(Working w) => Of(w, "f_c,0,d", w.Let("f_c,0,k", Member.Timber.Fc0K, Unit.Mpa), Property.Compression);
}

/// <summary>A section with the values that do not change from one combination to the next.</summary>
internal sealed class DesignSection(MemberDesign member, CrossSection shape)
{
    public CrossSection Shape { get; } = shape;

    public double AreaMm2 { get; } = shape.AreaMm2;

    public double NetAreaMm2 { get; } = Net(shape.AreaMm2, member.Weakening.AreaMm2);

    public double WyMm3 { get; } = Net(shape.WyMm3, member.Weakening.WyMm3);

    public double WzMm3 { get; } = Net(shape.WzMm3, member.Weakening.WzMm3);

    public double KhY { get; } = BendingFactor(member, shape.HeightMm, shape.WidthMm);

    public double KhZ { get; } = BendingFactor(member, shape.WidthMm, shape.HeightMm);

    public double KhTension { get; } =
        AsAllowed(member, SizeFactor.Tension(member.Timber, Math.Max(shape.WidthMm, shape.HeightMm), member.LengthMm));

    // A fire may leave less than the holes take. What is then left must give no resistance, and not a negative one.
    private static double Net(double whole, double lost) => Math.Max(whole * 1e-9, whole - lost);

    // LVL gains only when it is bent on edge. Its veneers are taken to lie along the longer side.
    private static double BendingFactor(MemberDesign member, double depthMm, double otherMm)
    {
        var factor = AsAllowed(member, SizeFactor.Bending(member.Timber, depthMm));
        return member.Timber.Product == Product.Lvl && depthMm <= otherMm ? Math.Min(1, factor) : factor;
    }

    private static double AsAllowed(MemberDesign member, double factor) => member.UsesSizeFactor ? factor : Math.Min(1, factor);
}

/// <summary>The design forces on a section, and the ratios of stress to strength that the rules are made of.</summary>
/// <param name="Forces">N has its sign; the others are sizes.</param>
internal readonly record struct DesignPoint(DesignStrengths Strengths, DesignSection Section, SectionForces Forces)
{
    public Timber Timber => Strengths.Member.Timber;

    /// <summary>k_m of 6.1.6(2).</summary>
    public double KM => Section.Shape.IsRound ? 1 : 0.7;

    public Term Area(Working w) => w.Let(Section.NetAreaMm2 < Section.AreaMm2 ? "A_net" : "A", Section.NetAreaMm2, Unit.Mm2);

    public Term TensionRatio(Working w) =>
        w.Let("sigma_t,0,d", w.Let("N_t,d", Forces.N, Unit.KN) / Area(w), Unit.Mpa)
        / Strengths.Of(w, "f_t,0,d", w.Let("k_h", Section.KhTension) * w.Let("f_t,0,k", Timber.Ft0K, Unit.Mpa), Property.Tension);

    public Term CompressionRatio(Working w) =>
        w.Let("sigma_c,0,d", w.Let("N_c,d", -Forces.N, Unit.KN) / w.Let("A", Section.AreaMm2, Unit.Mm2), Unit.Mpa)
        / Strengths.AlongGrain(w);

    public Term BendingRatioY(Working w) =>
        w.Let("sigma_m,y,d", w.Let("M_y,d", Forces.My, Unit.KNm) / w.Let("W_y", Section.WyMm3, Unit.Mm3), Unit.Mpa)
        / Strengths.Of(w, "f_m,y,d", w.Let("k_h,y", Section.KhY) * w.Let("f_m,k", Timber.FmK, Unit.Mpa));

    public Term BendingRatioZ(Working w) =>
        w.Let("sigma_m,z,d", w.Let("M_z,d", Forces.Mz, Unit.KNm) / w.Let("W_z", Section.WzMm3, Unit.Mm3), Unit.Mpa)
        / Strengths.Of(w, "f_m,z,d", w.Let("k_h,z", Section.KhZ) * w.Let("f_m,k", Timber.FmK, Unit.Mpa));
}
