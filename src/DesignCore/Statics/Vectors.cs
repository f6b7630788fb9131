using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace IfcTimberCheck.DesignCore.Statics;

/// <summary>The inner loops of the solvers. They add in the same order on every processor, so that all give the same digits.</summary>
internal static class Vectors
{
    // The short rows of a band overlap, so that vector registers would only wait for each other's stores.
    private const int ShortestVectorised = 16;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Dot(ReadOnlySpan<double> a, ReadOnlySpan<double> b)
    {
        var (even, odd, i) = (0.0, 0.0, 0);
        if (a.Length >= 8)
        {
            var left = MemoryMarshal.Cast<double, Vector256<double>>(a);
            var right = MemoryMarshal.Cast<double, Vector256<double>>(b);
            var (first, second) = (Vector256<double>.Zero, Vector256<double>.Zero);
            for (var k = 0; k + 1 < left.Length; k += 2)
            {
                first += left[k] * right[k];
                second += left[k + 1] * right[k + 1];
            }

            first += second;
            (even, odd, i) = (first[0] + first[2], first[1] + first[3], a.Length - a.Length % 8);
        }

        for (; i + 1 < a.Length; i += 2)
        {
            even += a[i] * b[i];
            odd += a[i + 1] * b[i + 1];
        }

        return even + odd + (i < a.Length ? a[i] * b[i] : 0);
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
}
