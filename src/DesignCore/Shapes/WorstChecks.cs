using IfcTimberCheck.DesignCore.Actions;
using IfcTimberCheck.DesignCore.Checks;

namespace IfcTimberCheck.DesignCore.Shapes;

/// <summary>What tells the checks of one notch, hole or apex apart.</summary>
internal sealed record Heading(CheckKind Kind, string Clause, Text Note);

/// <summary>Keeps the worst of the places and combinations that are offered under each kind and note, the first of equals.</summary>
internal sealed class WorstChecks
{
    private const double Tie = 1e-9;

    private readonly List<(Check Check, Combination Combination)> worst = [];

    public double Utilisation => worst.Count == 0 ? 0 : worst.Max(entry => entry.Check.Utilisation);

    /// <returns>The utilisation that a further offer under this heading must exceed.</returns>
    public double Offer(Heading heading, double xMm, ShapeSituation situation, Func<Working, Term> rule)
    {
        var known = 0;
        while (known < worst.Count && (worst[known].Check.Note != heading.Note || worst[known].Check.Kind != heading.Kind))
        {
            known++;
        }

        if (known == worst.Count)
        {
            worst.Add(Entry());
        }
        else if (Check.Bounded(rule(Working.Silent).Value) > worst[known].Check.Utilisation + Tie)
        {
            worst[known] = Entry();
        }

        return worst[known].Check.Utilisation + Tie;

        (Check, Combination) Entry() => (new(heading.Kind, heading.Clause, rule) { XMm = xMm, Note = heading.Note }, situation.Combination);
    }

    public List<Check> ToList() => worst.ConvertAll(entry => entry.Check with { Combination = entry.Combination.ToString() });
}
