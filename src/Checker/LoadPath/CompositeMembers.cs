using IfcTimberCheck.Checker.Basis;
using IfcTimberCheck.DesignCore.BuiltUp;
using IfcTimberCheck.DesignCore.Materials;
using IfcTimberCheck.DesignCore.Members;
using IfcTimberCheck.DesignCore.Statics;
using IfcTimberCheck.IfcImport.Geometry;

namespace IfcTimberCheck.Checker.LoadPath;

/// <summary>I-joists, box beams and other members of a model whose section the basis has to describe.</summary>
internal static class CompositeMembers
{
    // Nominal and modelled sizes differ by this share.
    private const double SizeSlack = 0.05;

    private static readonly Text Undescribed = new(
        "An I or box section needs 'declared: {M_k, V_k, R_k, EI, GA, web}' from its maker, or 'built_up', in the basis. Its load is passed on.",
        "Ein I- oder Kastenquerschnitt braucht in der Bemessungsgrundlage 'declared: {M_k, V_k, R_k, EI, GA, web}' vom Hersteller oder 'built_up'. Seine Last wird weitergeleitet.");

    public static bool IsComposite(this Member member) => !member.IsBent && (member.Identity.IsIJoist
        || member.Shape.Form is SectionForm.I or SectionForm.Hollow
        || member.Settings.Composite is { Declared: not null } or { BuiltUp: not null });

    /// <summary>It has no holes, notches or tapers.</summary>
    public static bool IsPrismatic(this Member member) =>
        member.Shape.Stations.All(station => station.Section.AreaMm2 > 0.995 * member.Shape.TypicalSection.AreaMm2);

    /// <summary>Why a composite member gets no checks; null where it does.</summary>
    public static Text? WhyNotCheckable(Member member) => member.Settings.Composite switch
    {
        { BuiltUp.Outline: var (widthMm, heightMm, _) } when Math.Abs(widthMm / member.WidthMm - 1) > SizeSlack
            || Math.Abs(heightMm / member.HeightMm - 1) > SizeSlack => Text.Of(
            $"The 'built_up' section of the basis measures {widthMm:0} x {heightMm:0} mm, and does not fit the solid.",
            $"Der Querschnitt 'built_up' der Bemessungsgrundlage misst {widthMm:0} x {heightMm:0} mm und passt nicht zum Körper."),
        { Declared: null, BuiltUp: null } => Undescribed,
        _ => null,
    };

    /// <summary>Null for a solid member, and for one that the basis does not describe.</summary>
    public static CompositeSection? SectionOf(Member member, DesignBasis basis) => member.Settings.Composite switch
    {
        { BuiltUp: { } section } when WhyNotCheckable(member) is null => section with { ShearDeformation = basis.ShearDeformation },
        { Declared: { } values } =>
            new DeclaredJoist(values, member.Timber, new(member.WidthMm, member.HeightMm), member.Shape.VolumeMm3 / member.LengthMm),
        _ => null,
    };

    /// <summary>Before creep, on which the service class has no bearing.</summary>
    public static BarStiffness? StiffnessOf(Member member, DesignBasis basis) => SectionOf(member, basis) is not { } section ? null
        : section.Stiffness(new(basis.Annex, ServiceClass.One, section.Timber, section.Outline, member.LengthMm)
        {
            Supports = member.IsUpright ? [] : member.Supports.ConvertAll(support => new MemberSupport(support.XMm)),
        });
}
