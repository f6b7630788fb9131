using CSparse;
using CSparse.Ordering;
using CSparse.Storage;

namespace IfcTimberCheck.DesignCore.Statics;

/// <summary>All that we ask of CSparse. The project <c>Ordering</c> compiles this file too.</summary>
internal static class FillOrder
{
    /// <summary>The unknowns in the order of approximate minimum degree, from the places of one triangle's entries.</summary>
    public static void Find(ReadOnlySpan<int> rows, ReadOnlySpan<int> columns, Span<int> order)
    {
        var pattern = new CoordinateStorage<double>(order.Length, order.Length, rows.Length);
        for (var k = 0; k < rows.Length; k++)
        {
            pattern.At(rows[k], columns[k], 1);
        }

        var matrix = CSparse.Double.SparseMatrix.OfIndexed(pattern, inplace: true);
        AMD.Generate(matrix, ColumnOrdering.MinimumDegreeAtPlusA).AsSpan(0, order.Length).CopyTo(order);
    }
}
