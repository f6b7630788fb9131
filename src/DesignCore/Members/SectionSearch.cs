using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using IfcTimberCheck.DesignCore.Actions;
using IfcTimberCheck.DesignCore.Checks;

namespace IfcTimberCheck.DesignCore.Members;

/// <summary>Finds the station and the combination that govern each rule of the cross-section.</summary>
internal sealed class SectionSearch : IDisposable
{
    private readonly Governing<DesignPoint> tension = new(SectionRules.Tension);
    private readonly Governing<DesignPoint> compression = new(SectionRules.Compression);
    private readonly Governing<DesignPoint> bending = new(SectionRules.Bending);
    private readonly Governing<DesignPoint> shear = new(SectionRules.Shear);
    private readonly Governing<DesignPoint> torsion = new(SectionRules.Torsion);
    private readonly double[] stationsMm;
    private readonly DesignSection[] sections;
    private readonly ReducedShear? reducedShear;

    // Where the section varies: the stations that may govern, in the order of their scans.
    private readonly List<Contender>? contenders;

    /// <param name="among">All that will be offered.</param>
    public SectionSearch(
        MemberDesign member, DesignSection gross, MemberEffects effects, Combinations combinations,
        DesignForces forces, List<Combination> among)
    {
        (stationsMm, sections) = (effects.StationsMm, new DesignSection[member.SectionAt is null ? 1 : effects.StationsMm.Length]);
        reducedShear = member.ReducesShear ? new(member, effects, combinations) : null;
        for (var i = 0; i < sections.Length; i++)
        {
            sections[i] = i > 0 && stationsMm[i] == stationsMm[i - 1] ? sections[i - 1]
                : member.SectionAt?.Invoke(stationsMm[i]) is { } net && net != gross.Shape ? new(member, net)
                : gross;
        }

        contenders = member.SectionAt is null ? null : Contenders(member, forces, among);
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

    private Use LastUse => reducedShear is null ? Use.Shear : Use.Torsion;

    public void Offer(Combination combination, in DesignStrengths strengths, DesignForces forces)
    {
        reducedShear?.Offer(combination, strengths);
        if (contenders is not null)
        {
            OfferContenders(combination, strengths, forces);
            return;
        }

        var peaks = forces.PeaksIn(..);
        for (var use = Use.Tension; use <= LastUse; use++)
        {
            if (ForcesFor(use, peaks) is var bound && !Covers(default, bound) && Of(use).IsBeatenBy(new(strengths, sections[0], bound)))
            {
                ScanPrism(use, combination, strengths, forces);
            }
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

    public void Dispose() => reducedShear?.Dispose();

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

    private Governing<DesignPoint> Of(Use use) => use switch
    {
        Use.Tension => tension,
        Use.Compression => compression,
        Use.Torsion => torsion,
        Use.Shear => shear,
        _ => bending,
    };

    // Every rule grows with each of its forces. So in a prismatic member no station is worse than all the peaks together,
    // or than a neighbour that has as much of each.
    private void ScanPrism(Use use, Combination combination, in DesignStrengths strengths, DesignForces forces)
    {
        SectionForces previous = default, here = ForcesFor(use, forces[0]);
        for (var i = 0; i < stationsMm.Length; i++)
        {
            var next = i + 1 < stationsMm.Length ? ForcesFor(use, forces[i + 1]) : default;
            if (!Covers(previous, here) && (!Covers(next, here) || Covers(here, next)))
            {
                Of(use).Offer(new(strengths, sections[0], here), stationsMm[i], combination);
            }

            (previous, here) = (here, next);
        }
    }

    // In any other member, a station is compared with itself in an earlier combination.
    private void OfferContenders(Combination combination, in DesignStrengths strengths, DesignForces forces)
    {
        var scale = strengths.PerStrength;
        foreach (ref var at in CollectionsMarshal.AsSpan(contenders))
        {
            var here = ForcesFor(at.Use, forces[at.Station]);
            if (!Covers(at.Offered, here * scale))
            {
                at.Offered = here * scale;
                Of(at.Use).Offer(new(strengths, sections[at.Station], here), stationsMm[at.Station], combination);
            }
        }
    }

    // Take each force at its greatest of all combinations. Together they bound a station from above, and each alone does occur.
    private List<Contender> Contenders(MemberDesign member, DesignForces forces, List<Combination> among)
    {
        forces.Cover(among, combination => DesignStrengths.In(combination, member).PerStrength);
        var (found, bounds, reached) = (new List<Contender>(), new double[sections.Length], 0.0);
        for (var use = Use.Tension; use <= LastUse; use++)
        {
            var worst = 0;
            for (var i = 0; i < bounds.Length; i++)
            {
                bounds[i] = Utilisation(use, i, forces[i]);
                worst = bounds[i] > bounds[worst] ? i : worst;
            }

            // Both scans for bending serve one rule.
            var (most, none) = (forces[worst], default(StationForces));
            reached = use == Use.BendingInCompression ? reached : 0;
            foreach (var alone in (ReadOnlySpan<StationForces>)
                [
                    none with { Tension = most.Tension }, none with { Compression = most.Compression }, none with { Vy = most.Vy },
                    none with { Vz = most.Vz }, none with { Mt = most.Mt }, none with { My = most.My }, none with { Mz = most.Mz },
                ])
            {
                reached = Math.Max(reached, Utilisation(use, worst, alone));
            }

            for (var i = 0; i < bounds.Length; i++)
            {
                if (Contest.MayGovern(bounds[i], reached) && !Covers(default, ForcesFor(use, forces[i])))
                {
                    found.Add(new(use, i, default));
                }
            }
        }

        return found;

        double Utilisation(Use use, int station, in StationForces at) => ForcesFor(use, at) is var own && !Covers(default, own)
            ? Of(use).Rule.Utilisation(Working.Silent, new(DesignStrengths.Characteristic(member), sections[station], own)).Value
            : 0;
    }

    /// <param name="Offered">The forces last offered, divided by k_mod / gamma_M.</param>
    private record struct Contender(Use Use, int Station, SectionForces Offered);
}
