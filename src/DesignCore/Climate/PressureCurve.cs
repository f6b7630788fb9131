namespace IfcTimberCheck.DesignCore.Climate;

/// <summary>One zone's column of a table of EN 1991-1-4 7.2: its coefficients over the pitch, or over h/d.</summary>
/// <param name="Ten">c_pe,10 at each of the <paramref name="Rows"/>, which ascend.</param>
/// <param name="One">c_pe,1, where it differs.</param>
internal sealed record PressureCurve(double[] Rows, double[] Ten, double[]? One = null)
{
    /// <summary>Figure 7.2: between 1 and 10 m² the coefficient goes with the logarithm of the loaded area.</summary>
    public static double ForArea(double ten, double one, double areaMm2) =>
        one + (ten - one) * Math.Log10(Math.Clamp(areaMm2 / 1e6, 1, 10));

    /// <summary>Linear between the rows, and constant beyond them.</summary>
    public double At(double row, double areaMm2)
    {
        var upper = 1;
        while (upper < Rows.Length - 1 && Rows[upper] < row)
        {
            upper++;
        }

        var share = Math.Clamp((row - Rows[upper - 1]) / (Rows[upper] - Rows[upper - 1]), 0, 1);
        var ten = Linear.At(Ten[upper - 1], Ten[upper], share);
        return One is null ? ten : ForArea(ten, Linear.At(One[upper - 1], One[upper], share), areaMm2);
    }
}
