using System.Runtime.CompilerServices;
using IfcTimberCheck.DesignCore.Actions;
using IfcTimberCheck.DesignCore.Checks;

namespace IfcTimberCheck.DesignCore.Members;

/// <summary>Finds the station and the combination that govern each rule of the cross-section.</summary>
internal sealed class SectionSearch
{
    private readonly Governing<DesignPoint> tension = new(SectionRules.Tension);
    private readonly Governing<DesignPoint> compression = new(SectionRules.Compression);
    private readonly Governing<DesignPoint> bending = new(SectionRules.Bending);
    private readonly Governing<DesignPoint> shear = new(SectionRules.Shear);
    private readonly Governing<DesignPoint> torsion = new(SectionRules.Torsion);
    private readonly double[] stationsMm;
    private readonly DesignSection[] sections;
    private readonly bool isPrismatic;
    private readonly ReducedShear? reducedShear;

    // Where the section varies: for each scan and station, the forces last offered, divided by k_mod / gamma_M.
    private readonly SectionForces[]?[] offered = new SectionForces[]?[(int)Use.Shear + 1];

    public SectionSearch(MemberDesign member, DesignSection gross, MemberEffects effects, Combinations combinations)
    {
        (stationsMm, sections, isPrismatic) = (effects.StationsMm, new DesignSection[effects.StationsMm.Length], member.SectionAt is null);
        reducedShear = member.ReducesShear ? new(member, effects, combinations) : null;
        for (var i = 0; i < sections.Length; i++)
        {
            sections[i] = member.SectionAt?.Invoke(stationsMm[i]) is { } net && net != gross.Shape ? new(member, net) : gross;
        }
    }

    private enum Use
    {
        Tension,
        Compression,
        Bending,
        BendingInCompression,
        Torsion,
        Shear,
    }

    public void Offer(Combination combination, in DesignStrengths strengths, DesignForces forces)
    {
        var state = (combination, strengths, forces.Stations, StationForces.PeaksOf(forces.Stations));
        Scan(tension, Use.Tension, state);
        Scan(compression, Use.Compression, state);
        Scan(bending, Use.Bending, state);
        Scan(bending, Use.BendingInCompression, state);
        Scan(torsion, Use.Torsion, state);
        if (reducedShear is null)
        {
            Scan(shear, Use.Shear, state);
        }
        else
        {
            reducedShear.Offer(combination, strengths);
        }
    }

    public void AddTo(List<Check> checks)
    {
        foreach (var governing in (ReadOnlySpan<Governing<DesignPoint>>)[tension, compression, bending, shear])
        {
            governing.AddTo(checks);
        }

        // A smaller share is the mere trace of a tilt, and the square of a failure would overstate it.
        if (shear.Worst.Forces is var forces && Math.Min(forces.Vy, forces.Vz) > 0.01 * Math.Max(forces.Vy, forces.Vz) && !checks[^1].Fails)
        {
            shear.AddTo(checks, SectionRules.BiaxialShear);
        }

        reducedShear?.AddTo(checks);
        torsion.AddTo(checks);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static SectionForces ForcesFor(Use use, in StationForces at) => use switch
    {
        Use.Tension => new(at.Tension, 0, 0, 0, 0, 0),
        Use.Compression => new(-at.Compression, 0, 0, 0, 0, 0),
        Use.Bending when at.IsBent => new(at.Tension, 0, 0, 0, at.My, at.Mz),
        Use.BendingInCompression when at.IsBent && at.Compression > 0 => new(-at.Compression, 0, 0, 0, at.My, at.Mz),
        Use.Torsion when at.Mt > 0 => new(0, at.Vy, at.Vz, at.Mt, 0, 0),
        Use.Shear => new(0, at.Vy, at.Vz, 0, 0, 0),
        _ => default,
    };

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool Covers(in SectionForces a, in SectionForces b) =>
        a.My >= b.My && a.Vz >= b.Vz && Math.Abs(a.N) >= Math.Abs(b.N) && a.Mz >= b.Mz && a.Vy >= b.Vy && a.Mt >= b.Mt;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool Renews(ref SectionForces earlier, in SectionForces now)
    {
        if (Covers(earlier, now))
        {
            return false;
        }

        earlier = now;
        return true;
    }

    // Every rule grows with each of its forces. So in a prismatic member no station is worse than all the peaks together,
    // or than a neighbour that has as much of each. In any other, a station is compared with itself in an earlier combination.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Scan(
        Governing<DesignPoint> governing,
        Use use,
        in (Combination Combination, DesignStrengths Strengths, StationForces[] Stations, StationForces Peak) state)
    {
        var bound = ForcesFor(use, state.Peak);
        if (Covers(default, bound) || (isPrismatic && !governing.IsBeatenBy(new(state.Strengths, sections[0], bound))))
        {
            return;
        }

        var earlier = offered[(int)use] ??= isPrismatic ? [] : new SectionForces[sections.Length];
        var scale = state.Strengths.GammaM / state.Strengths.KMod;
        SectionForces previous = default, here = ForcesFor(use, state.Stations[0]);
        for (var i = 0; i < sections.Length; i++)
        {
            var next = i + 1 < sections.Length ? ForcesFor(use, state.Stations[i + 1]) : default;
            if (isPrismatic
                ? !Covers(previous, here) && (!Covers(next, here) || Covers(here, next))
                : Renews(ref earlier[i], here * scale))
            {
                governing.Offer(new(state.Strengths, sections[i], here), stationsMm[i], state.Combination);
            }

            (previous, here) = (here, next);
        }
    }
}
