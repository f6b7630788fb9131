using IfcTimberCheck.Checker.Basis;
using IfcTimberCheck.Checker.Systems;

namespace IfcTimberCheck.Checker.LoadPath;

/// <summary>Lines of basis that state, for single members, how the load path has taken them to be held.</summary>
internal static class Settling
{
    public static string Rule(Part part, string setting)
    {
        var ids = part is Member { Pieces.Count: > 0 } whole
            ? $"[{string.Join(", ", whole.Pieces.Select(piece => MatchWriter.Quoted(piece.Element.GlobalId)))}]"
            : MatchWriter.Quoted(part.Element.GlobalId);
        return $"elements:\n  - {{match: {{globalId: {ids}}}, {setting}}}";
    }

    /// <summary>Confirms each support as it was found. Null where that would replace supports that the basis states already.</summary>
    public static string? Supports(Member member) => member.Settings.Supports.Count > 0 ? null
        : Listed(member, member.Supports.Select(support =>
            $"{{at: {Mm(support.Pin?.XMm ?? support.XMm)}{(IsUnmodelled(member, support) ? ", type: roller" : "")}}}"));

    /// <summary>Gives these holds of a frame a type.</summary>
    public static string? Typed(IEnumerable<Hold> holds, SupportType type) => holds.GroupBy(hold => hold.Member)
        .Select(own => Listed(own.Key, own.Select(hold => $"{{at: {Mm(hold.XMm)}, type: {Results.Ids.Of(type)}}}")))
        .ToList() is [var first, .. var rest] ? string.Concat(rest.Select(rule => rule["elements:".Length..]).Prepend(first)) : null;

    /// <summary>States the widest gap between the places as the spacing of the restraints.</summary>
    public static string HeldBetween(Member member, IEnumerable<double> placesMm)
    {
        var sorted = placesMm.Append(0).Append(member.LengthMm).Order().ToList();
        return Rule(member, $"lateral_restraint: {Mm(Math.Max(50, sorted.Zip(sorted.Skip(1), (from, to) => to - from).Max() + 1))}");
    }

    private static bool IsUnmodelled(Member member, Contact support) =>
        support.Kind == ContactKind.Assumed || (support is { Kind: ContactKind.Ground, IsBed: false } && !member.IsUpright);

    private static string Listed(Member member, IEnumerable<string> supports) =>
        Rule(member, $"supports: [{string.Join(", ", supports.Distinct())}]");

    private static string Mm(double lengthMm) => FormattableString.Invariant($"{Math.Max(0, Math.Floor(lengthMm + 1e-6)):0} mm");
}
