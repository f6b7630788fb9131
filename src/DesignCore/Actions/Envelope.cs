using IfcTimberCheck.DesignCore.Statics;

namespace IfcTimberCheck.DesignCore.Actions;

/// <summary>
/// The least and the greatest that each of a row of effects (forces at stations, deflections, reactions) can be in a combination.
/// Each effect takes its own worst arrangement of the loads, so a rule that joins two of them errs on the safe side.
/// </summary>
internal sealed class Envelope
{
    private readonly double[][] leastOfGroup;
    private readonly double[][] greatestOfGroup;

    /// <param name="byCase">For each load case, its row of characteristic effects. The rows are taken over, not copied.</param>
    public Envelope(Combinations combinations, double[][] byCase)
    {
        var (count, length) = (combinations.Groups.Count, byCase.Length == 0 ? 0 : byCase[0].Length);
        (Least, Greatest) = (new double[length], new double[length]);
        (leastOfGroup, greatestOfGroup) = (new double[count][], new double[count][]);
        for (var i = 0; i < count; i++)
        {
            var group = combinations.Groups[i];
            (leastOfGroup[i], greatestOfGroup[i]) = group is { Arrangement: Arrangement.AllTogether, Cases: [var only] }
                ? (byCase[only], byCase[only])
                : Extremes(group, byCase, length);
        }
    }

    /// <summary>For the combination last given to <see cref="Combine"/>.</summary>
    public double[] Least { get; }

    /// <summary>For the combination last given to <see cref="Combine"/>.</summary>
    public double[] Greatest { get; }

    public void Combine(Combination combination)
    {
        Span<double> least = Least, greatest = Greatest;
        least.Clear();
        greatest.Clear();
        foreach (var (group, factor) in combination.Terms)
        {
            Vectors.AddTo(least, leastOfGroup[group.Index], factor);
            Vectors.AddTo(greatest, greatestOfGroup[group.Index], factor);
        }
    }

    /// <summary>The rows that a combination adds up, for callers that want only a few of the effects.</summary>
    public (double[] Least, double[] Greatest, double Factor)[] TermsOf(Combination combination) => Array.ConvertAll(
        combination.Terms, term => (leastOfGroup[term.Group.Index], greatestOfGroup[term.Group.Index], term.Factor));

    /// <summary>The larger size of an effect, whatever its sign.</summary>
    public double Size(int effect) => double.MaxNative(-Least[effect], Greatest[effect]);

    /// <summary>The part of an effect that the permanent action causes in a combination.</summary>
    public double Permanent(Combination combination, int effect) =>
        combination.Terms[0] is { Group.Action: ActionKind.Permanent or ActionKind.DesignPermanent } first
            ? first.Factor * leastOfGroup[first.Group.Index][effect]
            : 0;

    private static (double[] Least, double[] Greatest) Extremes(LoadGroup group, double[][] byCase, int length)
    {
        double[] least = new double[length], greatest = new double[length];
        foreach (var index in group.Cases)
        {
            var row = byCase[index];
            for (var k = 0; k < length; k++)
            {
                (least[k], greatest[k]) = group.Arrangement switch
                {
                    Arrangement.AllTogether => (least[k] + row[k], greatest[k] + row[k]),
                    Arrangement.AnyOf => row[k] < 0 ? (least[k] + row[k], greatest[k]) : (least[k], greatest[k] + row[k]),
                    _ => (Math.Min(least[k], row[k]), Math.Max(greatest[k], row[k])),
                };
            }
        }

        return (least, greatest);
    }
}
