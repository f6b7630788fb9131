using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace IfcTimberCheck.DesignCore.Statics;

/// <summary>A symmetric matrix stored from each row's first entry to its diagonal, and factorised in place as L·D·Lᵀ.</summary>
internal sealed class SkylineMatrix : StiffnessMatrix
{
    private readonly int[] first;
    private readonly int[] origin;
    private readonly double[] values;

    public SkylineMatrix(Unknowns unknowns)
    {
        first = Skyline(unknowns);
        origin = new int[first.Length];
        var size = 0;
        for (var row = 0; row < first.Length; row++)
        {
            origin[row] = size - first[row];
            size += row - first[row] + 1;
        }

        values = new double[size];
    }

    public override int SolvedAtOnce => Vectors.Lanes;

    public override void Add(int row, int column, double value)
    {
        if (column <= row)
        {
            values[origin[row] + column] += value;
        }
    }

    public override double Diagonal(int row) => values[origin[row] + row];

    public override bool Factorise()
    {
        var isDefinite = true;
        for (var row = 0; row < first.Length; row++)
        {
            Factorise(row);
            isDefinite &= Diagonal(row) > 0;
        }

        return isDefinite;
    }

    private static int[] Skyline(Unknowns unknowns)
    {
        var first = new int[unknowns.Count];
        for (var row = 0; row < first.Length; row++)
        {
            first[row] = row;
        }

        Array.ForEach(unknowns.OfPieces, Couple);
        unknowns.Springs.ForEach(spring => Couple(spring.Shares));
        return first;

        void Couple(Share[] shares)
        {
            var least = int.MaxValue;
            foreach (var share in shares)
            {
                least = Math.Min(least, share.Unknown);
            }

            foreach (var share in shares)
            {
                first[share.Unknown] = Math.Min(first[share.Unknown], least);
            }
        }
    }

    private void Factorise(int row)
    {
        var (all, firsts, origins, from) = (values, first, origin, first[row]);
        var own = all.AsSpan(origins[row] + from, row - from + 1);
        for (var i = 1; i < own.Length - 1; i++)
        {
            var (column, sum) = (from + i, 0.0);
            var above = origins[column] + from;
            for (var k = Math.Max(0, firsts[column] - from); k < i; k++)
            {
                sum += own[k] * all[above + k];
            }

            own[i] -= sum;
        }

        var pivot = own[^1];
        for (var i = 0; i < own.Length - 1; i++)
        {
            var factor = own[i] / all[origins[from + i] + from + i];
            pivot -= factor * own[i];
            own[i] = factor;
        }

        own[^1] = pivot;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void Solve(Rows x, int count)
    {
        // Lanes that nobody asks for repeat the last row.
        Span<double> a = x[0], b = x[Math.Min(1, count - 1)], c = x[Math.Min(2, count - 1)], d = x[count - 1];
        var lanes = MemoryMarshal.Cast<double, Vector256<double>>(stackalloc double[Vectors.Lanes * first.Length]);
        for (var row = 0; row < lanes.Length; row++)
        {
            lanes[row] = Vector256.Create(a[row], b[row], c[row], d[row]) - Vectors.Dot(Left(row), lanes[first[row]..row]);
        }

        for (var row = 0; row < lanes.Length; row++)
        {
            lanes[row] /= values[origin[row] + row];
        }

        for (var row = lanes.Length - 1; row >= 0; row--)
        {
            var own = lanes[row];
            (a[row], b[row], c[row], d[row]) = (own[0], own[1], own[2], own[3]);

            // Half the unknowns of a plane frame stay at rest.
            var factors = own == Vector256<double>.Zero ? [] : Left(row);
            var earlier = lanes.Slice(first[row], factors.Length);

            // The nearest first, since the next row waits for it.
            for (var k = factors.Length - 1; k >= 0; k--)
            {
                earlier[k] -= own * factors[k];
            }
        }
    }

    /// <summary>The entries of a row before its diagonal.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ReadOnlySpan<double> Left(int row) => new(values, origin[row] + first[row], row - first[row]);
}
