using IfcTimberCheck.Checker.LoadPath;

namespace IfcTimberCheck.Checker.Assemblies;

/// <summary>Beams that could each stand alone, but bend together.</summary>
internal static class SharedLoads
{
    /// <summary>Purlins are lapped by a tenth of the span to each side. Joists that merely pass each other on a girder lap less.</summary>
    private const double ShortestLap = 0.08;

    /// <summary>Pieces side by side that both reach past a support are fastened at the ends of the lap, and so continuous.</summary>
    public static void JoinLaps(List<Member> members)
    {
        var laps = members
            .FindInParallel(member => member.IsLevel && member.Contacts.Exists(one => one.Kind == ContactKind.Beside) && !member.IsBedded)
            .SelectMany(member => member.Contacts
                .Where(contact => contact is { Kind: ContactKind.Beside, On: Member other } && other.IsParallelTo(member))
                .Select(contact => new Lap(member, contact, EndOfLap(member, contact))))
            .Where(lap => lap.EndMm is not null).ToList();
        var ofMember = laps.ToLookup(lap => (Part)lap.Member);
        foreach (var (member, lap, endMm) in laps.Where(lap => ofMember[lap.Contact.On!].Any(back => back.Contact.On == lap.Member)))
        {
            member.Supports.Add(lap with { Kind = ContactKind.Lapped, FromMm = endMm!.Value, ToMm = endMm.Value });
            Assembly.Unite(member, (Member)lap.On!);
        }
    }

    /// <summary>A post in the span of a beam yields with it, so it is no firm inner support for the beam above.</summary>
    public static void JoinThroughPosts(List<Member> members)
    {
        // A flat plate follows the lintel under it, which is then checked for the whole load.
        foreach (var upper in members.Where(member => !member.IsUpright && member.HeightMm >= member.WidthMm && member.Supports.Count > 2))
        {
            var yielding = upper.Supports.FindAll(support => support.On is Member { IsUpright: true } post && BeamUnder(post) is not null);
            if (yielding.Count is > 0 and <= 3 && Supports.Hold(upper, upper.Supports.Except(yielding)))
            {
                var (first, last) = (upper.Supports.Except(yielding).Min(firm => firm.XMm),
                    upper.Supports.Except(yielding).Max(firm => firm.XMm));
                foreach (var post in yielding.Where(support => support.XMm > first && support.XMm < last)
                    .Select(support => (Member)support.On!))
                {
                    Assembly.Unite(upper, post);
                    Assembly.Unite(post, BeamUnder(post)!);
                }
            }
        }
    }

    private static double? EndOfLap(Member member, Contact lap)
    {
        var (atStart, atEnd) = (lap.FromMm < 1, lap.ToMm > member.LengthMm - 1);
        var outward = member.Supports.Where(support => support.Kind != ContactKind.Lapped)
            .OrderBy(support => atStart ? support.XMm : -support.XMm).ToList();
        if (atStart == atEnd || outward is not [var within, var next, ..] || lap.DistanceTo(within.XMm) > 0
            || lap.DistanceTo(next.XMm) == 0)
        {
            return null;
        }

        // The fasteners sit a little short of the end.
        var overhangMm = atStart ? within.XMm : member.LengthMm - within.XMm;
        var edgeMm = Math.Min(100, overhangMm / 4);
        return overhangMm >= ShortestLap * Math.Abs(next.XMm - within.XMm) ? (atStart ? edgeMm : member.LengthMm - edgeMm) : null;
    }

    private static Member? BeamUnder(Member post)
    {
        if (post.Supports is not [{ On: Member { IsLevel: true, IsBedded: false } beam }])
        {
            return null;
        }

        var xMm = beam.StationUnder(post.Start);
        return beam.Supports.TrueForAll(support => support.DistanceTo(xMm) > 3 * beam.HeightMm) ? beam : null;
    }

    private sealed record Lap(Member Member, Contact Contact, double? EndMm);
}
