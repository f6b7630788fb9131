using IfcTimberCheck.DesignCore.Actions;
using IfcTimberCheck.DesignCore.Checks;
using IfcTimberCheck.DesignCore.Materials;
using IfcTimberCheck.DesignCore.Statics;

namespace IfcTimberCheck.DesignCore.Members;

/// <summary>Finds the stretch and the combination that govern buckling. A stretch's greatest N and M count together.</summary>
internal sealed class StabilitySearch(MemberDesign member, DesignSection gross, List<Stretch> stretches, double[] stationsMm)
{
    private readonly Governing<StabilityPoint> aboutY = new(StabilityRules.BucklingY);
    private readonly Governing<StabilityPoint> aboutZ = new(StabilityRules.BucklingZ);
    private readonly Governing<StabilityPoint> lateral = new(StabilityRules.LateralTorsional);
    private readonly Governing<StabilityPoint> lateralWithCompression = new(StabilityRules.LateralWithCompression);
    private readonly List<(Stretch Stretch, (int First, int Last) Stations, DesignSection Section, List<Demand> Offered)> parts =
        stretches.ConvertAll(stretch => (stretch, stretch.StationsIn(stationsMm), SectionOf(member, gross, stretch), new List<Demand>()));

    public void Offer(Combination combination, in DesignStrengths strengths, DesignForces forces)
    {
        foreach (var (stretch, (first, last), section, earlier) in parts)
        {
            var peaks = PeaksOf(forces, first, last, section.Shape);
            var point = new StabilityPoint(
                new(strengths, section, new(-peaks.Compression.Size, 0, 0, 0, peaks.My.Size, peaks.MzNmm)),
                member.BucklingLengthYMm ?? stretch.BucklingLengthMm,
                member.IsUpperEdgeHeld ? 0 : member.BucklingLengthZMm ?? stretch.BucklingLengthMm,
                member.LateralTorsionalLengthMm ?? LateralLengthMm(stretch, section.Shape, peaks.Fullness),
                KDef: 0);
            var share = member.CreepsInBuckling ? member.Annex.CreepBucklingShare(member.ServiceClass) : null;
            var creepingN = share is null ? 0 : forces.PermanentCompressionN(combination, peaks.Compression.Station) / share.Value;
            if (creepingN < peaks.Compression.Size || peaks.Compression.Size == 0)
            {
                Offer(point, peaks, combination, earlier);
            }

            // A variable load may be only partly there. So the force that just reaches the share is checked with creep as well,
            // or else more load could lift a column out of the rule and lower its utilisation.
            if (Math.Min(creepingN, peaks.Compression.Size) is > 0 and var forceN)
            {
                var creeping = point.Point with { Forces = point.Point.Forces with { N = -forceN } };
                Offer(point with { Point = creeping, KDef = member.ServiceClass.KDef() }, peaks, combination, earlier);
            }
        }
    }

    public void AddTo(List<Check> checks)
    {
        aboutY.AddTo(checks);
        aboutZ.AddTo(checks);
        lateral.AddTo(checks);
        lateralWithCompression.AddTo(checks);
    }

    // A notch at a support does not decide how a member buckles, but a taper does.
    private static DesignSection SectionOf(MemberDesign member, DesignSection gross, Stretch stretch)
    {
        if (member.Shape is { IsTapered: true } shape)
        {
            return new(member, shape.ForBuckling(stretch.StartMm, stretch.EndMm));
        }

        if (member.SectionAt is not { } sectionAt)
        {
            return gross;
        }

        var (a, b) = (sectionAt(stretch.StartMm + stretch.LengthMm / 3), sectionAt(stretch.EndMm - stretch.LengthMm / 3));
        return new(member, a.AreaMm2 <= b.AreaMm2 ? a : b);
    }

    private void Offer(in StabilityPoint point, in Peaks peaks, Combination combination, List<Demand> earlier)
    {
        var (forces, scale) = (point.Point.Forces, point.Point.Strengths.PerStrength);
        var demand = new Demand(
            -forces.N * scale, forces.My * scale, forces.Mz * scale, peaks.Tipping.Size * scale, point.LateralLengthMm, point.KDef);
        foreach (var other in earlier)
        {
            if (other.Covers(demand))
            {
                return;
            }
        }

        earlier.Add(demand);
        if (forces.N < 0 && !StabilityRules.IsStocky(point))
        {
            var xMm = stationsMm[(peaks.My.Size > 0 ? peaks.My : peaks.Compression).Station];
            aboutY.Offer(point, xMm, combination);
            aboutZ.Offer(point, xMm, combination);
        }

        var shape = point.Point.Section.Shape;
        if (peaks.Tipping.Size > 0 && !shape.IsRound)
        {
            var tipping = shape.WidthMm > shape.HeightMm ? forces : forces with { My = peaks.Tipping.Size };
            var (tipped, xMm) = (point with { Point = point.Point with { Forces = tipping } }, stationsMm[peaks.Tipping.Station]);
            lateral.Offer(tipped, xMm, combination);
            if (forces.N < 0 && !StabilityRules.IsBiaxial(tipped))
            {
                lateralWithCompression.Offer(tipped, xMm, combination);
            }
        }
    }

    // Table 6.1: 0.9 l under a parabola of moments, rising to l under a constant one, and 2 h more for load on the compressed edge.
    // Under a held upper edge no load can tip the beam, and a lower edge compressed only near a support is good for 0.6 l.
    // Unconfirmed: the table has neither that case nor the overhang, which gets twice its length.
    private double LateralLengthMm(Stretch stretch, CrossSection shape, double fullness)
    {
        var isHeld = member.IsUpperEdgeHeld && shape.HeightMm >= shape.WidthMm;
        var factor = stretch.IsCantilever ? (stretch.BackSpanMm > 0 ? 2 : Math.Max(0.8, fullness))
            : fullness > 2.0 / 3 ? 0.7 + 0.3 * fullness
            : isHeld ? Math.Max(0.6, 1.35 * fullness)
            : 0.9;
        return factor * stretch.LengthMm + (isHeld ? 0 : 2 * Math.Max(shape.HeightMm, shape.WidthMm));
    }

    private Peaks PeaksOf(DesignForces forces, int first, int last, CrossSection shape)
    {
        var own = first..(last + 1);
        var moments = (shape.WidthMm > shape.HeightMm ? forces.Mz : member.IsUpperEdgeHeld ? forces.Hogging : forces.My)[own];
        var placesMm = stationsMm.AsSpan(own);
        var tipping = new Peak(moments, first);
        var area = 0.0;
        for (var i = 1; i < moments.Length && tipping.Size > 0; i++)
        {
            area += (moments[i - 1] + moments[i]) / 2 * (placesMm[i] - placesMm[i - 1]);
        }

        var fullness = area > 0 ? area / (tipping.Size * (placesMm[^1] - placesMm[0])) : 1;
        return new(new(forces.Compression[own], first), new(forces.My[own], first), Vectors.Peak(forces.Mz[own]), tipping, fullness);
    }

    /// <summary>What the rules grow with, forces divided by k_mod / gamma_M. One that an earlier one covers cannot govern.</summary>
    private readonly record struct Demand(double Compression, double My, double Mz, double Tipping, double LateralLengthMm, double KDef)
    {
        public bool Covers(in Demand other) =>
            Compression >= other.Compression && My >= other.My && Mz >= other.Mz && KDef >= other.KDef
            && (other.Tipping == 0 || (Tipping >= other.Tipping && LateralLengthMm >= other.LateralLengthMm));
    }

    /// <summary>The greatest of a force along a stretch. Few are asked for their place.</summary>
    private readonly ref struct Peak(ReadOnlySpan<double> values, int first)
    {
        private readonly ReadOnlySpan<double> values = values;

        public double Size { get; } = Vectors.Peak(values);

        public int Station => first + Math.Max(0, values.IndexOf(Size));
    }

    private readonly ref struct Peaks(Peak compression, Peak my, double mzNmm, Peak tipping, double fullness)
    {
        public Peak Compression { get; } = compression;

        public Peak My { get; } = my;

        public double MzNmm => mzNmm;

        /// <summary>The greatest moment about the strong axis that compresses a free edge.</summary>
        public Peak Tipping { get; } = tipping;

        /// <summary>The mean of that moment over its peak: 2/3 for a parabola.</summary>
        public double Fullness => fullness;
    }
}
