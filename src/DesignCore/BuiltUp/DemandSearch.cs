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

    private readonly List<Span> spans = [];
    private readonly List<Placed> bearings = [];

    public DemandSearch(MemberDesign member, MemberEffects effects, Combinations combinations, IEnumerable<Combination> ultimate)
    {
        var forces = new DesignForces(combinations, effects, member.Supports);
        var moments = new Envelope(combinations, [.. effects.Cases.Select(load => Array.ConvertAll(load.Forces, at => at.My))]);
        var pressed =
            new Envelope(combinations, [.. effects.Cases.Select((_, k) => effects.Bearings.Select(at => at.ForcesN[k]).ToArray())]);
        var stretches = Stretch.Of(member);
        double[] sizes = [.. combinations.Groups.Select(group => SizeOf(group, effects, member.Section.HeightMm / 6))];
        foreach (var combination in ultimate)
        {
            forces.Combine(combination);
            moments.Combine(combination);
            Peaks = StationForces.PeaksOf([Peaks, StationForces.PeaksOf(forces.Stations)]);
            pressed.Combine(combination);
            var unloaded = new Demand(member, combination, default, default, Psi2Of(combination, member, sizes));
            spans.AddRange(stretches.Select(stretch => SpanOf(unloaded with { Stretch = stretch }, forces, moments, effects)));
            bearings.AddRange(effects.Bearings.Select((bearing, k) =>
                new Placed(unloaded with { Forces = new(0, 0, Math.Max(0, pressed.Greatest[k]), 0, 0, 0) }, bearing.XMm)));
        }
    }

    /// <summary>Over all stations and combinations.</summary>
    public StationForces Peaks { get; }

    public Verdict Verify(IEnumerable<DemandRule> rules)
    {
        var verdict = Verdict.Empty;
        foreach (var rule in rules)
        {
            verdict += Govern(rule, rule.Note, rule.Reach == Reach.Bearing ? [bearings] : spans.Select(span => rule.Reach switch
            {
                Reach.Section => span.Stations,
                Reach.Span => span.Peaks,
                _ => span.Peaks.FindAll(placed => placed.Demand.Forces.N < 0),
            }));
            if (rule.Reach == Reach.Column)
            {
                verdict += Govern(rule, Both(rule.Note, WithCreep), spans.Select(span => span.Creeping));
            }
        }

        // Rules that share a joint each bring its distances.
        return verdict with
        {
            Checks =
            [.. verdict.Checks.DistinctBy(check => check.Combination is null ? (check.Note, check.Clause) : (object)check)]
        };
    }

    private static Text? Both(Text? first, Text? second) =>
        first is null || second is null ? first ?? second : Text.Join(", ", [first, second]);

    private static Verdict Govern(DemandRule rule, Text? note, IEnumerable<List<Placed>> demands) =>
        rule is JointRule joint ? Govern(joint, note, demands.SelectMany(own => own)) : Govern((StressRule)rule, note, demands);

    private static Verdict Govern(StressRule rule, Text? note, IEnumerable<List<Placed>> demands)
    {
        var (governing, checks) = (new Governing<Demand>(new(rule.Kind, rule.Utilisation, _ => rule.Clause, note)), new List<Check>());
        foreach (var own in demands)
        {
            foreach (ref var placed in CollectionsMarshal.AsSpan(own))
            {
                governing.Offer(placed.Demand, placed.XMm, placed.Demand.Combination);
            }
        }

        governing.AddTo(checks);
        return new(checks.FindAll(check => check.Utilisation > 0), []);
    }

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

    private static Span SpanOf(Demand unloaded, DesignForces forces, Envelope moments, MemberEffects effects)
    {
        var (first, last) = unloaded.Stretch.StationsIn(effects.StationsMm);
        var span = new Span(new(last - first + 1), new(1), []);
        var (mostSagging, mostHogging, mostCompressed) = (first, first, first);
        for (var i = first; i <= last; i++)
        {
            var xMm = effects.StationsMm[i];
            Add(span.Stations, unloaded, forces.Stations[i], (moments.Greatest[i], xMm), xMm);
            mostSagging = moments.Greatest[i] > moments.Greatest[mostSagging] ? i : mostSagging;
            mostHogging = moments.Least[i] < moments.Least[mostHogging] ? i : mostHogging;
            mostCompressed = forces.Stations[i].Compression > forces.Stations[mostCompressed].Compression ? i : mostCompressed;
        }

        var peaks = StationForces.PeaksOf(forces.Stations.AsSpan(first..(last + 1)));
        var sagging = (moments.Greatest[mostSagging], effects.StationsMm[mostSagging]);
        Add(span.Peaks, unloaded, peaks, sagging, effects.StationsMm[mostHogging]);

        // As for solid columns, the part of the force that just reaches the permanent share is checked with creep.
        var member = unloaded.Member;
        var share = (member.CreepsInBuckling ? member.Annex.CreepBucklingShare(member.ServiceClass) : null) ?? double.PositiveInfinity;
        var creepingN = Math.Min(peaks.Compression, forces.PermanentCompressionN(unloaded.Combination, mostCompressed) / share);
        if (creepingN > 0)
        {
            var creeping = unloaded with { BucklingKDef = member.ServiceClass.KDef() };
            Add(span.Creeping, creeping, peaks with { Tension = 0, Compression = creepingN }, sagging, effects.StationsMm[mostHogging]);
        }

        return span;
    }

    // Tension and compression, each with sagging and with hogging, as far as they occur.
    private static void Add(List<Placed> into, in Demand unloaded, StationForces at, (double Nmm, double XMm) sagging, double hoggingXMm)
    {
        ReadOnlySpan<double> axial = at is { Tension: > 0, Compression: > 0 } ? [at.Tension, -at.Compression]
            : [at.Tension - at.Compression];
        foreach (var forceN in axial)
        {
            if (sagging.Nmm > NoiseNmm || at.Hogging == 0)
            {
                var moment = sagging.Nmm > NoiseNmm ? sagging.Nmm : 0;
                into.Add(new(unloaded with { Forces = new(forceN, at.Vy, at.Vz, 0, moment, at.Mz) }, sagging.XMm));
            }

            if (at.Hogging > 0)
            {
                into.Add(new(unloaded with { Forces = new(forceN, at.Vy, at.Vz, 0, -at.Hogging, at.Mz) }, hoggingXMm));
            }
        }
    }

    private readonly struct Placed(in Demand demand, double xMm)
    {
        // A field, so that it is not copied for each rule.
        public readonly Demand Demand = demand;

        public double XMm { get; } = xMm;
    }

    /// <summary>One span or cantilever in one combination.</summary>
    private sealed record Span(List<Placed> Stations, List<Placed> Peaks, List<Placed> Creeping);
}
