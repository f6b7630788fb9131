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
        var at = origin[row];
        for (var column = first[row]; column < row; column++)
        {
            var (from, sum) = (Math.Max(first[row], first[column]), 0.0);
            var own = Part(row, from, column);
            var above = Part(column, from, column);
            for (var k = 0; k < own.Length; k++)
            {
                sum += own[k] * above[k];
            }

            values[at + column] -= sum;
        }

        var pivot = values[at + row];
        for (var column = first[row]; column < row; column++)
        {
            var factor = values[at + column] / values[origin[column] + column];
            pivot -= factor * values[at + column];
            values[at + column] = factor;
        }

        values[at + row] = pivot;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void Solve(Rows x, int count)
    {
        // Lanes that nobody asks for repeat the last row.
        Span<double> a = x[0], b = x[Math.Min(1, count - 1)], c = x[Math.Min(2, count - 1)], d = x[count - 1];
        var lanes = MemoryMarshal.Cast<double, Vector256<double>>(stackalloc double[Vectors.Lanes * first.Length]);
        for (var row = 0; row < lanes.Length; row++)
        {
            lanes[row] = Vector256.Create(a[row], b[row], c[row], d[row]) - Vectors.Dot(Part(row, first[row], row), lanes[first[row]..row]);
        }

        for (var row = 0; row < lanes.Length; row++)
        {
            lanes[row] /= values[origin[row] + row];
        }

        for (var row = lanes.Length - 1; row >= 0; row--)
        {
            var own = lanes[row];
            (a[row], b[row], c[row], d[row]) = (own[0], own[1], own[2], own[3]);
            var factors = Part(row, first[row], row);
            var earlier = lanes.Slice(first[row], factors.Length);
            for (var k = 0; k < factors.Length; k++)
            {
                earlier[k] -= own * factors[k];
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ReadOnlySpan<double> Part(int row, int fromColumn, int toColumn) =>
        new(values, origin[row] + fromColumn, toColumn - fromColumn);
}
