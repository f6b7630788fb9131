using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using IfcTimberCheck.DesignCore.Actions;

namespace IfcTimberCheck.DesignCore.Members;

/// <summary>The internal forces at a member's stations, for one combination after another.</summary>
internal sealed class DesignForces
{
    // Less than this is the solver's rounding, and calls for no check.
    private const double NoiseN = 0.1;
    private const double NoiseNmm = 100;

    // The places of a station's forces in a row, which are those in a SectionForces.
    private const int N = 0, Vy = 1, Vz = 2, Mt = 3, My = 4, Mz = 5, PerStation = 6;

    private readonly Envelope envelope;

    /// <param name="supports">Point loads within the reach of these are taken out of the shear.</param>
    public DesignForces(Combinations combinations, MemberEffects effects, IReadOnlyList<MemberSupport> supports)
    {
        var rows = new double[effects.Cases.Count][];
        for (var i = 0; i < rows.Length; i++)
        {
            rows[i] = MemoryMarshal.Cast<SectionForces, double>(effects.Cases[i].Forces).ToArray();
        }

        RemoveShearOverBearings(rows, effects.StationsMm, supports);
        (envelope, Stations) = (new(combinations, rows), new StationForces[effects.StationsMm.Length]);
    }

    /// <summary>For the combination last given to <see cref="Combine"/>.</summary>
    public StationForces[] Stations { get; }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Combine(Combination combination)
    {
        envelope.Combine(combination);
        for (var i = 0; i < Stations.Length; i++)
        {
            ReadOnlySpan<double> least = envelope.Least.AsSpan(i * PerStation, PerStation);
            ReadOnlySpan<double> most = envelope.Greatest.AsSpan(i * PerStation, PerStation);
            Stations[i] = new(
                Above(NoiseN, most[N]),
                Above(NoiseN, -least[N]),
                Above(NoiseN, double.MaxNative(-least[Vy], most[Vy])),
                Above(NoiseN, double.MaxNative(-least[Vz], most[Vz])),
                Above(NoiseNmm, double.MaxNative(-least[Mt], most[Mt])),
                Above(NoiseNmm, double.MaxNative(-least[My], most[My])),
                Above(NoiseNmm, double.MaxNative(-least[Mz], most[Mz])),
                Above(NoiseNmm, -least[My]));
        }
    }

    /// <summary>Adds the moments of an axial force that acts beside the centroid, on whichever side is worse.</summary>
    public void AddEccentricity(double yMm, double zMm)
    {
        foreach (ref var at in Stations.AsSpan())
        {
            var forceN = Math.Max(at.Tension, at.Compression);
            at = at with { My = at.My + forceN * zMm, Mz = at.Mz + forceN * yMm, Hogging = at.Hogging + forceN * zMm };
        }
    }

    /// <summary>The greatest size that Vz has with this sign.</summary>
    public double ShearOfSign(int station, int sign) =>
        Above(NoiseN, sign * (sign > 0 ? envelope.Greatest : envelope.Least)[station * PerStation + Vz]);

    public double PermanentCompressionN(Combination combination, int station) => -envelope.Permanent(combination, station * PerStation + N);

    private static double Above(double noise, double value) => value > noise ? value : 0;

    private static void RemoveShearOverBearings(double[][] rows, double[] stationsMm, IReadOnlyList<MemberSupport> supports)
    {
        for (int after = 1, nearest = 0; after < stationsMm.Length && supports.Count > 0; after++)
        {
            var xMm = stationsMm[after];
            while (nearest + 1 < supports.Count && supports[nearest + 1].XMm - xMm < xMm - supports[nearest].XMm)
            {
                nearest++;
            }

            var (supportMm, reachMm) = supports[nearest];
            if (xMm == stationsMm[after - 1] && xMm != supportMm && Math.Abs(xMm - supportMm) <= reachMm)
            {
                Array.ForEach(rows, RemoveJump(stationsMm, after, supportMm));
            }
        }
    }

    // Gives the stations between a point load and its support the shear that they would have without it.
    private static Action<double[]> RemoveJump(double[] stationsMm, int after, double supportMm)
    {
        var xMm = stationsMm[after];
        var (first, last) = new Stretch(Math.Min(xMm, supportMm), Math.Max(xMm, supportMm), StretchKind.Span).StationsIn(stationsMm);
        return row =>
        {
            var jump = (row[after * PerStation + Vz] - row[(after - 1) * PerStation + Vz]) * Math.Sign(xMm - supportMm);
            for (var station = first; station <= last; station++)
            {
                row[station * PerStation + Vz] += jump;
            }
        };
    }
}
