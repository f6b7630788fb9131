using IfcTimberCheck.Checker.Assemblies;
using IfcTimberCheck.Checker.Basis;

namespace IfcTimberCheck.Checker.LoadPath;

/// <summary>
/// Who carries whom. Contacts become supports in the order of their certainty, and the doubtful ones only where a member
/// cannot stand without them, because a false support halves a span and passes a beam that should fail.
/// </summary>
internal static class Supports
{
    /// <summary>An end this close to a bearing is held by that bearing, not by what it butts against.</summary>
    private const double HeldEndMm = 250;

    /// <summary>The supports that the geometry leaves in no doubt.</summary>
    public static void TakeCertain(Structure structure)
    {
        var members = structure.Members;
        members.ForEach(StatedSupports.Prepare);
        Parallel.ForEach(members, member =>
        {
            TakeFirm(member);
            PutOnGround(member, structure);
        });
        members.FindInParallel(member => member.Contacts.Exists(contact => contact.Kind == ContactKind.Butts)).ForEach(TakeButts);
    }

    /// <summary>Finds the frames, and then something to hold each member that still cannot stand.</summary>
    public static void Complete(Structure structure, DesignBasis basis)
    {
        var members = structure.Members;
        FindFrames(structure, basis);
        SharedLoads.JoinLaps(members);
        members.ForEach(ReleaseMutualButts);
        TakeSplices(members);
        members.FindInParallel(member => !Stands(member)).ForEach(TakeDoubtful);
        Parallel.ForEach(members, member =>
        {
            StatedSupports.Apply(member);
            AssumeMissing(member, structure);
        });
        SharedLoads.JoinThroughPosts(members);
        var carriers = members.InParallel(member =>
        {
            member.Supports.Sort((a, b) => a.XMm.CompareTo(b.XMm));
            return member.Carriers;
        });
        for (var i = 0; i < members.Count; i++)
        {
            foreach (var carrier in carriers[i])
            {
                carrier.Carried.Add(members[i]);
            }
        }
    }

    /// <summary>Whether a member stands on these supports without tipping, allowing for an ordinary overhang.</summary>
    public static bool Hold(Member member, IEnumerable<Contact> supports)
    {
        var (first, last) = (double.MaxValue, double.MinValue);
        foreach (var support in supports as List<Contact> ?? [.. supports])
        {
            first = Math.Min(first, support.IsBed ? support.FromMm : support.XMm);
            last = Math.Max(last, support.IsBed ? support.ToMm : support.XMm);
        }

        var balanced = first < member.LengthMm / 2 && last > member.LengthMm / 2;
        return member.IsUpright ? last >= first : last - first >= (balanced ? 0.2 : 0.3) * member.LengthMm;
    }

    private static bool Stands(Member member) =>
        member.IsFramed || member.IsPacker || Hold(member, member.Supports)
            || member.Supports.Exists(support => support.Stated?.PassesMoment == true);

    private static void FindFrames(Structure structure, DesignBasis basis)
    {
        var (members, meetings) = (structure.Members, new Meetings(structure));
        Packers.Mark(members);
        RoofBraces.Mark(members);
        WallBraces.Mark(members, meetings);
        Ridges.TurnIntoBoards(members, meetings);
        Apexes.Sort(members, meetings);
        new PlaneFrames(structure, meetings).Find(members, Portals.Corners(structure, basis, meetings));
        var frames = Assembly.Of(members).FindAll(system => system.Members.Count > 1);
        Parallel.ForEach(frames, frame => FrameJoints.Make(frame, meetings, structure));

        // A strut can carry a purlin once it is known to be part of a frame.
        static bool IsOnFrame(Contact contact) => contact.On is Member { IsFramed: true };
        foreach (var member in members.FindInParallel(member =>
            !member.IsFramed && (member.Contacts.Exists(IsOnFrame) || member.Supports.Exists(IsOnFrame))))
        {
            member.Contacts.FindAll(contact => contact is { IsFirm: true, IsBed: false, On: Member { IsSteep: true, IsFramed: true } })
                .ForEach(contact => Add(member, contact));

            // The collars under a purlin hang from the rafters that it carries.
            var hung = member.Supports.FindAll(support =>
                support.On is Member { IsFramed: true } carrier && carrier.Assembly.Members.Exists(rafter => rafter.RestsOn(member)));
            member.Supports.RemoveAll(hung.Count > 0 && Hold(member, member.Supports.Except(hung)) ? hung.Contains : _ => false);
        }
    }

    private static void TakeFirm(Member member)
    {
        var firm = member.Contacts.FindAll(contact => contact.IsFirm && MayCarry(member, contact));
        if (firm.Count == 0)
        {
            return;
        }

        // A slab of unknown make under joists that stand by themselves is their ceiling.
        static bool MightBeCeiling(Contact contact) => contact is { IsBed: true, On: Bearer { IsSlab: true, IsKnownToBear: false } };
        if (Hold(member, member.Contacts.Where(contact => !MightBeCeiling(contact) && contact.Kind < ContactKind.Splice)))
        {
            firm.RemoveAll(MightBeCeiling);
        }

        var ranked = firm.OrderBy(contact => member.IsUpright ? contact.GapMm : 0)
            .ThenBy(contact => contact.Kind == ContactKind.RunsInto && contact.On is Member { IsUpright: false })
            .ThenBy(contact => contact.On is not Member)
            .ThenBy(contact => contact.GapMm)
            .ThenByDescending(contact => Math.Round(contact.WidthMm * Math.Max(contact.LengthMm, contact.DepthMm)));
        foreach (var contact in ranked)
        {
            Add(member, contact);
        }
    }

    /// <summary>Braces and struts carry only as part of a frame, and so does a rafter under a member in its own plane.</summary>
    private static bool MayCarry(Member member, Contact contact) =>
        contact.On is not Member other
        || !(other.IsSteep || (other.IsSloped && !member.IsUpright && !contact.IsBed && member.SharesPlaneWith(other))
        || IsFellowJack(member, contact));

    /// <summary>Jack rafters that end on a hip from both sides touch each other too.</summary>
    private static bool IsFellowJack(Member member, Contact contact)
    {
        bool EndsThere(Contact touch) =>
            touch.On is Member { IsSloped: true } other && other.IsNearEnd(other.StationOf(member.At(touch.XMm)), 0);
        return member.IsSloped && EndsThere(contact) && member.Contacts.Exists(touch =>
            touch is { On: Member, Kind: <= ContactKind.Butts } && !EndsThere(touch) && touch.DistanceTo(contact.XMm) < HeldEndMm);
    }

    /// <summary>Adds a support unless the place has one. Bearings side by side (a doubled stud) become one support.</summary>
    public static void Add(Member member, Contact contact)
    {
        foreach (var taken in member.Supports.Where(taken => contact.IsBed && taken.IsBed))
        {
            contact = taken.FromMm <= contact.FromMm + 1 && taken.ToMm > contact.FromMm ? contact with { FromMm = taken.ToMm }
                : taken.ToMm >= contact.ToMm - 1 && taken.FromMm < contact.ToMm ? contact with { ToMm = taken.FromMm }
                : contact;
        }

        if (contact.IsBed)
        {
            if (contact.LengthMm > 10)
            {
                member.Supports.RemoveAll(taken => !taken.IsBed && taken.On is Bearer && contact.DistanceTo(taken.XMm) == 0);
                member.Supports.Add(contact);
            }

            return;
        }

        var index = member.Supports.FindIndex(taken => taken.FromMm <= contact.ToMm + 30 && taken.ToMm >= contact.FromMm - 30);
        if (index < 0)
        {
            member.Supports.Add(contact);
        }
        else if (member.Supports[index] is { Kind: ContactKind.RestsOn } taken && contact.Kind == ContactKind.RestsOn && !member.IsUpright
            && Math.Abs(contact.XMm - taken.XMm) is var apart && Math.Abs(apart - (taken.LengthMm + contact.LengthMm) / 2) < 2
            && contact.On is Member == taken.On is Member)
        {
            member.Supports[index] = taken with
            {
                FromMm = Math.Min(taken.FromMm, contact.FromMm),
                ToMm = Math.Max(taken.ToMm, contact.ToMm),
                WidthMm = Math.Min(taken.WidthMm, contact.WidthMm),
                Shares = [.. taken.Shares, contact],
            };
        }
    }

    /// <summary>Posts stand on the ground and plates lie on it. A beam at that level gets it under its ends only, later.</summary>
    private static void PutOnGround(Member member, Structure structure)
    {
        if (!structure.IsAtGround(member)
            || member.Supports.Exists(support => !member.IsUpright || support.On is Bearer || support.GapMm > 0))
        {
            return;
        }

        var above = member.Neighbours.Where(other => other.Contacts.Exists(contact => contact.On == member && contact.IsFirm)).ToList();
        if (member.IsUpright && member.Supports.Count == 0)
        {
            member.Supports.Add(new Contact(null, ContactKind.Ground, 0, 0, member.WidthMm));
        }
        else if (member.IsLevel && above.Count > 0
            && (member.WidthMm >= member.HeightMm - 1 || above.Count(other => other.IsUpright && other.LengthMm > 1800) > 2))
        {
            member.Supports.Add(new Contact(null, ContactKind.Ground, 0, member.LengthMm, member.WidthMm));
        }
    }

    private static void TakeButts(Member member)
    {
        var butts = member.Contacts
            .FindAll(contact => contact.Kind == ContactKind.Butts && MayCarry(member, contact)
                && (contact.On is not Member other || !other.RestsOn(member)))
            .SortedBy(contact => contact.GapMm)
            .SortedBy(contact => contact.On switch { Member { IsSloped: true } => 2, Member { IsUpright: false } => 1, _ => 0 });
        foreach (var butt in butts)
        {
            // A wall that an overhang merely reaches is a facade or a partition rather than its support.
            var optional = butt.On is Bearer { IsKnownToBear: false } && Hold(member, member.Supports);
            if (!optional && !member.Supports.Exists(support => support.DistanceTo(butt.XMm) < Math.Min(HeldEndMm, member.LengthMm / 4)))
            {
                member.Supports.Add(butt);
            }
        }
    }

    /// <summary>A rim board on the tips of cantilevers is carried by them, though it is they that butt against it.</summary>
    private static void ReleaseMutualButts(Member member)
    {
        if (member.IsUpright || Stands(member))
        {
            return;
        }

        var holders = member.Neighbours
            .Select(other => (Other: other,
                Butt: other.Supports.Find(support => support.On == member && support.Kind > ContactKind.Bedded)))
            .Where(pair => pair.Butt is not null && (!pair.Other.IsSteep || pair.Other.IsFramed))
            .Where(pair => pair.Other.IsFramed
                ? pair.Other.Assembly.Supports.Count(outer => outer.Support.On != member) >= 2
                : Hold(pair.Other, pair.Other.Supports.Where(support => support.On != member)))
            .Select(pair => (pair.Other, X: member.Clamp(member.StationOf(pair.Other.At(pair.Butt!.XMm)))))
            .Select(pair => new Contact(pair.Other, ContactKind.Butts, pair.X, pair.X, member.WidthMm))
            .ToList();
        if (Hold(member, member.Supports.Concat(holders)))
        {
            foreach (var holder in holders)
            {
                ((Member)holder.On!).Supports.RemoveAll(support => support.On == member);
                Add(member, holder);
            }
        }
    }

    /// <summary>A splice off a support is a Gerber hinge: the piece that cantilevers less carries the other.</summary>
    private static void TakeSplices(List<Member> members)
    {
        static double Overhang(Member member, double xMm) =>
            member.Supports.Count == 0 ? double.MaxValue : member.Supports.Min(support => support.DistanceTo(xMm));

        var open = new Queue<Member>(members.FindInParallel(member => member.Contacts.Exists(one => one.Kind == ContactKind.Splice)));
        while (open.TryDequeue(out var member))
        {
            foreach (var splice in member.Contacts.Where(contact => contact.Kind == ContactKind.Splice))
            {
                var (next, own) = ((Member)splice.On!, Overhang(member, splice.XMm));
                if (own > HeldEndMm && Stands(next) && !(member.IsFramed && member.Assembly == next.Assembly) && !next.RestsOn(member)
                    && (!Stands(member) || own > 1.5 * Overhang(next, next.StationOf(member.At(splice.XMm)))))
                {
                    member.Supports.Add(splice);
                    member.Neighbours.ForEach(open.Enqueue);
                }
            }
        }
    }

    /// <summary>Ledgers, collars and packers are fastened to what stands beside them.</summary>
    private static void TakeDoubtful(Member member)
    {
        var beside = member.Contacts
            .Where(contact => contact is { Kind: ContactKind.Beside, On: Member other } && Stands(other)
                && (!other.IsSteep || other.IsFramed) && !other.RestsOn(member))
            .Where(contact => contact.LengthMm < 600 || contact.LengthMm > 0.7 * member.LengthMm)
            .Select(contact => contact.LengthMm < 600 ? contact : contact with { Kind = ContactKind.Bedded, IsSideBySide = true })
            .ToList();
        if (Hold(member, member.Supports.Concat(beside)))
        {
            beside.ForEach(contact => Add(member, contact));
        }
    }

    private static void AssumeMissing(Member member, Structure structure)
    {
        if (Stands(member))
        {
            return;
        }

        var kind = structure.IsAtGround(member) ? ContactKind.Ground : ContactKind.Assumed;
        var ends = member.IsUpright ? [0] : new[] { 0, member.LengthMm }
            .OrderByDescending(x => member.Supports.Select(support => support.DistanceTo(x)).DefaultIfEmpty(0).Min()).ToArray();
        foreach (var x in ends.TakeWhile(_ => !Stands(member)))
        {
            member.Supports.Add(new Contact(null, kind, x, x, member.WidthMm));
        }
    }
}
