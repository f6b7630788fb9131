using CSparse;
using CSparse.Ordering;
using CSparse.Storage;

namespace IfcTimberCheck.DesignCore.Statics;

/// <summary>All that we ask of CSparse. The project <c>Ordering</c> compiles this file too.</summary>
internal static class FillOrder
{
    /// <summary>Puts a lower triangle into the order of approximate minimum degree, and sums the entries of each place.</summary>
    /// <param name="rows">Of the entries, in any order. They and the values come back column by column.</param>
    /// <param name="order">Is given the unknowns in their new order.</param>
    /// <param name="starts">Is given the first entry of each column, and then the number of all.</param>
    public static void Apply(Span<int> rows, ReadOnlySpan<int> columns, Span<double> values, Span<int> order, Span<int> starts)
    {
        var all = new CoordinateStorage<double>(order.Length, order.Length, rows.Length);
        for (var k = 0; k < rows.Length; k++)
        {
            all.At(rows[k], columns[k], values[k]);
        }

        var found = AMD.Generate(CSparse.Double.SparseMatrix.OfIndexed(all), ColumnOrdering.MinimumDegreeAtPlusA)[..order.Length];
        var places = Permutation.Invert(found);
        for (var k = 0; k < all.NonZerosCount; k++)
        {
            var (a, b) = (places[all.RowIndices[k]], places[all.ColumnIndices[k]]);
            (all.RowIndices[k], all.ColumnIndices[k]) = (Math.Max(a, b), Math.Min(a, b));
        }

        var lower = CSparse.Double.SparseMatrix.OfIndexed(all, inplace: true);
        found.CopyTo(order);
        lower.ColumnPointers.AsSpan(0, starts.Length).CopyTo(starts);
        lower.RowIndices.AsSpan(0, lower.NonZerosCount).CopyTo(rows);
        lower.Values.AsSpan(0, lower.NonZerosCount).CopyTo(values);
    }
}
