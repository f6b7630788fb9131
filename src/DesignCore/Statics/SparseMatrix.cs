using CSparse;
using CSparse.Ordering;
using CSparse.Storage;

namespace IfcTimberCheck.DesignCore.Statics;

/// <summary>
/// For large frames: Cholesky's factorisation in CSparse's order of least fill. The factor is kept in dense blocks,
/// which is several times faster than the library's own and lets load cases be solved side by side.
/// </summary>
internal sealed class SparseMatrix(int size) : StiffnessMatrix
{
    private readonly double[] diagonal = new double[size];
    private CoordinateStorage<double>? entries = new(size, size, 24 * size);
    private int[] order = [];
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
            entries!.At(row, column, value);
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

    /// <summary>The lower triangle, with the unknowns in their new order.</summary>
    private CompressedColumnStorage<double> Reordered()
    {
        var all = entries!;
        entries = null;
        for (var row = 0; row < size; row++)
        {
            all.At(row, row, diagonal[row]);
        }

        order = AMD.Generate(CSparse.Double.SparseMatrix.OfIndexed(all), ColumnOrdering.MinimumDegreeAtPlusA)[..size];
        var places = Permutation.Invert(order);
        for (var k = 0; k < all.NonZerosCount; k++)
        {
            var (a, b) = (places[all.RowIndices[k]], places[all.ColumnIndices[k]]);
            (all.RowIndices[k], all.ColumnIndices[k]) = (Math.Max(a, b), Math.Min(a, b));
        }

        return CSparse.Double.SparseMatrix.OfIndexed(all, inplace: true);
    }
}
