using System.Runtime.CompilerServices;
using IfcTimberCheck.DesignCore.Actions;
using IfcTimberCheck.DesignCore.Checks;
using IfcTimberCheck.DesignCore.Materials;
using IfcTimberCheck.DesignCore.Statics;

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

    // A row holds the two moments at a cantilever's root, then Z of each station, and then Y.
    private const int RootMy = 0, RootMz = 1, RootMoments = 2;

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

            using var envelope = new Envelope(combinations, RootMoments + 2 * (last - first + 1), (k, row) =>
                Write(effects.Cases[k], effects.StationsMm, stretch, first, last, row));
            foreach (var criterion in criteria)
            {
                Search(criterion, envelope, stretch, effects.StationsMm.AsSpan(first..(last + 1))).AddTo(checks);
            }
        }
    }

    private static bool EndsWithinBearing(MemberDesign member, Stretch stretch) =>
        stretch.IsCantilever && stretch.LengthMm <= member.Supports[stretch.Kind == StretchKind.FreeAtStart ? 0 : ^1].ReachMm + 1;

    private static void Write(CaseEffects effects, double[] stationsMm, Stretch stretch, int first, int last, Span<double> row)
    {
        if (effects.Deflections is not { } deflections)
        {
            return;
        }

        var root = stretch.Kind == StretchKind.FreeAtStart ? last : first;
        var (from, to) = (deflections[root], deflections[stretch.IsCantilever ? root : last]);
        (row[RootMz], row[RootMy]) = (effects.Forces[root].Mz, effects.Forces[root].My);
        for (int i = first, at = RootMoments, count = last - first + 1; i <= last; i++, at++)
        {
            var share = (stationsMm[i] - stationsMm[first]) / (stationsMm[last] - stationsMm[first]);
            row[at] = deflections[i].ZMm - from.ZMm - (to.ZMm - from.ZMm) * share;
            row[at + count] = deflections[i].YMm - from.YMm - (to.YMm - from.YMm) * share;
        }
    }

    private static Governing<Sag> Search(in Criterion criterion, Envelope envelope, Stretch stretch, ReadOnlySpan<double> stationsMm)
    {
        var governing = new Governing<Sag>(criterion.Rule);
        var isOverhang = stretch.BackSpanMm > 0;
        var lengthMm = isOverhang ? Math.Max(stretch.LengthMm, ShortestOverhangMm) : stretch.LengthMm;
        var divisor = stretch.IsCantilever ? criterion.Divisor / 2 : criterion.Divisor;
        var sag = new Sag(0, lengthMm, divisor, criterion.KDef, criterion.PrecamberMm);
        foreach (var combination in criterion.Combinations)
        {
            envelope.Combine(combination);
            var y = new Way(envelope, RootMz, RootMoments + stationsMm.Length, stationsMm.Length, isOverhang);
            var z = new Way(envelope, RootMy, RootMoments, stationsMm.Length, isOverhang);

            // Most combinations lose even with their two peaks at one place.
            var bound = sag with { SizeMm = Math.Sqrt(Square(y.PeakMm, z.PeakMm + Math.Abs(criterion.PrecamberMm))) };
            if (!(y.PeakMm > NoiseMm || z.PeakMm > NoiseMm) || !governing.IsBeatenBy(bound))
            {
                continue;
            }

            var (worst, worstXMm) = (-1.0, 0.0);
            for (var i = 0; i < stationsMm.Length; i++)
            {
                var share = (stationsMm[i] - stretch.StartMm) / stretch.LengthMm;
                var camberMm = stretch.IsCantilever ? 0 : criterion.PrecamberMm * 4 * share * (1 - share);
                var square = Square(y.MovementAt(i, 0), z.MovementAt(i, camberMm));
                (worst, worstXMm) = square > worst * (1 + 1e-9) ? (square, stationsMm[i]) : (worst, worstXMm);
            }

            governing.Offer(sag with { SizeMm = Math.Sqrt(worst) }, worstXMm, combination);
        }

        return governing;

        static double Square(double yMm, double zMm) => yMm * yMm + zMm * zMm;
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

    /// <summary>The deflections along Y or along Z in one combination.</summary>
    private readonly ref struct Way
    {
        private readonly ReadOnlySpan<double> least;
        private readonly ReadOnlySpan<double> greatest;
        private readonly bool countsPositive;
        private readonly bool countsNegative;

        public Way(Envelope envelope, int rootMoment, int first, int count, bool isOverhang)
        {
            least = envelope.Least.Slice(first, count);
            greatest = envelope.Greatest.Slice(first, count);
            PeakMm = double.MaxNative(Vectors.Peak(least, -1), Vectors.Peak(greatest));

            // An overhang counts only the way that its own loads bend it: a tip that the main span merely lifts does no harm.
            countsPositive = !isOverhang || envelope.Greatest[rootMoment] > NoiseNmm;
            countsNegative = !isOverhang || envelope.Least[rootMoment] < -NoiseNmm;
        }

        public double PeakMm { get; }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public double MovementAt(int station, double camberMm) => double.MaxNative(
            0, double.MaxNative(countsPositive ? greatest[station] : 0, countsNegative ? -least[station] - camberMm : 0));
    }

    private readonly record struct Sag(double SizeMm, double LengthMm, double Divisor, double KDef, double PrecamberMm);

    private readonly record struct Criterion(
        Rule<Sag> Rule, List<Combination> Combinations, double Divisor, double KDef, double PrecamberMm);
}
