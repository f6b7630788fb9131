using static System.Runtime.InteropServices.CollectionsMarshal;

namespace IfcTimberCheck.DesignCore.Statics;

/// <summary>The entries of a matrix, column by column.</summary>
/// <param name="Starts">The first entry of each column, and then the number of all.</param>
internal sealed record SparseColumns(int[] Starts, List<int> Rows, List<double> Values)
{
    public int Count => Starts.Length - 1;

    public ReadOnlySpan<int> RowsOf(int column) => AsSpan(Rows)[Starts[column]..Starts[column + 1]];
}

/// <summary>
/// Neighbouring columns of a Cholesky factor that have their entries in the same rows, stored as one dense block, row by row.
/// </summary>
/// <param name="rows">Ascending. The first of them are the block's own columns.</param>
internal sealed class Supernode(int[] rows)
{
    private double[] values = [];

    public int Width { get; private set; } = 1;

    private int[] Rows => rows;

    /// <summary>
    /// The blocks of the factor of a lower triangle. A column has its own rows and those that earlier columns hand to it.
    /// </summary>
    public static List<Supernode> Of(SparseColumns lower)
    {
        var (blocks, handed) = (new List<Supernode>(), new List<int>?[lower.Count]);
        for (var column = 0; column < lower.Count; column++)
        {
            var own = handed[column] ?? [];
            own.AddRange(lower.RowsOf(column));
            handed[column] = null;
            if (blocks is [.., var last] && last.Width < last.Rows.Length)
            {
                var parent = last.Rows[last.Width];
                if (parent == column && own.TrueForAll(row => Array.BinarySearch(last.Rows, row) >= 0))
                {
                    last.Width++;
                    continue;
                }

                (parent == column ? own : handed[parent] ??= []).AddRange(last.Rows.AsSpan(last.Width));
            }

            blocks.Add(new([.. own.Append(column).Distinct().Order()]));
        }

        return blocks;
    }

    public void Fill(SparseColumns lower)
    {
        values = new double[rows.Length * Width];
        for (var j = 0; j < Width; j++)
        {
            for (var k = lower.Starts[rows[j]]; k < lower.Starts[rows[j] + 1]; k++)
            {
                Row(Array.BinarySearch(rows, lower.Rows[k]))[j] += lower.Values[k];
            }
        }
    }

    /// <summary>Factorises the block and takes its share out of the later ones. False if the matrix is not positive definite.</summary>
    /// <param name="owners">The block of each column.</param>
    public bool Eliminate(Supernode[] owners)
    {
        for (var i = 0; i < rows.Length; i++)
        {
            var row = Row(i);
            for (var j = 0; j <= i && j < Width; j++)
            {
                var rest = row[j] - Vectors.Dot(row[..j], Row(j)[..j]);
                if (j == i && !(rest > 0))
                {
                    return false;
                }

                row[j] = j == i ? Math.Sqrt(rest) : rest / Row(j)[j];
            }
        }

        for (var first = Width; first < rows.Length;)
        {
            first = Update(owners[rows[first]], first);
        }

        return true;
    }

    public void Forward(double[] x)
    {
        var own = x.AsSpan(rows[0], Width);
        for (var i = 0; i < rows.Length; i++)
        {
            var known = Math.Min(i, Width);
            x[rows[i]] = (x[rows[i]] - Vectors.Dot(Row(i)[..known], own[..known])) / (i < Width ? Row(i)[i] : 1);
        }
    }

    public void Backward(double[] x)
    {
        var own = x.AsSpan(rows[0], Width);
        for (var i = rows.Length - 1; i >= 0; i--)
        {
            var open = Math.Min(i, Width);
            x[rows[i]] /= i < Width ? Row(i)[i] : 1;
            Vectors.AddTo(own[..open], Row(i)[..open], -x[rows[i]]);
        }
    }

    private Span<double> Row(int i) => values.AsSpan(i * Width, Width);

    /// <summary>
    /// Updates the columns of a later block that this one's rows reach from <paramref name="first"/> on; returns the next row.
    /// </summary>
    private int Update(Supernode target, int first)
    {
        var (origin, end) = (target.Rows[0], first);
        while (end < rows.Length && rows[end] < origin + target.Width)
        {
            end++;
        }

        for (int i = first, place = 0; i < rows.Length; i++)
        {
            while (target.Rows[place] != rows[i])
            {
                place++;
            }

            var row = Row(i);
            var into = target.Row(place);
            for (var j = first; j <= i && j < end; j++)
            {
                into[rows[j] - origin] -= Vectors.Dot(row, Row(j));
            }
        }

        return end;
    }
}
