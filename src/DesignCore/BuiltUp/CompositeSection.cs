using IfcTimberCheck.DesignCore.Checks;
using IfcTimberCheck.DesignCore.Fire;
using IfcTimberCheck.DesignCore.Floors;
using IfcTimberCheck.DesignCore.Materials;
using IfcTimberCheck.DesignCore.Members;
using IfcTimberCheck.DesignCore.Statics;

namespace IfcTimberCheck.DesignCore.BuiltUp;

/// <summary>
/// A section that is not one piece of timber. It gives the statics its stiffness and brings its own rules of strength and stability;
/// combinations and deflection limits are those of every member.
/// </summary>
internal abstract record CompositeSection
{
    private static readonly SkippedCheck Torsion =
        new(MemberChecks.Torsion, new("there is no rule for this section.", "Für diesen Querschnitt gibt es keine Regel."));

    private static readonly SkippedCheck InFire =
        new(FireVerification.Resistance, new("built-up members are not covered.", "Zusammengesetzte Bauteile sind nicht abgedeckt."));

    /// <summary>Stands where a solid member has its strength class.</summary>
    public abstract string Name { get; }

    /// <summary>The timber that bearings press on.</summary>
    public abstract Timber Timber { get; }

    /// <summary>The enclosing rectangle.</summary>
    public abstract CrossSection Outline { get; }

    public abstract double WeightNPerMm { get; }

    /// <summary>Whether the web's shear deformation counts. A panel's or a proprietary joist's always does.</summary>
    public bool ShearDeformation { get; init; } = true;

    /// <summary>False where the rules include their own for bearing.</summary>
    public virtual bool BearsLikeSolidTimber => true;

    /// <summary>No station is worse than the peaks of its span together. That is not so where one force can relieve another.</summary>
    public virtual bool IsWorstAtPeaks => false;

    /// <summary>For serviceability, before creep.</summary>
    public abstract BarStiffness Stiffness(MemberDesign member);

    /// <summary>What a lasting deflection grows by.</summary>
    public virtual double KDef(MemberDesign member) => member.ServiceClass.KDef();

    /// <summary>Why the method does not apply at all; null where it does.</summary>
    public virtual Text? Obstacle(MemberDesign member) => null;

    public abstract IEnumerable<DemandRule> Rules(MemberDesign member);

    /// <summary>Limits of geometry, and what the rules leave out under the greatest forces.</summary>
    public virtual Verdict Limits(MemberDesign member, MemberEffects effects, StationForces peaks) =>
        new([], peaks.Mt > 0 ? [Torsion] : []);

    /// <summary>As far as the member has to answer for them.</summary>
    public Verdict FireAndVibration(MemberDesign member, MemberEffects effects)
    {
        var verdict = member.Fire is { } fire ? VerifyInFire(fire, member, effects) : Verdict.Empty;
        if (member.Floor is not { } floor)
        {
            return verdict;
        }

        var stiffness = Stiffness(member);
        return verdict
            + FloorVibration.Verify(AsPartOf(floor), member, effects, Apparent(stiffness.EIy, stiffness.GAs, WaveLengthMm(member)).Value);
    }

    /// <summary>The length of the sine wave that stands for the load, EN 1995-1-1 B.1.2.</summary>
    public static double WaveLengthMm(MemberDesign member, Stretch stretch) =>
        stretch.LengthMm * (stretch.IsCantilever ? 2 : member.Supports.Count > 2 ? 0.8 : 1);

    protected virtual Verdict VerifyInFire(FireExposure fire, MemberDesign member, MemberEffects effects) => new([], [InFire]);

    /// <summary>The floor, with what this section adds to it across the span.</summary>
    protected virtual Floor AsPartOf(Floor floor) => floor;

    /// <summary>That of the longest span, which governs the deflection.</summary>
    protected static double WaveLengthMm(MemberDesign member) => Stretch.Of(member).Max(stretch => WaveLengthMm(member, stretch));

    /// <summary>The bending stiffness that deflects under a sine wave as bending and shear do together.</summary>
    protected static Term Apparent(Term bending, Term shear, Term lengthMm) =>
        1 / (1 / bending + Term.Square(Math.PI / lengthMm) / shear);

    /// <summary>A rule of geometry: the first value must not exceed the second.</summary>
    protected static Check Limit(string clause, Text note, double value, double limit, Unit unit) =>
        new(BuiltUpChecks.Proportions, clause, w => w.Let("value", value, unit) / w.Let("limit", limit, unit)) { Note = note };
}

internal static class BuiltUpChecks
{
    public static readonly CheckKind WebBuckling = new("web-buckling", new("Web buckling", "Stegbeulen"));
    public static readonly CheckKind GlueLine = new("glue-line", new("Glue line", "Klebfuge"));
    public static readonly CheckKind RollingShear = new("rolling-shear", new("Rolling shear", "Rollschub"));
    public static readonly CheckKind Proportions = new("proportions", new("Limits of the method", "Anwendungsgrenzen"));
}
