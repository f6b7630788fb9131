using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using IfcTimberCheck.DesignCore.Actions;
using IfcTimberCheck.DesignCore.Statics;

namespace IfcTimberCheck.DesignCore.Members;

/// <summary>The internal forces at a member's stations, for one combination after another.</summary>
internal sealed class DesignForces : IDisposable
{
    // Less than this is the solver's rounding, and calls for no check.
    private const double NoiseN = 0.1;
    private const double NoiseNmm = 100;

    // A row has one force at all stations, and then the next. Those that a plane frame lacks come last, where they cost nothing.
    private const int NAt = 0, MyAt = 1, VzAt = 2, MzAt = 3, VyAt = 4, MtAt = 5, Signed = 6;

    // The sizes have the same places, with tension for N, and two more.
    private const int CompressionAt = 6, HoggingAt = 7, Sizes = 8;

    private readonly Envelope envelope;
    private readonly Rows sizes;
    private readonly int stride;

    /// <param name="supports">Point loads within the reach of these are taken out of the shear.</param>
    public DesignForces(Combinations combinations, MemberEffects effects, IReadOnlyList<MemberSupport> supports)
    {
        var overBearings = LoadsOverBearings(effects.StationsMm, supports);
        (sizes, stride) = (new(Sizes, effects.StationsMm.Length), Rows.Padded(effects.StationsMm.Length));
        envelope = new(combinations, Signed * stride, (k, row) => Write(effects.Cases[k].Forces, overBearings, row));
    }

    /// <summary>Where the axial force acts beside the centroid. Its moments are added on whichever side is worse.</summary>
    public (double YMm, double ZMm)? Eccentricity { get; init; }

    // The forces are those of the last call of Combine or Cover.
    public ReadOnlySpan<double> Compression => sizes[CompressionAt];

    public ReadOnlySpan<double> My => sizes[MyAt];

    public ReadOnlySpan<double> Mz => sizes[MzAt];

    public ReadOnlySpan<double> Hogging => sizes[HoggingAt];

    /// <summary>My with its sign, at its least.</summary>
    public ReadOnlySpan<double> LeastMy => envelope.Least.Slice(MyAt * stride, sizes.Length);

    public ReadOnlySpan<double> GreatestMy => envelope.Greatest.Slice(MyAt * stride, sizes.Length);

    public StationForces this[int station]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => new(
            sizes[NAt][station], Compression[station], sizes[VyAt][station], sizes[VzAt][station],
            sizes[MtAt][station], My[station], Mz[station], Hogging[station]);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Combine(Combination combination)
    {
        envelope.Combine(combination);
        for (var force = 0; force < Signed; force++)
        {
            var least = MemoryMarshal.Cast<double, Vector256<double>>(envelope.Least.Slice(force * stride, stride));
            var most = MemoryMarshal.Cast<double, Vector256<double>>(envelope.Greatest.Slice(force * stride, stride));
            var noise = Vector256.Create(force is NAt or VyAt or VzAt ? NoiseN : NoiseNmm);
            var own = sizes.Packed(force);
            var negative = force is NAt or MyAt ? sizes.Packed(force == NAt ? CompressionAt : HoggingAt) : [];
            for (var k = 0; k < own.Length; k++)
            {
                own[k] = Above(noise, force == NAt ? most[k] : Vector256.MaxNative(-least[k], most[k]));
            }

            for (var k = 0; k < negative.Length; k++)
            {
                negative[k] = Above(noise, -least[k]);
            }
        }

        if (Eccentricity is var (yMm, zMm))
        {
            AddEccentricity(yMm, zMm);
        }
    }

    /// <summary>Combines many at once: each size becomes the greatest that it is in any of them, times that one's weight.</summary>
    public void Cover(List<Combination> combinations, Func<Combination, double> weightOf)
    {
        using var most = new Rows(Sizes, sizes.Length);
        foreach (var combination in combinations)
        {
            Combine(combination);
            Vectors.RaiseTo(most.All, sizes.All, weightOf(combination));
        }

        most.All.CopyTo(sizes.All);
    }

    /// <summary>The greatest of each force over some stations.</summary>
    public StationForces PeaksIn(Range stations)
    {
        var (first, count) = stations.GetOffsetAndLength(sizes.Length);
        Span<double> peaks = stackalloc double[Sizes];
        for (var force = 0; force < Sizes; force++)
        {
            peaks[force] = Vectors.Peak(sizes[force].Slice(first, count));
        }

        return new(peaks[NAt], peaks[CompressionAt], peaks[VyAt], peaks[VzAt], peaks[MtAt], peaks[MyAt], peaks[MzAt], peaks[HoggingAt]);
    }

    /// <summary>The greatest size that Vz has with this sign.</summary>
    public double ShearOfSign(int station, int sign) =>
        sign * (sign > 0 ? envelope.Greatest : envelope.Least)[VzAt * stride + station] is > NoiseN and var shearN ? shearN : 0;

    public double PermanentCompressionN(Combination combination, int station) =>
        -envelope.Permanent(combination, NAt * stride + station);

    public void Dispose()
    {
        envelope.Dispose();
        sizes.Dispose();
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector256<double> Above(Vector256<double> noise, Vector256<double> value) => value & Vector256.GreaterThan(value, noise);

    private static List<LoadOverBearing> LoadsOverBearings(double[] stationsMm, IReadOnlyList<MemberSupport> supports)
    {
        List<LoadOverBearing> loads = [];
        for (int after = 1, nearest = 0, count = supports.Count; after < stationsMm.Length && count > 0; after++)
        {
            var xMm = stationsMm[after];
            while (nearest + 1 < count && supports[nearest + 1].XMm - xMm < xMm - supports[nearest].XMm)
            {
                nearest++;
            }

            var (supportMm, reachMm) = supports[nearest];
            if (xMm == stationsMm[after - 1] && xMm != supportMm && Math.Abs(xMm - supportMm) <= reachMm)
            {
                var between = new Stretch(Math.Min(xMm, supportMm), Math.Max(xMm, supportMm), StretchKind.Span);
                var (first, last) = between.StationsIn(stationsMm);
                loads.Add(new(after, first, last, Math.Sign(xMm - supportMm)));
            }
        }

        return loads;
    }

    private void Write(SectionForces[] forces, List<LoadOverBearing> overBearings, Span<double> row)
    {
        for (int i = 0, step = stride; i < forces.Length; i++)
        {
            ref readonly var at = ref forces[i];
            (row[NAt * step + i], row[VyAt * step + i], row[VzAt * step + i]) = (at.N, at.Vy, at.Vz);
            (row[MtAt * step + i], row[MyAt * step + i], row[MzAt * step + i]) = (at.Mt, at.My, at.Mz);
        }

        // The stations between a point load and its support get the shear that they would have without it.
        var shear = row[(VzAt * stride)..];
        foreach (var (after, first, last, side) in overBearings)
        {
            var jump = (shear[after] - shear[after - 1]) * side;
            for (var station = first; station <= last; station++)
            {
                shear[station] += jump;
            }
        }
    }

    private void AddEccentricity(double yMm, double zMm)
    {
        for (var i = 0; i < sizes.Length; i++)
        {
            var forceN = Math.Max(sizes[NAt][i], Compression[i]);
            sizes[MyAt][i] += forceN * zMm;
            sizes[MzAt][i] += forceN * yMm;
            sizes[HoggingAt][i] += forceN * zMm;
        }
    }

    /// <summary>The station after a point load, those from there to its support, and the side of the support that it is on.</summary>
    private readonly record struct LoadOverBearing(int After, int First, int Last, int Side);
}
