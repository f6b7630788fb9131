using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace IfcTimberCheck.DesignCore.Statics;

/// <summary>The inner loops of the solvers. They add in the same order on every processor, so that all give the same digits.</summary>
internal static class Vectors
{
    /// <summary>The numbers in a <see cref="Vector256{T}"/>.</summary>
    public const int Lanes = 4;

    // The short rows of a band overlap, so that vector registers would only wait for each other's stores.
    private const int ShortestVectorised = 16;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Dot(ReadOnlySpan<double> a, ReadOnlySpan<double> b)
    {
        var left = MemoryMarshal.Cast<double, Eight>(a);
        var right = MemoryMarshal.Cast<double, Eight>(b)[..left.Length];
        Vector256<double> first = default, second = default;
        for (var k = 0; k < left.Length; k++)
        {
            first += left[k].First * right[k].First;
            second += left[k].Second * right[k].Second;
        }

        return WithRest(first + second, a[(8 * left.Length)..], b[(8 * left.Length)..]);
    }

    /// <summary><see cref="AddTo"/>, and then the sum's product with another row, in one pass over the three.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static double AddAndDot(Span<double> sum, ReadOnlySpan<double> term, double factor, ReadOnlySpan<double> other)
    {
        var sums = MemoryMarshal.Cast<double, Eight>(sum);
        var terms = MemoryMarshal.Cast<double, Eight>(term)[..sums.Length];
        var others = MemoryMarshal.Cast<double, Eight>(other)[..sums.Length];
        Vector256<double> first = default, second = default, factors = Vector256.Create(factor);
        for (var k = 0; k < sums.Length; k++)
        {
            first += (sums[k].First += terms[k].First * factors) * others[k].First;
            second += (sums[k].Second += terms[k].Second * factors) * others[k].Second;
        }

        var done = 8 * sums.Length;
        AddTo(sum[done..], term[done..], factor);
        return WithRest(first + second, sum[done..], other[done..]);
    }

    /// <summary>A product for each lane, summed in the same order as a single one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector256<double> Dot(ReadOnlySpan<double> a, ReadOnlySpan<Vector256<double>> b)
    {
        Vector256<double> even = default, odd = default;
        if (a.Length >= 8)
        {
            Vector256<double> s2 = default, s3 = default, s4 = default, s5 = default, s6 = default, s7 = default;
            for (; a.Length >= 8 && b.Length >= 8; a = a[8..], b = b[8..])
            {
                (even, odd, s2, s3) = (even + b[0] * a[0], odd + b[1] * a[1], s2 + b[2] * a[2], s3 + b[3] * a[3]);
                (s4, s5, s6, s7) = (s4 + b[4] * a[4], s5 + b[5] * a[5], s6 + b[6] * a[6], s7 + b[7] * a[7]);
            }

            (even, odd) = (even + s4 + (s2 + s6), odd + s5 + (s3 + s7));
        }

        for (; a.Length >= 2 && b.Length >= 2; a = a[2..], b = b[2..])
        {
            (even, odd) = (even + b[0] * a[0], odd + b[1] * a[1]);
        }

        return a.Length > 0 ? even + odd + b[0] * a[0] : even + odd;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void AddTo(Span<double> sum, ReadOnlySpan<double> term, double factor)
    {
        var sums = MemoryMarshal.Cast<double, Vector<double>>(sum.Length < ShortestVectorised ? [] : sum);
        var terms = MemoryMarshal.Cast<double, Vector<double>>(term)[..sums.Length];
        for (var i = 0; i < sums.Length; i++)
        {
            sums[i] += terms[i] * factor;
        }

        for (var i = sums.Length * Vector<double>.Count; i < sum.Length; i++)
        {
            sum[i] += term[i] * factor;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Scale(Span<Vector256<double>> values, double factor)
    {
        foreach (ref var some in values)
        {
            some *= factor;
        }
    }

    /// <summary>Raises each number to at least a multiple of another. The rows are of whole vectors.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void RaiseTo(Span<double> most, ReadOnlySpan<double> values, double factor)
    {
        var raised = MemoryMarshal.Cast<double, Vector256<double>>(most);
        var others = MemoryMarshal.Cast<double, Vector256<double>>(values)[..raised.Length];
        var factors = Vector256.Create(factor);
        for (var i = 0; i < raised.Length; i++)
        {
            raised[i] = Vector256.MaxNative(raised[i], others[i] * factors);
        }
    }

    /// <summary>The greatest of zero and some finite numbers, each times a sign.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static double Peak(ReadOnlySpan<double> values, double sign = 1)
    {
        var peaks = Vector256<double>.Zero;
        foreach (var some in MemoryMarshal.Cast<double, Vector256<double>>(values))
        {
            peaks = Vector256.MaxNative(peaks, some * sign);
        }

        var peak = double.MaxNative(double.MaxNative(peaks[0], peaks[1]), double.MaxNative(peaks[2], peaks[3]));
        foreach (var value in values[^(values.Length & (Lanes - 1))..])
        {
            peak = double.MaxNative(peak, value * sign);
        }

        return peak;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double WithRest(Vector256<double> sums, ReadOnlySpan<double> a, ReadOnlySpan<double> b)
    {
        var (even, odd, i) = (sums[0] + sums[2], sums[1] + sums[3], 0);
        for (; i + 1 < a.Length; i += 2)
        {
            even += a[i] * b[i];
            odd += a[i + 1] * b[i + 1];
        }

        return even + odd + (i < a.Length ? a[i] * b[i] : 0);
    }

    /// <summary>Two vectors, whose sums need not wait for each other.</summary>
    [StructLayout(LayoutKind.Sequential)]
    private struct Eight
    {
        public Vector256<double> First;
        public Vector256<double> Second;
    }
}
