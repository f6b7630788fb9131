namespace IfcTimberCheck.DesignCore.Actions;

/// <summary>The stretch of a member that lies on one support. A knife edge has no length.</summary>
internal readonly record struct Seat(double FromMm, double XMm, double ToMm);

/// <summary>Sorts the loads on one member into load cases: imposed loads span by span, and Q_k place by place.</summary>
/// <param name="seats">In order along the member. With none, as for a post, the member is one span.</param>
internal sealed class LoadPatterns(double lengthMm, IReadOnlyList<Seat> seats)
{
    /// <summary>Spans this far apart hardly affect each other, so they may share a load case. Even, to keep the alternation.</summary>
    private const int PatternLength = 6;

    private const double OverhangMm = 5;
    private const double SamePlaceMm = 0.01;

    // Half the side of the square that Q_k stands on.
    private const double BesideSeatMm = 25;

    /// <summary>The pieces of a load, each with its case. A point load is one piece, and so is any load that is not imposed.</summary>
    /// <param name="lifts">It acts upwards, and so comes and goes apart from the loads that press on the same span.</param>
    public IEnumerable<(LoadCase Case, double FromMm, double ToMm)> Split(
        ActionKind action, string name, double fromMm, double toMm, bool lifts)
    {
        var span = 0;
        for (var i = 0; i < seats.Count && action.IsImposed() && seats[i].XMm < toMm - SamePlaceMm; i++)
        {
            if (IsBetweenSpans(seats[i]))
            {
                if (seats[i].XMm > fromMm + SamePlaceMm)
                {
                    yield return (CaseOf(span), fromMm, seats[i].XMm);
                    fromMm = seats[i].XMm;
                }

                span++;
            }
        }

        yield return (CaseOf(span), fromMm, toMm);

        LoadCase CaseOf(int index) => new(action, name, action.IsImposed() ? index % PatternLength + (lifts ? PatternLength : 0) : 0);
    }

    /// <summary>Where the concentrated load Q_k may do most harm: in the middle of each span, beside each seat, and at both ends.</summary>
    public List<(LoadCase Case, double XMm)> Concentrated(ActionKind action)
    {
        var places = new List<(LoadCase, double)>(3 * seats.Count + 2);
        for (var i = 1; i < seats.Count; i++)
        {
            var (first, second) = (seats[i - 1], seats[i]);
            Add((first.XMm + second.XMm) / 2);
            Add(Math.Min(first.ToMm + BesideSeatMm, second.XMm));
            Add(Math.Max(second.FromMm - BesideSeatMm, first.XMm));
        }

        Add(0);
        Add(lengthMm);
        return places;

        void Add(double xMm) => places.Add((new(action, "", places.Count, StandsAlone: true), xMm));
    }

    // An end that stays within its bearing is no cantilever.
    private bool IsBetweenSpans(Seat seat) => seat.FromMm > OverhangMm && seat.ToMm < lengthMm - OverhangMm;
}
