using System.Runtime.InteropServices;
using IfcTimberCheck.DesignCore.Actions;
using IfcTimberCheck.DesignCore.Checks;
using IfcTimberCheck.DesignCore.Materials;
using IfcTimberCheck.DesignCore.Members;

namespace IfcTimberCheck.DesignCore.BuiltUp;

/// <summary>Finds the place and the combination that govern each rule of a composite section.</summary>
internal sealed class DemandSearch
{
    private const double NoiseNmm = 100;

    private static readonly Text WithCreep = new("with creep", "mit Kriechen");

    private readonly List<Tally> tallies = [];

    // The demands of one span in one combination, or of the bearings.
    private readonly List<Placed> demands = [];

    public DemandSearch(MemberDesign member, MemberEffects effects, Combinations combinations, IEnumerable<Combination> ultimate)
    {
        foreach (var rule in member.Composite!.Rules(member))
        {
            tallies.Add(new(rule, rule.Note, isCreeping: false));
            if (rule.Reach == Reach.Column)
            {
                tallies.Add(new(rule, Both(rule.Note, WithCreep), isCreeping: true));
            }
        }

        using var forces = new DesignForces(combinations, effects, member.Supports);
        using var pressed =
            new Envelope(combinations, [.. effects.Cases.Select((_, k) => effects.Bearings.Select(at => at.ForcesN[k]).ToArray())]);
        var stretches = Stretch.Of(member);
        double[] sizes = [.. combinations.Groups.Select(group => SizeOf(group, effects, member.Section.HeightMm / 6))];
        foreach (var combination in ultimate)
        {
            forces.Combine(combination);
            Peaks = StationForces.Max(Peaks, forces.PeaksIn(..));
            var unloaded = new Demand(member, combination, default, default, Psi2Of(combination, member, sizes));
            foreach (var stretch in stretches)
            {
                OfferSpan(unloaded with { Stretch = stretch }, forces, effects.StationsMm);
            }

            pressed.Combine(combination);
            for (var k = 0; k < effects.Bearings.Count; k++)
            {
                demands.Add(new(unloaded with { Forces = new(0, 0, Math.Max(0, pressed.Greatest[k]), 0, 0, 0) }, effects.Bearings[k].XMm));
            }

            Offer(Reach.Bearing);
            demands.Clear();
        }
    }

    /// <summary>Over all stations and combinations.</summary>
    public StationForces Peaks { get; }

    public Verdict Verify()
    {
        var verdict = tallies.Aggregate(Verdict.Empty, (sum, tally) => sum + tally.Verify());

        // Rules that share a joint each bring its distances.
        return verdict with
        {
            Checks =
            [.. verdict.Checks.DistinctBy(check => check.Combination is null ? (check.Note, check.Clause) : (object)check)]
        };
    }

    private static Text? Both(Text? first, Text? second) =>
        first is null || second is null ? first ?? second : Text.Join(", ", [first, second]);

    // The joint is checked under the greatest force of each load duration, and each of its checks keeps its worst.
    private static Verdict Govern(JointRule rule, Text? note, IEnumerable<Placed> demands)
    {
        var all = demands
            .Select(placed => (placed.Demand, placed.XMm, Forces: rule.Forces(Working.Silent, placed.Demand)))
            .Where(load => load.Forces.N != 0)
            .GroupBy(load => (load.Demand.Combination.Duration, load.Demand.Combination.IsAccidental))
            .Select(alike => alike.MaxBy(load => Math.Abs(load.Forces.N)))
            .Select(load => (load.Demand, load.XMm, Verdict: rule.Verify(load.Demand, load.Forces)))
            .ToList();
        var checks = all
            .SelectMany(load => load.Verdict.Checks.Select(check => check.Combination is null
                ? check
                : check.After(w => rule.Forces(w, load.Demand)) with { XMm = load.XMm, Note = Both(note, check.Note) }))
            .GroupBy(check => check.Combination is null ? check.Distance?.Title ?? check.Note : null)
            .Select(alike => alike.MaxBy(check => check.Utilisation)!);
        return all.Aggregate(Verdict.Empty, (sum, load) => sum + load.Verdict) with { Checks = [.. checks] };
    }

    // The largest stress is taken to come with the largest moment, and in a column with the largest axial force.
    private static double Psi2Of(Combination combination, MemberDesign member, double[] sizes) =>
        member.Annex.PsiOf(combination.Terms.MaxBy(term => term.Factor * sizes[term.Group.Index]).Group.Action).Two;

    private static double SizeOf(LoadGroup group, MemberEffects effects, double leverMm)
    {
        var sizes = group.Cases.Select(k => Array.ConvertAll(effects.Cases[k].Forces, at => Math.Abs(at.My) + Math.Abs(at.N) * leverMm));
        return group.Arrangement == Arrangement.OneOf
            ? sizes.Max(row => row.Max())
            : sizes.Aggregate((a, b) => [.. a.Zip(b, (x, y) => x + y)]).Max();
    }

    private void OfferSpan(Demand unloaded, DesignForces forces, double[] stationsMm)
    {
        var (first, last) = unloaded.Stretch.StationsIn(stationsMm);
        var (mostSagging, mostHogging, mostCompressed) = (first, first, first);
        ReadOnlySpan<double> greatest = forces.GreatestMy, least = forces.LeastMy, compression = forces.Compression;
        for (var i = first; i <= last; i++)
        {
            mostSagging = greatest[i] > greatest[mostSagging] ? i : mostSagging;
            mostHogging = least[i] < least[mostHogging] ? i : mostHogging;
            mostCompressed = compression[i] > compression[mostCompressed] ? i : mostCompressed;
        }

        var peaks = forces.PeaksIn(first..(last + 1));
        var sagging = (greatest[mostSagging], stationsMm[mostSagging]);
        Add(unloaded, peaks, sagging, stationsMm[mostHogging]);
        var open = tallies.FindAll(tally =>
            tally.Reach == Reach.Section && !(unloaded.Member.Composite!.IsWorstAtPeaks && tally.Withstands(demands)));
        Offer(Reach.Span);
        demands.RemoveAll(placed => !(placed.Demand.Forces.N < 0));
        Offer(Reach.Column);
        demands.Clear();
        for (var i = first; i <= last && open.Count > 0; i++)
        {
            Add(unloaded, forces[i], (greatest[i], stationsMm[i]), stationsMm[i]);
        }

        open.ForEach(tally => tally.Offer(demands));
        demands.Clear();

        // As for solid columns, the part of the force that just reaches the permanent share is checked with creep.
        var member = unloaded.Member;
        var share = (member.CreepsInBuckling ? member.Annex.CreepBucklingShare(member.ServiceClass) : null) ?? double.PositiveInfinity;
        var creepingN = Math.Min(peaks.Compression, forces.PermanentCompressionN(unloaded.Combination, mostCompressed) / share);
        if (creepingN > 0)
        {
            var creeping = unloaded with { BucklingKDef = member.ServiceClass.KDef() };
            Add(creeping, peaks with { Tension = 0, Compression = creepingN }, sagging, stationsMm[mostHogging]);
            Offer(Reach.Column, isCreeping: true);
            demands.Clear();
        }
    }

    private void Offer(Reach reach, bool isCreeping = false)
    {
        foreach (var tally in tallies)
        {
            if (tally.Reach == reach && tally.IsCreeping == isCreeping)
            {
                tally.Offer(demands);
            }
        }
    }

    // Tension and compression, each with sagging and with hogging, as far as they occur.
    private void Add(in Demand unloaded, StationForces at, (double Nmm, double XMm) sagging, double hoggingXMm)
    {
        ReadOnlySpan<double> axial = at is { Tension: > 0, Compression: > 0 } ? [at.Tension, -at.Compression]
            : [at.Tension - at.Compression];
        foreach (var forceN in axial)
        {
            if (sagging.Nmm > NoiseNmm || at.Hogging == 0)
            {
                var moment = sagging.Nmm > NoiseNmm ? sagging.Nmm : 0;
                demands.Add(new(unloaded with { Forces = new(forceN, at.Vy, at.Vz, 0, moment, at.Mz) }, sagging.XMm));
            }

            if (at.Hogging > 0)
            {
                demands.Add(new(unloaded with { Forces = new(forceN, at.Vy, at.Vz, 0, -at.Hogging, at.Mz) }, hoggingXMm));
            }
        }
    }

    private readonly struct Placed(in Demand demand, double xMm)
    {
        // A field, so that it is not copied for each rule.
        public readonly Demand Demand = demand;

        public double XMm { get; } = xMm;
    }

    /// <summary>What has been offered to one rule: the worst for a stress, and all for a joint.</summary>
    private sealed class Tally(DemandRule rule, Text? note, bool isCreeping)
    {
        private readonly Governing<Demand>? governing =
            rule is StressRule stress ? new(new(stress.Kind, stress.Utilisation, _ => stress.Clause, note)) : null;

        private readonly List<Placed> all = [];

        public Reach Reach => rule.Reach;

        public bool IsCreeping => isCreeping;

        /// <summary>None of them would govern.</summary>
        public bool Withstands(List<Placed> demands)
        {
            if (governing is null)
            {
                return false;
            }

            foreach (ref var placed in CollectionsMarshal.AsSpan(demands))
            {
                if (governing.IsBeatenBy(placed.Demand))
                {
                    return false;
                }
            }

            return true;
        }

        public void Offer(List<Placed> demands)
        {
            if (governing is null)
            {
                all.AddRange(demands);
                return;
            }

            foreach (ref var placed in CollectionsMarshal.AsSpan(demands))
            {
                governing.Offer(placed.Demand, placed.XMm, placed.Demand.Combination);
            }
        }

        public Verdict Verify()
        {
            if (governing is null)
            {
                return Govern((JointRule)rule, note, all);
            }

            var checks = new List<Check>();
            governing.AddTo(checks);
            return new(checks.FindAll(check => check.Utilisation > 0), []);
        }
    }
}
