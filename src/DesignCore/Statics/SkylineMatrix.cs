using System.Runtime.CompilerServices;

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

        unknowns.OfPieces.ForEach(Couple);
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
    public override void Solve(double[] x)
    {
        for (var row = 0; row < x.Length; row++)
        {
            x[row] -= Vectors.Dot(Part(row, first[row], row), new(x, first[row], row - first[row]));
        }

        for (var row = 0; row < x.Length; row++)
        {
            x[row] /= values[origin[row] + row];
        }

        for (var row = x.Length - 1; row > 0; row--)
        {
            Vectors.AddTo(new(x, first[row], row - first[row]), Part(row, first[row], row), -x[row]);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ReadOnlySpan<double> Part(int row, int fromColumn, int toColumn) =>
        new(values, origin[row] + fromColumn, toColumn - fromColumn);
}
