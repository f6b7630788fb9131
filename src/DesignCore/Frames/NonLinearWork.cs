using IfcTimberCheck.DesignCore.Actions;

namespace IfcTimberCheck.DesignCore.Frames;

/// <summary>What a non-linear analysis would cost. It keeps a solution for each placing of the loads, and these multiply.</summary>
internal static class NonLinearWork
{
    /// <summary>For a portal with tapered rafters, about half a minute and more than a gigabyte.</summary>
    private const int Most = 80_000;

    /// <summary>Of a plane frame in second order: it leans, and it is bent like its lowest mode, each to both sides.</summary>
    private const int Imperfections = 4;

    private static readonly Text TooMuch = new(
        "Its loads can be placed in too many ways for a non-linear analysis (second order, play or slack ties).",
        "Für eine nichtlineare Berechnung (Theorie II. Ordnung, Schlupf, Zugstäbe) gibt es zu viele Laststellungen.");

    /// <summary>The solutions for all ultimate combinations, times the bars. Zero for a linear frame.</summary>
    public static long Of(FrameDesign design)
    {
        var perPlacing = design.Theory == FrameTheory.SecondOrder ? Imperfections : design.Frame.IsNonLinear ? 1 : 0;
        return perPlacing == 0 ? 0 : perPlacing * design.Frame.Bars.Count * new Combinations(design.Cases, design.Members[0].Design.Annex)
            .Ultimate().Sum(combination => (long)Arrangements.Of(combination, design.Cases.Count).Count);
    }

    /// <summary>Why a frame is not analysed, if its work is beyond the limit.</summary>
    public static Text? Refusal(long work) => work > Most ? TooMuch : null;
}
