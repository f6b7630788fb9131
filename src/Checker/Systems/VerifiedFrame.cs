using IfcTimberCheck.Checker.Results;
using IfcTimberCheck.DesignCore.Checks;
using IfcTimberCheck.DesignCore.Frames;
using IfcTimberCheck.DesignCore.Members;

namespace IfcTimberCheck.Checker.Systems;

/// <param name="Verdict">Of the member by itself, without what it answers for as part of the frame.</param>
/// <param name="Forces">As <see cref="ElementResult.Forces"/>.</param>
internal sealed record VerifiedMember(Verdict Verdict, MemberEffects Forces);

/// <summary>A solved frame that verifies each member once. It knows no element of the model, so like beams can share it.</summary>
internal sealed class VerifiedFrame(FrameAnalysis analysis)
{
    private readonly VerifiedMember?[] members = new VerifiedMember[analysis.Design.Members.Count];

    public FrameAnalysis Analysis => analysis;

    public VerifiedMember this[int member] => members[member] ??= Verify(member);

    private VerifiedMember Verify(int member)
    {
        var effects = analysis.EffectsOf(member);
        return new(MemberVerification.Verify(analysis.DesignOf(member), effects), ActionEffects.Of(effects));
    }
}
