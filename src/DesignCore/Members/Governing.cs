using IfcTimberCheck.DesignCore.Actions;
using IfcTimberCheck.DesignCore.Checks;

namespace IfcTimberCheck.DesignCore.Members;

/// <summary>A rule over some input, with the clause that it comes to for that input.</summary>
internal sealed record Rule<T>(CheckKind Kind, Func<Working, T, Term> Utilisation, Func<T, string> Clause, Text? Note = null);

/// <summary>Keeps the worst input offered to a rule, the first of equals, and makes a <see cref="Check"/> of that one alone.</summary>
internal sealed class Governing<T>(Rule<T> rule)
    where T : struct
{
    private const double Tie = 1e-9;

    private double utilisation = -1;
    private (T Input, double XMm, Combination? Combination) worst;

    public Rule<T> Rule => rule;

    public bool IsBeatenBy(in T input) => Evaluate(input) > utilisation + Tie;

    public void Offer(in T input, double xMm, Combination combination)
    {
        if (Evaluate(input) is var value && value > utilisation + Tie)
        {
            (utilisation, worst) = (value, (input, xMm, combination));
        }
    }

    /// <summary>The input that governs so far.</summary>
    public T Worst => worst.Input;

    /// <summary>Adds nothing if nothing was offered.</summary>
    public void AddTo(List<Check> checks) => AddTo(checks, rule);

    /// <summary>Applies another rule to the input that governs this one.</summary>
    public void AddTo(List<Check> checks, Rule<T> shown)
    {
        if (worst.Combination is { } combination)
        {
            checks.Add(new Check(shown.Kind, shown.Clause(worst.Input), new Applied(shown.Utilisation, worst.Input))
            {
                Combination = combination.ToString(),
                XMm = worst.XMm,
                Note = shown.Note,
            });
        }
    }

    private double Evaluate(in T input) =>
        rule.Utilisation(Working.Silent, input).Value is var value && double.IsNaN(value) ? Check.NoResistance : value;

    private sealed class Applied(Func<Working, T, Term> formula, T input) : CheckRule
    {
        public override Term Utilisation(Working w) => formula(w, input);
    }
}
