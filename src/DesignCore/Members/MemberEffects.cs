using IfcTimberCheck.DesignCore.Actions;
using IfcTimberCheck.DesignCore.Statics;

namespace IfcTimberCheck.DesignCore.Members;

/// <summary>A point's movement along the member's Y and Z, with mean stiffnesses and no creep. Sag is negative Z.</summary>
internal readonly record struct Deflection(double YMm, double ZMm);

/// <summary>What one load case causes at each station. The deflections are null where they are not known.</summary>
internal sealed record CaseEffects(LoadCase Case, SectionForces[] Forces, Deflection[]? Deflections);

/// <summary>A contact that presses on the member's side: a support below it, or a post or beam that stands on it.</summary>
/// <param name="XMm">Its centre.</param>
/// <param name="LengthMm">In the direction of the member, measured in the plane of the contact.</param>
/// <param name="ForcesN">One for each load case, in their order; positive where it presses.</param>
internal sealed record Bearing(double XMm, double LengthMm, double WidthMm, double[] ForcesN)
{
    public bool IsOnUpperFace { get; init; }

    /// <summary>The member lies on something along its length here, as a sole plate does.</summary>
    public bool IsBedded { get; init; }

    /// <summary>Between the force and the grain: a right angle less the pitch for a rafter's seat.</summary>
    public double AngleToGrainRad { get; init; } = Math.PI / 2;
}

/// <summary>The characteristic effects in a member, load case by load case.</summary>
/// <param name="StationsMm">In order from the start. A place occurs twice where a force may jump: before it, then after it.</param>
internal sealed record MemberEffects(double[] StationsMm, IReadOnlyList<CaseEffects> Cases)
{
    private const double SamePlaceMm = 1e-3;
    private const double FinestStepMm = 100;
    private const int MostSteps = 16;

    public IReadOnlyList<Bearing> Bearings { get; init; } = [];

    /// <summary>Where the load cases do not simply add up (uneven creep, non-linear frames): what to verify in their place.</summary>
    public (MemberEffects Effects, Combinations Combinations)? Refined { get; init; }

    /// <summary>The effects in a member that was solved as one bar, from its start to its end.</summary>
    /// <param name="solved">The bar under each load case: as its forces are read, and as its deflections are.</param>
    /// <param name="jumpsMm">The places of point loads, and wherever else a force or the section changes at once.</param>
    public static MemberEffects Of(
        MemberDesign member, ReadOnlySpan<(LoadCase Case, SolvedBar Strength, SolvedBar Service)> solved, IEnumerable<double> jumpsMm)
    {
        var stationsMm = StationsFor(member, jumpsMm);
        var effects = new CaseEffects[solved.Length];
        for (var k = 0; k < effects.Length; k++)
        {
            // A concentrated load proves local strength only.
            var (loadCase, strength, service) = solved[k];
            var deflections = loadCase.StandsAlone ? null : service.DeflectionsAlong(stationsMm);
            effects[k] = new(loadCase, strength.ForcesAlong(stationsMm), deflections);
        }

        return new(stationsMm, effects);
    }

    /// <summary>Each support and jump twice, and even steps along each span.</summary>
    public static double[] StationsFor(MemberDesign member, IEnumerable<double> jumpsMm)
    {
        var (stepsMm, jumps) = (new List<double>(MostSteps + 1), new List<double>(jumpsMm));
        foreach (var stretch in Stretch.Of(member))
        {
            var steps = Math.Clamp(2 * (int)Math.Ceiling(stretch.LengthMm / FinestStepMm / 2), 2, stretch.IsCantilever ? 4 : MostSteps);
            for (var step = 0; step <= steps; step++)
            {
                stepsMm.Add(stretch.StartMm + stretch.LengthMm * step / steps);
            }
        }

        jumps.AddRange(member.ReducesShear ? ReducedShear.PlacesMm(member) : []);
        member.Shape?.AddPlacesTo(jumps);
        for (var i = 0; i < member.Supports.Count; i++)
        {
            jumps.Add(member.Supports[i].XMm);
        }

        jumps = jumps.ConvertAll(xMm => Math.Clamp(xMm, 0, member.LengthMm));
        stepsMm.AddRange(jumps);
        stepsMm.SortAscending();
        jumps.SortAscending();
        var stations = new List<double>(stepsMm.Count);
        var (first, jump) = (double.NegativeInfinity, 0);
        foreach (var xMm in stepsMm)
        {
            // Of places that nearly coincide, the last jump counts, or else the first of them.
            if (xMm - first < SamePlaceMm)
            {
                continue;
            }

            var (chosen, isJump) = (first = xMm, false);
            for (; jump < jumps.Count && jumps[jump] - first < SamePlaceMm; jump++)
            {
                (chosen, isJump) = (jumps[jump], true);
            }

            stations.Add(chosen);
            if (isJump && chosen > SamePlaceMm && chosen < member.LengthMm - SamePlaceMm)
            {
                stations.Add(chosen);
            }
        }

        return [.. stations];
    }
}
