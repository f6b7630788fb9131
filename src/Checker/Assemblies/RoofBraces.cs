using IfcTimberCheck.Checker.LoadPath;
using IfcTimberCheck.Checker.Results;

namespace IfcTimberCheck.Checker.Assemblies;

/// <summary>
/// Diagonals in the plane of a roof: under its rafters, on them, or in a bay between its girders. They hang on what they cross.
/// </summary>
internal static class RoofBraces
{
    public static void Mark(List<Member> members)
    {
        var braces = members.FindAll(member => member is { IsSloped: true, IsBent: false })
            .InParallel(member => (Brace: member, Rafters: Crossed(member))).Where(found => found.Rafters.Count >= 2);
        foreach (var (brace, rafters) in braces)
        {
            brace.KnownRole = Role.Brace;
            brace.Neighbours.ForEach(other => other.Contacts.RemoveAll(contact => contact.On == brace));
            brace.Neighbours.ForEach(other => other.Supports.RemoveAll(support => support.On == brace));
            brace.Supports.RemoveAll(support => support.On is Member { IsSloped: true }
                || rafters.Exists(rafter => support.DistanceTo(brace.CrossingAt(rafter)) < 300));
            brace.Supports.AddRange(rafters.Select(rafter =>
                new Contact(rafter, ContactKind.Butts, brace.CrossingAt(rafter), brace.CrossingAt(rafter), brace.WidthMm)));
        }
    }

    /// <summary>The parallel, heavier rafters that a member runs across at an angle. Unlike a hip's jacks, they do not end on it.</summary>
    private static List<Member> Crossed(Member member)
    {
        var oblique = member.Neighbours.FindAll(other => other.IsSloped && Math.Abs(member.Axes.X.Dot(other.Side)) is > 0.2 and < 0.95);
        var rafters = oblique.FindAll(other => other.WidthMm * other.HeightMm > 1.2 * member.WidthMm * member.HeightMm
            && Math.Abs(member.Axes.X.Dot(other.Up)) < 0.05);
        bool IsJack(Member other) => member.CrossingAt(other) is var xMm
            && !member.IsNearEnd(xMm, other.HeightMm) && other.IsNearEnd(other.StationOf(member.At(xMm)), 0);
        return oblique.Count(IsJack) >= 2 ? [] : rafters.FindAll(rafter => rafter.IsParallelTo(rafters[0]));
    }
}
