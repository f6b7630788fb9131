using IfcTimberCheck.Checker.Results;
using IfcTimberCheck.DesignCore.Actions;
using IfcTimberCheck.DesignCore.Checks;
using IfcTimberCheck.DesignCore.Floors;

namespace IfcTimberCheck.Checker.LoadPath;

/// <summary>The vibration check takes a joist's supports as rigid. A girder that sags lowers the floor's frequency.</summary>
internal static class SoftSupports
{
    /// <summary>A beam that sags by 1 mm under its permanent load swings at (π / 2) √(5 g / 384 mm).</summary>
    private const double FrequencyAtOneMmHz = 17.75;

    private static readonly Verdict TooSoft = new([], [new(FloorVibration.Kind, new(
        "with the sag of its girders the floor's frequency is too low, and the two would have to be examined together.",
        "Mit der Durchbiegung der Unterzüge ist die Eigenfrequenz zu niedrig; beide wären gemeinsam zu untersuchen."))]);

    /// <summary>The joist's result, which is no plain pass if Dunkerley's sum of the two flexibilities misses the limit.</summary>
    public static ElementResult Judge(Member joist, Func<Member, ElementResult> resultOf)
    {
        var own = resultOf(joist);
        if (own.Checks.FirstOrDefault(check => check.Clause == FloorVibration.FrequencyClause) is not { Fails: false } frequency
            || joist.Supports.Count == 0)
        {
            return own;
        }

        var nearest = new List<Contact>(joist.Supports).SortedBy(support => support.DistanceTo(frequency.XMm ?? 0));
        var sagMm = nearest.Count == 1 ? SagAt(nearest[0]) : (SagAt(nearest[0]) + SagAt(nearest[1])) / 2;
        var limitHz = (joist.Settings.Vibration?.Floor ?? new Floor()).LeastFrequencyHz;
        return double.Hypot(frequency.Utilisation, limitHz * Math.Sqrt(sagMm) / FrequencyAtOneMmHz) > 1 ? own.With(TooSoft) : own;

        double SagAt(Contact support) =>
            support.On is Member { IsUpright: false } girder ? SagMm(resultOf(girder), girder.StationUnder(joist.At(support.XMm))) : 0;
    }

    private static double SagMm(ElementResult girder, double xMm)
    {
        if (girder.Forces is not { } effects
            || effects.Cases.FirstOrDefault(load => load.Case.Action == ActionKind.Permanent)?.Deflections is not { } moved)
        {
            return 0;
        }

        var (stationsMm, nearest) = (effects.StationsMm, 0);
        for (var i = 1; i < moved.Length; i++)
        {
            nearest = Math.Abs(stationsMm[i] - xMm) < Math.Abs(stationsMm[nearest] - xMm) ? i : nearest;
        }

        return Math.Max(0, -moved[nearest].ZMm);
    }
}
