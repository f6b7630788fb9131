using IfcTimberCheck.IfcImport;
using IfcTimberCheck.IfcImport.Geometry;

namespace IfcTimberCheck.Checker.LoadPath;

/// <summary>
/// What a beam or rafter touches. Lines parallel to its axis are run through the other solid, just under the member, inside it
/// and beside it; where a line enters and leaves are the ends of the contact.
/// </summary>
internal static class LyingContacts
{
    /// <summary>How far a line stands off a face, so that it never runs in the face itself.</summary>
    public const double SkinMm = 0.5;

    /// <summary>A longer contact is a bed, not a bearing with a centre.</summary>
    private const double LongestBearingMm = 600;

    /// <param name="deckMm">The thickness of a deck that the member stands on, which hands its load on to the timber below.</param>
    public static void Find(Member member, Part other, double toleranceMm, double deckMm, List<Contact> found)
    {
        if (other is Member { IsUpright: true } post && post.Start.Z > member.UndersideZ(member.StationOf(post.Start)) - toleranceMm)
        {
            return; // The post stands on this member.
        }

        if (!Below(member, other, toleranceMm, deckMm, found) && !AtEnds(member, other, toleranceMm, found) && other is Member timber)
        {
            Beside(member, timber, toleranceMm, found);
        }
    }

    private static bool Below(Member member, Part other, double toleranceMm, double deckMm, List<Contact> found)
    {
        var before = found.Count;
        var edge = Math.Max(0, member.WidthMm / 2 - 10);
        var throughDeck = deckMm > 0 && other is Member ? member.Bounds.Min.Z - other.Bounds.Max.Z : 0;
        ReadOnlySpan<double> gaps = throughDeck > toleranceMm && throughDeck <= deckMm + toleranceMm ? [throughDeck] : [0, 5, toleranceMm];
        using var scratch = new Scratch<Stretch>(out var crossings);
        foreach (var gap in gaps)
        {
            foreach (var y in (ReadOnlySpan<double>)[0, -edge, edge])
            {
                var z = -member.DepthBelowAxisMm - gap - SkinMm;
                foreach (var (from, to, _, _) in other.Crossings(member.Lane(y, z), member.Axes.X, crossings))
                {
                    var (start, end) = (Math.Max(from, 0), Math.Min(to, member.LengthMm));
                    if (end - start > SkinMm && Bearing(member, other, member.Lane(y, z), start, end) is { } contact)
                    {
                        found.Add(contact with { GapMm = gap > toleranceMm ? 0 : gap });
                    }
                }

                if (found.Count > before)
                {
                    return true;
                }
            }
        }

        return false;
    }

    private static Contact? Bearing(Member member, Part other, Vec3 lane, double from, double to)
    {
        var under = lane + member.Axes.X * ((from + to) / 2);
        var y = (lane - member.Start).Dot(member.Side);
        var (left, right) = other.Around(under, member.Side);
        (left, right) = (Math.Max(left + y, -member.WidthMm / 2), Math.Min(right + y, member.WidthMm / 2));
        var isBed = to - from > Math.Min(LongestBearingMm, 0.7 * member.LengthMm);
        if (right - left < (isBed ? 0.3 * member.WidthMm : 10))
        {
            return null;
        }

        // A slab edge that only grazes the end of a member is no bearing.
        if (to - from < 10 && member.IsLevel)
        {
            return null;
        }

        // Masonry and concrete hold a member in a pocket. Timber that reaches above the axis has no surface to bear on.
        var (bottom, top) = other.Around(under, Vec3.UnitZ);
        var sunk = other is Member && top > 0.6 * member.HeightMm / member.CosSlope;
        if (sunk && other is Member { IsUpright: false } && (isBed || (member.IsLevel ? bottom > -10 : other is Member { IsSloped: true })))
        {
            return null;
        }

        // On a slope the seat lies plumb below a point further up the axis.
        var shift = member.DepthBelowAxisMm * member.Axes.X.Z / member.CosSlope;
        var kind = isBed ? ContactKind.Bedded : sunk ? ContactKind.RunsInto : ContactKind.RestsOn;
        return new Contact(other, kind, member.Clamp(from + shift), member.Clamp(to + shift), right - left)
        {
            Offset = member.Side * ((left + right) / 2),
        };
    }

    private static bool AtEnds(Member member, Part other, double toleranceMm, List<Contact> found)
    {
        var before = found.Count;
        var (edge, face) = (Math.Max(0, member.WidthMm / 2 - 10), Math.Max(0, member.DepthBelowAxisMm - 4));
        var inLine = other is Member { IsUpright: false } next && Math.Abs(next.Axes.X.Dot(member.Axes.X)) > 0.99;
        ReadOnlySpan<(double Y, double Z)> lanes = inLine
            ? [(0, 0), (edge / 2, 0)]
            : [(0, 0), (0, -face), (0, face), (-edge, 0), (edge, 0)];
        using var scratch = new Scratch<Stretch>(out var crossings);
        foreach (var (y, z) in lanes)
        {
            foreach (var (from, to, _, _) in other.Crossings(member.Lane(y, z), member.Axes.X, crossings))
            {
                var (start, end) = (member.Clamp(from), member.Clamp(to));
                var gap = Math.Max(0, Math.Max(from - member.LengthMm, -to));

                // A slanted end cut leaves the corner of the measured box empty.
                var reach = toleranceMm + (member.IsLevel ? 0 : member.HeightMm);
                var atEnd = start <= reach || end >= member.LengthMm - reach;
                if (gap <= toleranceMm && end - start < LongestBearingMm && (atEnd || (other is Member && y == 0 && z == 0)))
                {
                    var kind = !atEnd ? ContactKind.Beside : inLine ? ContactKind.Splice : ContactKind.Butts;
                    (start, end) = kind == ContactKind.Splice ? Lap(member, (Member)other) ?? (start, end) : (start, end);
                    found.Add(new Contact(other, kind, start, end, member.WidthMm) { GapMm = gap });
                }
            }

            if (found.Count > before)
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>Where two pieces in line reach past each other's ends, as in a halved or scarfed joint. Its middle is the hinge.</summary>
    private static (double From, double To)? Lap(Member member, Member next)
    {
        var (a, b) = (member.Clamp(member.StationOf(next.Start)), member.Clamp(member.StationOf(next.End)));
        return Math.Abs(a - b) is > 0 and < LongestBearingMm ? (Math.Min(a, b), Math.Max(a, b)) : null;
    }

    private static void Beside(Member member, Member other, double toleranceMm, List<Contact> found)
    {
        var (near, far) = (member.WidthMm / 2 + SkinMm, member.WidthMm / 2 + toleranceMm);
        using var scratch = new Scratch<Stretch>(out var crossings);
        foreach (var y in (ReadOnlySpan<double>)[-near, near, -far, far])
        {
            foreach (var (from, to, _, _) in other.Crossings(member.Lane(y, 0), member.Axes.X, crossings))
            {
                if (member.Clamp(to) - member.Clamp(from) > 10)
                {
                    found.Add(new Contact(other, ContactKind.Beside, member.Clamp(from), member.Clamp(to), member.WidthMm));
                    return;
                }
            }
        }
    }
}
