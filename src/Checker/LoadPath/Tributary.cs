using IfcTimberCheck.Checker.Results;

namespace IfcTimberCheck.Checker.LoadPath;

/// <summary>A stretch of a member and the width of surface that it takes.</summary>
/// <param name="PlanWidthMm">The same width on plan.</param>
/// <param name="Normal">Of the surface, pointing out of it.</param>
internal readonly record struct Strip(double FromMm, double ToMm, double WidthMm, double PlanWidthMm, Vec3 Normal)
{
    /// <summary>From the member's axis to the two edges of the surface that it takes.</summary>
    public (Vec3 Left, Vec3 Right) Edges { get; init; }
}

/// <summary>Spreads a surface over the members under it: halfway to the next parallel member or hip, or to the deck's edge.</summary>
internal sealed class Tributary(Structure structure, Member member, Func<Member, bool> competes)
{
    /// <summary>A gap of more bays than this, with no deck over it, is taken for the edge of the floor.</summary>
    private const double MostMissingBays = 3.2;

    /// <summary>The member's width had to be guessed, or a wide gap beside it was taken to be open.</summary>
    public bool IsGuessed { get; private set; }

    /// <summary>The distance to the nearest parallel member, if one is within the spacing of joists and rafters.</summary>
    public static double? Spacing(Structure structure, Member member)
    {
        var spacingMm = member.SpacingMm > 0 ? member.SpacingMm : member.SpacingMm = FindSpacing(structure, member);
        return double.IsFinite(spacingMm) ? spacingMm : null;
    }

    /// <param name="widthIfAloneMm">The width of a member that has neither a neighbour nor a deck.</param>
    public List<Strip> Strips(double widthIfAloneMm)
    {
        if (member.Role == Role.Hip && HipStrips.Of(structure, member) is { } beside)
        {
            return beside;
        }

        var sides = new[] { new Flank(structure, member, 1), new Flank(structure, member, -1) };
        var crossers = member.IsUpright ? [] : member.Neighbours.FindAll(other =>
            !other.IsUpright && !other.IsParallelTo(member) && (!other.IsSteep || other.Role == Role.Rafter)
            && other.Role != Role.Hip && competes(other) && IsInOrOnSurface(other));

        // What lies on top of a member takes the surface from it.
        if (crossers.Count(LiesOnTop) >= 2)
        {
            return [];
        }

        List<double> cuts = [0, member.LengthMm];
        sides[0].AddCuts(cuts);
        sides[1].AddCuts(cuts);
        crossers.ForEach(other => cuts.Add(member.CrossingAt(other)));
        cuts.SortAscending();
        var crossings = Array.ConvertAll(sides, side => CrossingsOn(side, crossers));
        var strips = new List<Strip>();
        for (var (from, i) = (0.0, 1); i < cuts.Count; i++)
        {
            if (cuts[i] <= from || (cuts[i] < member.LengthMm && (cuts[i] - from < 150 || cuts[i] > member.LengthMm - 150)))
            {
                continue;
            }

            foreach (var strip in StripsAt(from, cuts[i], sides, crossings, crossers.Count >= 2, widthIfAloneMm))
            {
                var earlier = strips.FindLastIndex(other =>
                    other.ToMm == strip.FromMm && Math.Abs(other.WidthMm - strip.WidthMm) < 0.01 && other.Normal == strip.Normal);
                if (earlier >= 0)
                {
                    strips[earlier] = strips[earlier] with { ToMm = strip.ToMm };
                }
                else if (strip.WidthMm > 0)
                {
                    strips.Add(strip);
                }
            }

            from = cuts[i];
        }

        return strips;
    }

    private static double FindSpacing(Structure structure, Member member)
    {
        var nearest = double.PositiveInfinity;
        foreach (var other in structure.MembersNear(member.Bounds.Grow(Flank.NearMm)))
        {
            if (other != member && other.IsParallelTo(member)
                && (other.At(other.LengthMm / 2) - member.Start).Across(member.Axes.X) is { Length: <= 1300 and var apartMm } apart
                && apartMm > member.WidthMm + 30 && apartMm < nearest
                && (member.IsUpright || Math.Abs(apart.Dot(member.Up)) < 150) && Overlaps(member, other))
            {
                nearest = apartMm;
            }
        }

        return nearest;
    }

    private static bool Overlaps(Member member, Member other)
    {
        var (a, b) = (member.Clamp(member.StationOf(other.Start)), member.Clamp(member.StationOf(other.End)));
        return Math.Abs(a - b) > 0.3 * Math.Min(member.LengthMm, other.LengthMm);
    }

    private Strip[] StripsAt(double from, double to, Flank[] sides, List<double>[] crossings, bool isCrossed, double widthIfAloneMm)
    {
        var x = (from + to) / 2;
        Bay[] bays = [sides[0].BayAt(x, competes), sides[1].BayAt(x, competes)];
        var sisters = 1 + bays[0].Sisters + bays[1].Sisters;
        var widths = new double[2];
        for (var i = 0; i < 2; i++)
        {
            var (bay, opposite) = (bays[i], bays[1 - i]);
            var isOpen = bay.ToNextMm > MostMissingBays * opposite.ToNextMm && bay.DeckMm is null;
            IsGuessed |= isOpen
                && bay.Next!.Supports.Exists(support => support.On is not null && member.Supports.Exists(own => own.On == support.On));
            var toNext = isOpen || bay.DeckMm < bay.ToNextMm - 200 ? null : bay.ToNextMm;

            // Beyond the last member the deck overhangs; if it goes on for more than a bay, something else carries its far edge.
            widths[i] = toNext / 2
                ?? (bay.DeckMm is not { } deck ? bay.OwnMm : deck <= 1.05 * (opposite.ToNextMm ?? 1000) ? deck : deck / 2);
            if (SpansToCrossers(x, crossings[i], toNext ?? 2 * bay.DeckMm ?? double.MaxValue))
            {
                widths[i] = 0;
            }
            else if (sides[i].HipAt(x) is var (hip, toHipMm) && toHipMm < (toNext ?? bay.DeckMm + 200 ?? double.MaxValue))
            {
                widths[i] = competes(hip) ? toHipMm / 2 : toHipMm;
            }
        }

        if (Array.TrueForAll(sides, side => side.IsEmpty))
        {
            var alone = !isCrossed && Array.TrueForAll(sides, side => side.HipAt(x) is null)
                && Array.TrueForAll(bays, bay => bay.DeckMm is null);
            IsGuessed |= alone;
            widths = alone ? [widthIfAloneMm / 2, widthIfAloneMm / 2] : isCrossed ? [0, 0] : widths;
        }

        Strip Of(Flank side, double leftMm, double rightMm) =>
            new(from, to, (leftMm + rightMm) / sisters, (leftMm + rightMm) / sisters * side.Direction.Plan.Length, side.Normal)
            {
                Edges = (sides[0].Direction * leftMm, sides[1].Direction * rightMm),
            };

        return (sides[0].Normal - sides[1].Normal).Length < 1e-3
            ? [Of(sides[0], widths[0], widths[1])]
            : [Of(sides[0], widths[0], 0), Of(sides[1], 0, widths[1])];
    }

    /// <summary>Rafters that hold each other up have no supports of their own, so their height over a purlin counts too.</summary>
    private bool LiesOnTop(Member other) =>
        other.Supports.Exists(support => support.On == member && support.Kind == ContactKind.RestsOn)
        || (other.Role == Role.Rafter && member.IsLevel
            && other.At(other.StationUnder(member.At(member.CrossingAt(other)))).Z > member.Bounds.Max.Z);

    /// <summary>The stations at which members run out into the surface on one side, in order.</summary>
    private List<double> CrossingsOn(Flank side, List<Member> crossers)
    {
        double Aside(Vec3 point) => (point - member.Start).Dot(side.Direction);
        var places = crossers.FindAll(other => Math.Max(Aside(other.Start), Aside(other.End)) > member.WidthMm / 2 + 150
            && Math.Abs(other.Axes.X.Dot(member.Axes.X)) < 0.3).ConvertAll(member.CrossingAt);
        places.SortAscending();
        return places;
    }

    /// <summary>A deck spans the short way: between joists it passes the girder by, and between noggings it does not.</summary>
    private static bool SpansToCrossers(double x, List<double> places, double toNextMm)
    {
        if (places.Count < 2)
        {
            return false;
        }

        var after = Math.Clamp(places.Count(place => place <= x), 1, places.Count - 1);
        var gap = places[after] - places[after - 1];
        return x > places[after - 1] - gap && x < places[after] + gap && gap < toNextMm - 10;
    }

    private bool IsInOrOnSurface(Member other) =>
        other.UndersideZ(other.Clamp(other.StationOf(member.At(member.CrossingAt(other))))) + other.HeightMm
        > member.UndersideZ(member.CrossingAt(other)) + member.HeightMm - 60;
}
