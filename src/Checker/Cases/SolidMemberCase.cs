using IfcTimberCheck.Checker.Results;
using IfcTimberCheck.DesignCore.Members;

namespace IfcTimberCheck.Checker.Cases;

/// <summary>A member of solid section.</summary>
internal static class SolidMemberCase
{
    public static ElementResult Check(CaseEntry entry, TypedMember member)
    {
        var section = entry.Map.Required("section").Map();
        var design = TypedShape.AddTo(member.Design(member.Timber, TypedSection.Read(section)), entry.Map, member);
        design = design with { Weakening = TypedSection.WeakeningOf(section, design.Section) };
        var (effects, result) = member.Analyse(design, TypedShape.BodyOf(design, entry.Basis), []);
        return member.Conclude(result, design, effects, MemberVerification.Verify(design, effects));
    }
}
