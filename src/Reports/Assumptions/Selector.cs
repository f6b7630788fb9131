using IfcTimberCheck.Checker.Basis;
using IfcTimberCheck.Checker.Results;

namespace IfcTimberCheck.Reports.Assumptions;

/// <summary>Writes the <c>match</c> for exactly some members: by role and storey, which outlast an export, or else by GlobalIds.</summary>
internal sealed class Selector
{
    private readonly Dictionary<Role, int> ofRole;
    private readonly Dictionary<(Role, string?), int> ofRoleAndStorey;
    private readonly ILookup<string?, ElementResult> pieces;

    public Selector(IEnumerable<ElementResult> elements)
    {
        var members = elements.Where(element => element.Connection is null).ToList();
        ofRole = members.CountBy(member => member.Role).ToDictionary();
        ofRoleAndStorey = members.CountBy(member => (member.Role, member.Storey)).ToDictionary();
        pieces = members.ToLookup(member => member.PartOf);
    }

    public static string ByIds(IEnumerable<string> globalIds) => $"{{globalId: {Some(globalIds.Distinct().Select(MatchWriter.Quoted))}}}";

    public string Of(IReadOnlyList<ElementResult> members)
    {
        // The pieces of one member must all get the same rule, or they are no longer alike.
        var all = members.DistinctBy(member => member.PartOf ?? (object?)member.StepId)
            .SelectMany(member => member.PartOf is null ? [member] : pieces[member.PartOf]).ToList();
        var (roles, storeys) = (all.Select(one => one.Role).Distinct().Order().ToList(), all.Select(one => one.Storey).Distinct().ToList());
        var byRole = $"role: {Some(roles.Select(Ids.Of))}";
        return roles.Contains(Role.Unknown) ? ByIds(all.Select(member => member.GlobalId))
            : roles.Sum(role => ofRole[role]) == all.Count ? $"{{{byRole}}}"
            : roles.Sum(role => storeys.Sum(storey => ofRoleAndStorey.GetValueOrDefault((role, storey)))) == all.Count
            ? $"{{{byRole}, storey: {Some(storeys.Select(storey => MatchWriter.Quoted(storey ?? "")))}}}"
            : ByIds(all.Select(member => member.GlobalId));
    }

    private static string Some(IEnumerable<string> values) =>
        values.ToList() is var all && all is [var only] ? only : $"[{string.Join(", ", all)}]";
}
