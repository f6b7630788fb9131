using IfcTimberCheck.Checker.Assemblies;
using IfcTimberCheck.Checker.Basis;
using IfcTimberCheck.Checker.LoadPath;
using IfcTimberCheck.DesignCore.Frames;
using IfcTimberCheck.DesignCore.Statics;

namespace IfcTimberCheck.Checker.Systems;

/// <summary>A beam, a post or a whole assembly, solved for each load case.</summary>
internal sealed class StaticSystem
{
    private readonly Mechanism? unsteady;
    private VerifiedFrame? verified;

    public StaticSystem(
        Assembly assembly, SystemLoads loads, Structure structure, DesignBasis basis, LikeBeams beams, Remedy remedy = Remedy.None)
    {
        ((Model, unsteady), Loads) = (Remedies.Steady(assembly, remedy, basis), loads);
        Members = assembly.Members.ConvertAll(member => FrameMembers.Design(member, Model.HoldsOf(member), Model, structure, basis));
        var members = new FrameMember[Members.Count];
        for (var bar = 0; bar < members.Length; bar++)
        {
            members[bar] = new(bar, Members[bar].Design) { Bearings = Bearings.On(assembly.Members[bar], Model, loads) };
        }

        Design = new(Model.Frame, members, loads.Cases, loads.OnBars()) { Theory = TheoryOf(Model) };
        Work = NonLinearWork.Of(Design);
        if (NonLinearWork.Refusal(Work) is null)
        {
            verified = Members.Count > 1 ? new(Design.Analyse(Model.Solver)) : beams.Analyse(Design);
        }
    }

    public StaticModel Model { get; }

    public SystemLoads Loads { get; }

    /// <summary>In the order of the assembly.</summary>
    public List<DesignedMember> Members { get; }

    public FrameDesign Design { get; private set; }

    /// <summary>As <see cref="NonLinearWork"/> counts it.</summary>
    public long Work { get; }

    /// <summary>It may be that of a like beam elsewhere.</summary>
    public VerifiedFrame Verified => verified ?? throw new InvalidOperationException("The system was not analysed.");

    public FrameAnalysis Analysis => Verified.Analysis;

    /// <summary>Why there is no solution, if there is none.</summary>
    public Text? Obstacle =>
        (unsteady ?? verified?.Analysis.Mechanism) is not { } mechanism ? NonLinearWork.Refusal(Work)
        : Words(Model.Assembly.Members[mechanism.Bar], mechanism);

    /// <summary>The same supports and joints, solved with other stiffnesses and loads.</summary>
    public StaticSystem With(FrameDesign changed)
    {
        var copy = (StaticSystem)MemberwiseClone();
        (copy.Design, copy.verified) = (changed, new(changed.Analyse()));
        return copy;
    }

    /// <summary>The force of the member on what holds it.</summary>
    public Vec3 ForceOn(Hold hold, int loadCase) => Model.ForceOn(hold, Analysis.Solutions[loadCase]);

    // Bars that are pinned to each other at their ends alone buckle between those ends.
    private static FrameTheory TheoryOf(StaticModel model)
    {
        var members = model.Assembly.Members;
        var isSoft = model.Remedy is not (Remedy.None or Remedy.HeldAtFloors)
            || members.Exists(member => member.IsBent && (member.IsFramed || member.Settings.Supports.Count > 0))
            || model.Holds.Exists(hold =>
                hold.Stated is { PassesMoment: true } or { SpringNPerMm: not null } or { HorizontalSpringNPerMm: not null })
            || members.Exists(member => member.Settings.HingesMm.Count > 0 || member.Joints.Exists(joint =>
                !joint.IsAtEnd && !joint.IsOverSupport && !(joint.Other.IsLevel && joint.Reversed().IsOverSupport)));
        return members.Exists(member => member.Settings.SecondOrder == true) ? FrameTheory.SecondOrder
            : isSoft ? FrameTheory.BucklingLengths
            : FrameTheory.Braced;
    }

    private static Text Words(Member member, Mechanism mechanism)
    {
        var (name, way) = (ModelFaults.NameOf(member.Element), mechanism.Direction);
        Text direction = mechanism.IsSpin ? new("by turning about its axis", "durch Drehen um die eigene Achse")
            : Math.Abs(way.Z) > 0.7 ? new("vertically", "senkrecht")
            : Text.Of($"horizontally, along x = {way.X:0.00}, y = {way.Y:0.00}",
                $"waagerecht in Richtung x = {way.X:0.00}, y = {way.Y:0.00}");
        return Text.Of(
            $"The static system is a mechanism: {name} can move {direction}.",
                $"Das statische System ist verschieblich: {name} bewegt sich {direction}.");
    }
}
