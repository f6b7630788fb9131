using System.Runtime.CompilerServices;
using IfcTimberCheck.DesignCore.Actions;
using IfcTimberCheck.DesignCore.Checks;
using IfcTimberCheck.DesignCore.Materials;

namespace IfcTimberCheck.DesignCore.Members;

/// <summary>
/// The three deflections of each span and cantilever, EN 1995-1-1 7.2. A span's is measured from the line between its supports,
/// a cantilever's from its root, and the two directions add as vectors.
/// </summary>
internal static class DeflectionSearch
{
    private const double NoiseMm = 1e-6;
    private const double NoiseNmm = 1;

    // An overhang has at least the limits of this length: 2 mm at first and 3 mm in the end.
    private const double ShortestOverhangMm = 300;

    // A row holds the two moments at a cantilever's root, then Y and Z of each station.
    private const int RootMoments = 2;

    private static readonly Rule<Sag> Inst = RuleFor(MemberChecks.DeflectionInst, "w_inst");
    private static readonly Rule<Sag> Fin = RuleFor(MemberChecks.DeflectionFin, "w_fin");
    private static readonly Rule<Sag> NetFin = RuleFor(MemberChecks.DeflectionNetFin, "w_net,fin");

    public static void AddTo(
        List<Check> checks, MemberDesign member, MemberEffects effects, Combinations combinations, List<Stretch> stretches)
    {
        var (kDef, limits) = (member.Composite?.KDef(member) ?? member.ServiceClass.KDef(), member.DeflectionLimits);
        ReadOnlySpan<Criterion> criteria =
        [
            new(Inst, combinations.Characteristic(), limits.Inst, 0, 0),
            new(Fin, combinations.Characteristic(kDef), limits.Fin, kDef, 0),
            new(NetFin, member.Annex.NetFinalCombinations(combinations, kDef), limits.NetFin, kDef, member.PrecamberMm),
        ];
        foreach (var stretch in stretches)
        {
            var (first, last) = stretch.StationsIn(effects.StationsMm);
            if (first == last || EndsWithinBearing(member, stretch))
            {
                continue;
            }

            var rows = new double[effects.Cases.Count][];
            var unmoved = new double[RootMoments + 2 * (last - first + 1)];
            for (var i = 0; i < rows.Length; i++)
            {
                rows[i] = RowOf(effects.Cases[i], effects.StationsMm, stretch, first, last) ?? unmoved;
            }

            var envelope = new Envelope(combinations, rows);
            foreach (var criterion in criteria)
            {
                Search(criterion, envelope, stretch, effects.StationsMm.AsSpan(first..(last + 1))).AddTo(checks);
            }
        }
    }

    private static bool EndsWithinBearing(MemberDesign member, Stretch stretch) =>
        stretch.IsCantilever && stretch.LengthMm <= member.Supports[stretch.Kind == StretchKind.FreeAtStart ? 0 : ^1].ReachMm + 1;

    private static double[]? RowOf(CaseEffects effects, double[] stationsMm, Stretch stretch, int first, int last)
    {
        if (effects.Deflections is not { } deflections)
        {
            return null;
        }

        var row = new double[RootMoments + 2 * (last - first + 1)];
        var root = stretch.Kind == StretchKind.FreeAtStart ? last : first;
        var (from, to) = (deflections[root], deflections[stretch.IsCantilever ? root : last]);
        (row[0], row[1]) = (effects.Forces[root].Mz, effects.Forces[root].My);
        for (int i = first, at = RootMoments; i <= last; i++, at += 2)
        {
            var share = (stationsMm[i] - stationsMm[first]) / (stationsMm[last] - stationsMm[first]);
            row[at] = deflections[i].YMm - from.YMm - (to.YMm - from.YMm) * share;
            row[at + 1] = deflections[i].ZMm - from.ZMm - (to.ZMm - from.ZMm) * share;
        }

        return row;
    }

    private static Governing<Sag> Search(in Criterion criterion, Envelope envelope, Stretch stretch, ReadOnlySpan<double> stationsMm)
    {
        var governing = new Governing<Sag>(criterion.Rule);
        var isOverhang = stretch.BackSpanMm > 0;
        var lengthMm = isOverhang ? Math.Max(stretch.LengthMm, ShortestOverhangMm) : stretch.LengthMm;
        var divisor = stretch.IsCantilever ? criterion.Divisor / 2 : criterion.Divisor;
        foreach (var combination in criterion.Combinations)
        {
            envelope.Combine(combination);
            var (worst, worstXMm, moves) = (-1.0, 0.0, false);
            for (int i = 0, at = RootMoments; i < stationsMm.Length; i++, at += 2)
            {
                var share = (stationsMm[i] - stretch.StartMm) / stretch.LengthMm;
                var camberMm = stretch.IsCantilever ? 0 : criterion.PrecamberMm * 4 * share * (1 - share);
                var (y, z) = (Movement(envelope, at, 0, isOverhang), Movement(envelope, at + 1, camberMm, isOverhang));
                (worst, worstXMm) = y * y + z * z > worst * (1 + 1e-9) ? (y * y + z * z, stationsMm[i]) : (worst, worstXMm);
                moves = moves || envelope.Size(at) > NoiseMm || envelope.Size(at + 1) > NoiseMm;
            }

            if (moves)
            {
                governing.Offer(new(Math.Sqrt(worst), lengthMm, divisor, criterion.KDef, criterion.PrecamberMm), worstXMm, combination);
            }
        }

        return governing;
    }

    // An overhang counts only the way that its own loads bend it: a tip that the main span merely lifts does no harm.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double Movement(Envelope envelope, int effect, double camberMm, bool isOverhang)
    {
        var rootMoment = effect % 2;
        var positive = !isOverhang || envelope.Greatest[rootMoment] > NoiseNmm ? envelope.Greatest[effect] : 0;
        var negative = !isOverhang || envelope.Least[rootMoment] < -NoiseNmm ? -envelope.Least[effect] - camberMm : 0;
        return double.MaxNative(0, double.MaxNative(positive, negative));
    }

    private static Rule<Sag> RuleFor(CheckKind kind, string symbol) =>
        new(kind, (w, sag) => Utilisation(w, sag, symbol), _ => "EN 1995-1-1 7.2");

    private static Term Utilisation(Working w, Sag sag, string symbol)
    {
        // Both are in the deflection already, and are named for the reader.
        if (sag.KDef > 0)
        {
            w.Let("k_def", sag.KDef);
        }

        if (sag.PrecamberMm > 0)
        {
            w.Let("w_c", sag.PrecamberMm, Unit.Mm);
        }

        return w.Let(symbol, sag.SizeMm, Unit.Mm) / w.Let("w_lim", w.Let("l", sag.LengthMm, Unit.Mm) / sag.Divisor, Unit.Mm);
    }

    private readonly record struct Sag(double SizeMm, double LengthMm, double Divisor, double KDef, double PrecamberMm);

    private readonly record struct Criterion(
        Rule<Sag> Rule, List<Combination> Combinations, double Divisor, double KDef, double PrecamberMm);
}
