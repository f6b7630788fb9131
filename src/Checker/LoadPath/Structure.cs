using System.Runtime.InteropServices;
using IfcTimberCheck.IfcImport;
using IfcTimberCheck.IfcImport.Geometry;

namespace IfcTimberCheck.Checker.LoadPath;

/// <summary>The members and bearers of a model in a spatial index, and the search for their contacts.</summary>
internal sealed class Structure
{
    public const double DefaultToleranceMm = 25;

    /// <summary>Room for the battens or rafters that an export leaves out between a member and its deck.</summary>
    public const double DeckGapMm = 150;

    private readonly List<Part> parts;
    private readonly BoxIndex index;
    private readonly double toleranceMm;
    private double groundZ = double.NegativeInfinity;

    public Structure(List<Member> members, List<Bearer> bearers, double toleranceMm)
    {
        (Members, Bearers, this.toleranceMm) = (members, bearers, Math.Max(toleranceMm, 1));
        Parallel.For(0, members.Count, i => members[i].Index = i);
        parts = [.. members, .. bearers];
        index = new BoxIndex(parts.InParallel(part => part.Bounds));
    }

    public double ToleranceMm => toleranceMm;

    public List<Member> Members { get; }

    public List<Bearer> Bearers { get; }

    public Structure With(IEnumerable<Member> members) => new([.. members], Bearers, toleranceMm);

    public List<Part> Near(Box region) => Near(region, parts);

    public List<Member> MembersNear(Box region) => Near(region, Members);

    /// <summary>At the lowest level, or the thickness of a sole plate above it.</summary>
    public bool IsAtGround(Member member) => member.Bounds.Min.Z < groundZ + 80;

    /// <summary>Nothing in the model reaches further down.</summary>
    public bool IsLowest(Part part) => !parts.Exists(other => other.Bounds.Min.Z < part.Bounds.Min.Z - 100);

    public void FindContacts()
    {
        Parallel.ForEach(Bearers, panel => panel.IsSolidPanel = panel.IsOfSolidTimber
            && MembersNear(panel.Bounds).Count(inside => panel.Contains(inside.At(inside.LengthMm / 2))) < 2);
        Parallel.ForEach(Bearers, wall => wall.EnclosesStuds = !wall.IsSlab && !wall.IsMassive
            && MembersNear(wall.Bounds).Count(stud => stud.IsUpright && wall.Contains(stud.At(stud.LengthMm / 2))) >= 2);
        Parallel.ForEach(Members, member =>
        {
            member.Covers = member.IsUpright ? default : (CoverOf(member, 1), CoverOf(member, -1));
            member.Cover?.Deck.IsDeck = true;
        });
        Parallel.ForEach(Members, FindContacts);
        foreach (var member in Members)
        {
            foreach (var contact in member.Contacts)
            {
                if (contact.On is Member other && !member.Neighbours.Contains(other))
                {
                    member.Neighbours.Add(other);
                    other.Neighbours.Add(member);
                }
            }
        }

        // Eaves hang below their wall plates, so a rafter that rests on something does not set the lowest level.
        var lowest = Members.InParallel(member =>
            member.IsSloped && member.Contacts.Exists(contact => contact.IsFirm) ? null : (double?)member.Bounds.Min.Z).Min() ?? 0;
        if (!Bearers.Exists(bearer =>
            bearer.Bounds.Min.Z < lowest - 100 && !bearer.IsDeck && !bearer.EnclosesStuds && !bearer.Identity.IsEnvelope))
        {
            groundZ = lowest;
        }
    }

    /// <param name="first">The first of the indexed parts, or all of them.</param>
    private List<T> Near<T>(Box region, List<T> first)
    {
        using var scratch = new Scratch<int>(out var found);
        index.Overlapping(region, found);
        var near = new List<T>();
        CollectionsMarshal.SetCount(near, found.PlaceOf(first.Count));

        // Through a span, which unlike a list does not look at each part's type.
        var parts = CollectionsMarshal.AsSpan(near);
        for (var i = 0; i < parts.Length; i++)
        {
            parts[i] = first[found[i]];
        }

        return near;
    }

    private Cover? CoverOf(Member member, int sign)
    {
        var top = member.Lane(sign * member.WidthMm / 2, member.DepthBelowAxisMm) + member.Axes.X * (member.LengthMm / 2);
        foreach (var deck in Near(Box.Around(top).Grow(DeckGapMm)))
        {
            foreach (var layer in deck is Bearer { IsSlab: true } ? deck.Crossings(top, Vec3.UnitZ) : [])
            {
                var gap = layer.ExitNormal.Z > 0.99 ? toleranceMm : DeckGapMm;
                if (layer.FromMm <= gap && layer.ToMm >= -gap && layer.ToMm > -member.DepthBelowAxisMm && layer.ExitNormal.Z > 0.3)
                {
                    return new Cover((Bearer)deck, layer.ExitNormal);
                }
            }
        }

        return null;
    }

    private void FindContacts(Member member)
    {
        var near = Near(member.Bounds.Grow(toleranceMm + 1));
        var foot = (member.IsUpright ? member.Start
            : member.Lane(0, -member.DepthBelowAxisMm) + member.Axes.X * (member.LengthMm / 2)) - Vec3.UnitZ;
        var deckMm = 0.0;
        foreach (var deck in near)
        {
            if (deck is Bearer { IsDeck: true, IsSolidPanel: false } && deck != member.Cover?.Deck
                && 1 - deck.Around(foot, Vec3.UnitZ).From is > 1 and var depthMm)
            {
                deckMm = Math.Max(deckMm, depthMm);
            }
        }

        foreach (var other in deckMm > 0 ? Near(member.Bounds.Grow(toleranceMm + deckMm)) : near)
        {
            if (other == member || (other is Bearer bearer && (!bearer.CanCarry || IsDeckOver(bearer, member))))
            {
                continue;
            }

            if (member.IsBent)
            {
                BentContacts.Find(member, other, toleranceMm, member.Contacts);
            }
            else if (member.IsUpright)
            {
                UprightContacts.Find(member, other, toleranceMm, deckMm, member.Contacts);
            }
            else
            {
                LyingContacts.Find(member, other, toleranceMm, deckMm, member.Contacts);
            }
        }

        // A rafter's tip that meets the other slope's roof slab does not hang from it.
        member.Contacts.RemoveAll(contact => member.IsSloped && contact.On is Bearer { IsDeck: true, IsSolidPanel: true } slab
            && slab.Bounds.Max.Z > member.Bounds.Max.Z && slab.Crossings(slab.Bounds.Centre, Vec3.UnitZ)
                .Any(layer => layer.ExitNormal.Z < 0.999));

        // What stands on a deck is carried by the timber under that deck.
        if (member.Contacts.Exists(contact => contact is { IsFirm: true, On: Member }))
        {
            member.Contacts.RemoveAll(contact => contact.On is Bearer { IsDeck: true, IsSolidPanel: false });
        }
    }

    private static bool IsDeckOver(Bearer slab, Member member) =>
        slab == member.Covers.Left?.Deck || slab == member.Covers.Right?.Deck
        || (slab.IsSlab && !slab.IsMassive && slab.Contains(member.At(member.LengthMm / 2)));
}
