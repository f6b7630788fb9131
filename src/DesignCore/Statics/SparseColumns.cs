namespace IfcTimberCheck.DesignCore.Statics;

/// <summary>The entries of a matrix, column by column. Those of one place are not summed, and stay in the order in which they came.</summary>
internal sealed class SparseColumns
{
    private readonly int[] starts;
    private readonly int[] rows;
    private readonly double[] values;

    public SparseColumns(int count, ReadOnlySpan<int> rows, ReadOnlySpan<int> columns, ReadOnlySpan<double> values)
    {
        (starts, this.rows, this.values) = (new int[count + 1], new int[rows.Length], new double[rows.Length]);
        foreach (var column in columns)
        {
            starts[column]++;
        }

        for (var column = 1; column <= count; column++)
        {
            starts[column] += starts[column - 1];
        }

        for (var k = rows.Length - 1; k >= 0; k--)
        {
            var place = --starts[columns[k]];
            (this.rows[place], this.values[place]) = (rows[k], values[k]);
        }
    }

    public int Count => starts.Length - 1;

    public ReadOnlySpan<int> RowsOf(int column) => rows.AsSpan(starts[column]..starts[column + 1]);

    public ReadOnlySpan<double> ValuesOf(int column) => values.AsSpan(starts[column]..starts[column + 1]);
}
