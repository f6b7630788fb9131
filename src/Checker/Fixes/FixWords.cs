using IfcTimberCheck.Checker.Results;
using IfcTimberCheck.DesignCore.Checks;
using IfcTimberCheck.DesignCore.Members;

namespace IfcTimberCheck.Checker.Fixes;

/// <summary>The two halves of "80 × 200 fails in bending (1.24); 80 × 240 passes (0.86)".</summary>
internal static class FixWords
{
    /// <summary>The spacings of fasteners that are proposed.</summary>
    public static readonly double[] SpacingsMm = [300, 250, 200, 150, 125, 100, 75, 60, 50, 40, 35, 30, 25];

    public static Text Spacing(double mm) => Text.Of($"a fastener spacing of {mm:0} mm", $"Verbindungsmittelabstand {mm:0} mm");

    public static string Name(CrossSection section) => section.IsRound
        ? $"Ø {Math.Round(section.WidthMm)}"
        : $"{Math.Round(section.WidthMm)} × {Math.Round(section.HeightMm)}";

    /// <summary>Adds what the proposals rest on.</summary>
    public static Fix With(this Fix fix, Text proviso) => fix with { Message = Text.Join("; ", [fix.Message, proviso]) };

    public static Text Fails(Text what, Check check)
    {
        var (title, figure) = (check.Kind.Title, Figure(check.Utilisation));
        return Text.Of(
            $"{what} fails in {char.ToLowerInvariant(title.En[0])}{title.En[1..]}{figure}", $"{what}: {title} nicht erfüllt{figure}");
    }

    public static Text Passes(Text what, double utilisation) =>
        Text.Of($"{what} passes{Figure(utilisation)}", $"{what} genügt{Figure(utilisation)}");

    // Rounded up, so that a failure never reads as 1.00.
    private static Text Figure(double utilisation) =>
        utilisation < Check.NoResistance && Math.Max(0, Math.Ceiling(utilisation * 100 - 1e-7)) / 100 is var shown
            ? Text.Of($" ({shown:0.00})", $" ({shown:0.00})")
            : Text.Same("");
}
