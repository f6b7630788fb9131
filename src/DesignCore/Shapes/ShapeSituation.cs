using System.Runtime.CompilerServices;
using IfcTimberCheck.DesignCore.Actions;
using IfcTimberCheck.DesignCore.Members;
using IfcTimberCheck.DesignCore.Statics;

namespace IfcTimberCheck.DesignCore.Shapes;

/// <summary>The least and the greatest forces at a place. Unlike a plain section, a cut is not the same for both signs.</summary>
internal readonly record struct ForceRange(SectionForces Least, SectionForces Greatest)
{
    public double ShearN => Math.Max(-Least.Vz, Greatest.Vz);

    public double MomentNmm => Math.Max(-Least.My, Greatest.My);

    public double SideMomentNmm => Math.Max(-Least.Mz, Greatest.Mz);

    /// <summary>The greatest moment that stretches an edge; negative if the edge is always compressed.</summary>
    public double Stretching(Edge edge) => edge == Edge.Lower ? Greatest.My : -Least.My;

    public double Compressing(Edge edge) => edge == Edge.Lower ? -Least.My : Greatest.My;

    /// <summary>The greatest shear force of a sign.</summary>
    public double ShearTowards(int sign) => sign > 0 ? Greatest.Vz : -Least.Vz;

    /// <summary>The axial forces that a rule must be tried with.</summary>
    public double[] AxialN => Least.N == Greatest.N ? [Least.N] : [Least.N, Greatest.N];
}

/// <summary>A member in one combination: its strengths, and its forces with their signs at any place.</summary>
internal sealed class ShapeSituation
{
    // Less than this is the solver's rounding.
    public const double NoiseN = 0.1;
    public const double NoiseNmm = 100;

    private const int PerStation = Vectors.Lanes;
    private const double OnStationMm = 0.01;

    private readonly double[] stationsMm;

    // Most rules ask for a few places, so the terms of the combination are summed only there.
    private readonly Envelope envelope;

    private ShapeSituation(Combination combination, DesignStrengths strengths, double[] stationsMm, Envelope envelope) =>
        (Combination, Strengths, PerStrength, this.stationsMm, this.envelope) =
        (combination, strengths, strengths.PerStrength, stationsMm, envelope);

    public Combination Combination { get; }

    public DesignStrengths Strengths { get; }

    /// <summary>gamma_M over k_mod.</summary>
    public double PerStrength { get; }

    public MemberDesign Member => Strengths.Member;

    /// <summary>The forces of situations. Once it is disposed, the rules that keep a situation can still read its strengths.</summary>
    public static Envelope EnvelopeOf(MemberEffects effects, Combinations combinations) =>
        new(combinations, effects.StationsMm.Length * PerStation, (k, row) => Write(effects.Cases[k].Forces, row));

    public static List<ShapeSituation> AllOf(MemberDesign member, double[] stationsMm, Envelope envelope, List<Combination> among) =>
        among.ConvertAll(each => new ShapeSituation(each, DesignStrengths.In(each, member), stationsMm, envelope));

    /// <summary>For each station, the range of zero and the forces of all situations, each times its <see cref="PerStrength"/>.</summary>
    public static ForceRange[] Covering(List<ShapeSituation> situations)
    {
        var (envelope, ranges) = (situations[0].envelope, new ForceRange[situations[0].stationsMm.Length]);
        using var most = new Rows(2, ranges.Length * PerStation);
        foreach (var situation in situations)
        {
            envelope.Combine(situation.Combination);
            Vectors.RaiseTo(most[0], envelope.Least, -situation.PerStrength);
            Vectors.RaiseTo(most[1], envelope.Greatest, situation.PerStrength);
        }

        for (var i = 0; i < ranges.Length; i++)
        {
            ranges[i] = new(Read(most[0][(i * PerStation)..]) * -1, Read(most[1][(i * PerStation)..]));
        }

        return ranges;
    }

    /// <summary>Straight between stations. Where a force jumps, the value on the side of <paramref name="side"/> (−1 or 1).</summary>
    public ForceRange At(double xMm, int side)
    {
        var next = Math.Clamp(stationsMm.PlaceOf(xMm + side * OnStationMm), 1, stationsMm.Length - 1);
        var (first, stepMm) = (Math.Max(0, next - 1), stationsMm[next] - stationsMm[Math.Max(0, next - 1)]);
        var share = stepMm > 0 ? Math.Clamp((xMm - stationsMm[first]) / stepMm, 0, 1) : 0;
        var (a, b) = (AtStation(first), AtStation(next));
        return new(Between(a.Least, b.Least, share), Between(a.Greatest, b.Greatest, share));
    }

    /// <summary>Both ends of a stretch from the inside, and the stations between them.</summary>
    public IEnumerable<(double XMm, ForceRange Forces)> Along(double fromMm, double toMm)
    {
        yield return (fromMm, At(fromMm, 1));
        for (var (i, end) = StationsWithin(fromMm, toMm); i < end; i++)
        {
            yield return (stationsMm[i], AtStation(i));
        }

        yield return (toMm, At(toMm, -1));
    }

    public (int First, int End) StationsWithin(double fromMm, double toMm)
    {
        var first = stationsMm.PlaceOf(fromMm + OnStationMm);
        var end = first;
        while (end < stationsMm.Length && stationsMm[end] < toMm - OnStationMm)
        {
            end++;
        }

        return (first, end);
    }

    public double XMmOf(int station) => stationsMm[station];

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public ForceRange AtStation(int station)
    {
        var (least, most) = envelope.At(Combination, station);
        return new(Read([least[0], least[1], least[2], least[3]]), Read([most[0], most[1], most[2], most[3]]));
    }

    /// <summary>A section under forces, for the ratios of the ordinary rules.</summary>
    public DesignPoint Point(CrossSection section, double axialN, double myNmm, double mzNmm = 0) =>
        Point(new DesignSection(Member, section), axialN, myNmm, mzNmm);

    public DesignPoint Point(DesignSection section, double axialN, double myNmm, double mzNmm = 0) =>
        new(Strengths, section, new(Math.Abs(axialN) > NoiseN ? axialN : 0, 0, 0, 0, myNmm, mzNmm > NoiseNmm ? mzNmm : 0));

    private static void Write(SectionForces[] forces, Span<double> row)
    {
        for (int i = 0, at = 0; i < forces.Length; i++, at += PerStation)
        {
            (row[at], _, row[at + 1], _, row[at + 2], row[at + 3]) = forces[i];
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static SectionForces Read(ReadOnlySpan<double> row) => new(row[0], 0, row[1], 0, row[2], row[3]);

    private static SectionForces Between(SectionForces a, SectionForces b, double share) => new(
        Linear.At(a.N, b.N, share), 0, Linear.At(a.Vz, b.Vz, share), 0, Linear.At(a.My, b.My, share), Linear.At(a.Mz, b.Mz, share));
}
