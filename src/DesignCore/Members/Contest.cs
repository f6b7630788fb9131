using IfcTimberCheck.DesignCore.Checks;

namespace IfcTimberCheck.DesignCore.Members;

/// <summary>Which places a search may leave out without changing its result.</summary>
internal static class Contest
{
    // An offer governs only if it beats the last by a tie of 1e-9, so a lesser one can decide between two that are nearly equal.
    // From this far below, that would take a chain of a hundred thousand ties.
    private const double Margin = 1e-4;

    /// <summary>A bound that is NaN or negative proves nothing, and all utilisations without resistance are equal.</summary>
    /// <param name="bound">No utilisation at the place is greater.</param>
    /// <param name="reached">Some utilisation, at any place, is at least this.</param>
    public static bool MayGovern(double bound, double reached) => !(bound >= 0 && bound < Math.Min(reached, Check.NoResistance) - Margin);
}
