namespace IfcTimberCheck.Checker.Input;

/// <summary>A kind of quantity, and the units it may be written in. Values become N, mm and kg/m³.</summary>
/// <param name="Limit">The internal value past which a number can only be a slip.</param>
/// <param name="Units">Each symbol with the internal value of one of it, the usual one first.</param>
internal sealed record Dimension(Text Name, double Limit, IReadOnlyList<(string Symbol, double Factor)> Units)
{
    private const double PoundN = 4.4482216152605;
    private const double FootMm = 304.8;

    public static readonly Dimension Length = new(
        new("length", "Länge"), 1e7, [("m", 1e3), ("cm", 10), ("mm", 1), ("ft", FootMm), ("in", 25.4)]);

    public static readonly Dimension Force = new(
        new("force", "Kraft"), 1e11, [("kN", 1e3), ("N", 1), ("daN", 10), ("MN", 1e6), ("lbf", PoundN), ("kip", 1e3 * PoundN)]);

    public static readonly Dimension Moment = new(
        new("moment", "Moment"),
        1e14,
        [
            ("kNm", 1e6), ("kNcm", 1e4), ("kNmm", 1e3), ("Nm", 1e3), ("Ncm", 10), ("Nmm", 1), ("daNm", 1e4), ("MNm", 1e9),
            ("lbfft", PoundN * FootMm), ("kipft", 1e3 * PoundN * FootMm),
        ]);

    public static readonly Dimension LineLoad = new(
        new("line load", "Streckenlast"),
        1e5,
        [("kN/m", 1), ("N/m", 1e-3), ("daN/m", 1e-2), ("N/mm", 1), ("kN/cm", 1e2), ("plf", PoundN / FootMm)]);

    public static readonly Dimension AreaLoad = new(
        new("area load", "Flächenlast"),
        0.5,
        [("kN/m2", 1e-3), ("N/m2", 1e-6), ("daN/m2", 1e-5), ("kPa", 1e-3), ("Pa", 1e-6), ("psf", PoundN / FootMm / FootMm)]);

    public static readonly Dimension Stress = new(
        new("stress", "Spannung"),
        1e6,
        [("N/mm2", 1), ("MPa", 1), ("GPa", 1e3), ("kN/cm2", 10), ("kN/mm2", 1e3), ("MN/m2", 1), ("kN/m2", 1e-3)]);

    public static readonly Dimension Angle = new(
        new("angle", "Winkel"), 2 * Math.PI + 1e-9, [("deg", Math.PI / 180), ("°", Math.PI / 180), ("Grad", Math.PI / 180)]);

    public static readonly Dimension Area = new(new("area", "Fläche"), 1e9, [("mm2", 1), ("cm2", 1e2), ("m2", 1e6)]);

    public static readonly Dimension Spring = new(
        new("spring stiffness", "Federsteifigkeit"), 1e12, [("kN/m", 1), ("N/mm", 1), ("kN/cm", 1e2), ("kN/mm", 1e3), ("MN/m", 1e3)]);

    public static readonly Dimension RotationalSpring = new(
        new("rotational stiffness", "Drehfedersteifigkeit"), 1e16, [("kNm/rad", 1e6), ("MNm/rad", 1e9), ("Nmm/rad", 1)]);

    /// <summary>In m/s.</summary>
    public static readonly Dimension Speed = new(new("speed", "Geschwindigkeit"), 1e3, [("m/s", 1), ("km/h", 1 / 3.6)]);

    public static readonly Dimension Density = new(new("density", "Rohdichte"), 25e3, [("kg/m3", 1), ("t/m3", 1e3), ("g/cm3", 1e3)]);

    /// <summary>The internal value of one of this unit, however it is spelt (kN/m², KN/qm); null if it is not of this kind.</summary>
    public double? FactorOf(string unit)
    {
        var plain = string.Concat(unit.Where(c => !char.IsWhiteSpace(c) && c != '^'))
            .Replace('²', '2').Replace('³', '3').Replace("qm", "m2", StringComparison.OrdinalIgnoreCase);
        foreach (var (symbol, factor) in Units)
        {
            if (symbol.Equals(plain, StringComparison.OrdinalIgnoreCase))
            {
                return factor;
            }
        }

        return null;
    }

    public static Text TooLarge(string value) => Text.Of(
        $"'{Spelling.Shorten(value)}' is implausibly large. Is the unit right?",
        $"'{Spelling.Shorten(value)}' ist unplausibel groß. Stimmt die Einheit?");

    // To suggest kN for kg would be wrong by a factor of a hundred.
    public Text WrongUnit(string unit) => FactorOf(unit.Replace("kg", "kN", StringComparison.OrdinalIgnoreCase)) is not null
        ? Text.Of(
            $"'{unit}' holds a mass. Give its weight: 100 kg weigh about 1 kN.",
            $"'{unit}' enthält eine Masse. Bitte die Gewichtskraft angeben: 100 kg wiegen etwa 1 kN.")
        : Spelling.Unknown(Text.Of($"unit of {Name}", $"Einheit ({Name})"), unit, Units.Select(known => known.Symbol));
}
