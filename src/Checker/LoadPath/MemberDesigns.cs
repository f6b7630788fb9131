using IfcTimberCheck.Checker.Basis;
using IfcTimberCheck.Checker.Results;
using IfcTimberCheck.Checker.Shapes;
using IfcTimberCheck.DesignCore.Checks;
using IfcTimberCheck.DesignCore.Fire;
using IfcTimberCheck.DesignCore.Materials;
using IfcTimberCheck.DesignCore.Members;
using IfcTimberCheck.IfcImport.Geometry;

namespace IfcTimberCheck.Checker.LoadPath;

/// <summary>A member as the Eurocode checks see it, with what had to be assumed for that and what they must leave out.</summary>
internal sealed record DesignedMember(MemberDesign Design, MemberProfile Profile, List<Assumption> Assumptions, List<SkippedCheck> Skipped);

/// <summary>Turns a member of the model and its settings into the input of the checks.</summary>
internal static class MemberDesigns
{
    public static CrossSection SectionOf(Member member) =>
        member.Shape.Form == SectionForm.Round ? CrossSection.Round(member.WidthMm) : new(member.WidthMm, member.HeightMm);

    public static Text? WhyNotCheckable(Member member) =>
        member.IsComposite() ? CompositeMembers.WhyNotCheckable(member)
        : member.Identity.IsIJoist || member.Shape.Form is not (SectionForm.Rectangle or SectionForm.Round) ? new(
            "Only solid rectangular and round sections are checked.", "Nur volle Rechteck- und Rundquerschnitte werden nachgewiesen.")
        : member.IsBent && member.Profile.View is { IsInPlan: true } ? new(
            "Members that are curved on plan are not checked.", "Im Grundriss gekrümmte Bauteile werden nicht nachgewiesen.")
        : null;

    public static DesignedMember Of(Member member, IReadOnlyList<MemberSupport> supports, Structure structure, DesignBasis basis)
    {
        var (settings, profile) = (member.Settings, member.Profile);
        var isDecked = settings.LateralRestraint is null && member.Role is Role.Joist or Role.Rafter;
        var service = ServiceClassOf(member);
        var composite = CompositeMembers.SectionOf(member, basis);
        var design = new MemberDesign(basis.Annex, service, composite?.Timber ?? member.Timber, SectionOf(member), member.LengthMm)
        {
            Composite = composite,
            Supports = supports,
            IsUpperEdgeHeld = isDecked,
            Fire = RatedFire(member),
            Floor = settings.FloorOf(member.Role == Role.Joist) is { } floor && !member.IsUpright && !member.IsBedded
                ? floor with
                {
                    SpacingMm = settings.TributaryWidthMm ?? Tributary.Spacing(structure, member),
                    IsMassGuessed = !basis.HasLoads,
                }
                : null,
        }.With(settings, basis);
        List<Assumption> assumptions = [];
        assumptions.AddIf(isDecked, Guesses.Decked);
        assumptions.AddIf(settings.ServiceClass is null, Guesses.ServiceClass);
        assumptions.AddRange(composite is null ? OfMaterial(member) : []);
        (design, var skipped) = composite is not null && member.IsPrismatic() ? (design, [])
            : ShapeReader.Read(profile, design, ShapeContext.Of(member));
        return new(design, profile, assumptions, skipped);
    }

    public static ServiceClass ServiceClassOf(Member member) =>
        member.Settings.ServiceClass ?? (member.Role is Role.Rafter or Role.Hip or Role.Purlin ? ServiceClass.Two : ServiceClass.One);

    // A deck covers the top of a joist or rafter.
    public static FireExposure? RatedFire(Member member) => member.Identity.FireMinutes is { } minutes
        ? new(minutes, FireExposure.FacesOf(member.Role is Role.Joist or Role.Rafter ? 3 : 4)) { IsGuessed = true }
        : null;

    public static IEnumerable<Assumption> OfMaterial(Member member)
    {
        if (member.Settings.Class is not null)
        {
            yield break;
        }

        if (member.Identity.Reason is { } doubt && member.Settings.Structural != true)
        {
            yield return new(AssumptionKind.Timber, doubt, Guesses.Rule(member, "structural: true"));
        }

        if (member.Identity.Class.Doubt is { } classDoubt)
        {
            yield return new(AssumptionKind.StrengthClass, classDoubt, Guesses.Rule(member, $"class: {member.Timber.Name}"));
        }
    }
}
