using static System.Runtime.InteropServices.CollectionsMarshal;

namespace IfcTimberCheck.DesignCore.Statics;

/// <summary>
/// For large frames: Cholesky's factorisation in CSparse's order of least fill. The factor is kept in dense blocks,
/// which is several times faster than the library's own and lets load cases be solved side by side.
/// </summary>
internal sealed class SparseMatrix(int size) : StiffnessMatrix
{
    private readonly double[] diagonal = new double[size];
    private readonly int[] order = new int[size];
    private (List<int> Rows, List<int> Columns, List<double> Values) entries = (new(24 * size), new(24 * size), new(24 * size));
    private List<Supernode> factor = [];

    public override int SolvedAtOnce => 1;

    public override void Add(int row, int column, double value)
    {
        if (column == row)
        {
            diagonal[row] += value;
        }
        else if (column < row)
        {
            Enter(row, column, value);
        }
    }

    public override double Diagonal(int row) => diagonal[row];

    public override bool Factorise()
    {
        var lower = Reordered();
        factor = Supernode.Of(lower);
        var owners = factor.SelectMany(block => Enumerable.Repeat(block, block.Width)).ToArray();
        factor.ForEach(block => block.Fill(lower));
        return factor.TrueForAll(block => block.Eliminate(owners));
    }

    public override void Solve(Rows x, int count)
    {
        var y = Array.ConvertAll(order, unknown => x[0][unknown]);
        factor.ForEach(block => block.Forward(y));
        for (var i = factor.Count - 1; i >= 0; i--)
        {
            factor[i].Backward(y);
        }

        for (var i = 0; i < size; i++)
        {
            x[0][order[i]] = y[i];
        }
    }

    private void Enter(int row, int column, double value)
    {
        if (value != 0)
        {
            entries.Rows.Add(row);
            entries.Columns.Add(column);
            entries.Values.Add(value);
        }
    }

    /// <summary>The lower triangle, with the unknowns in their new order.</summary>
    private SparseColumns Reordered()
    {
        for (var row = 0; row < size; row++)
        {
            Enter(row, row, diagonal[row]);
        }

        var (lower, columns) = (new SparseColumns(new int[size + 1], entries.Rows, entries.Values), entries.Columns);
        entries = default;
        OrderingLibrary.Apply(AsSpan(lower.Rows), AsSpan(columns), AsSpan(lower.Values), order, lower.Starts);
        return lower;
    }
}
