namespace IfcTimberCheck.DesignCore.Checks;

/// <summary>A kind of check: its id in <c>results.json</c> and its name for people. Each rule's file declares its own.</summary>
internal sealed record CheckKind(string Id, Text Title);

/// <summary>
/// One verified inequality. It keeps the pure rule that gave its utilisation instead of the steps, so that a model of
/// ten thousand members does not hold a million lines of working that nobody opens.
/// </summary>
internal sealed record Check
{
    /// <summary>Stands for "no resistance at all", and keeps results finite.</summary>
    public const double NoResistance = 999;

    private readonly CheckRule rule;

    /// <param name="rule">Returns the utilisation. It must capture only values that never change.</param>
    public Check(CheckKind kind, string clause, Func<Working, Term> rule)
        : this(kind, clause, new FunctionRule(rule))
    {
    }

    public Check(CheckKind kind, string clause, CheckRule rule)
    {
        (Kind, Clause, this.rule) = (kind, clause, rule);
        Utilisation = Bounded(rule.Utilisation(Working.Silent).Value);
    }

    public CheckKind Kind { get; init; }

    public string Id => Kind.Id;

    public string Clause { get; init; }

    public double Utilisation { get; }

    public bool Fails => Utilisation > 1 + 1e-9;

    /// <summary>Such as <c>1.35 G + 1.5 Q_A</c>; null for a rule of geometry.</summary>
    public string? Combination { get; init; }

    /// <summary>The place, from the member's start.</summary>
    public double? XMm { get; init; }

    /// <summary>Tells checks of one kind apart (the axis, the part, the failure mode), or says which limit is broken.</summary>
    public Text? Note { get; init; }

    /// <summary>Neither NaN nor a negative resistance may ever read as a pass.</summary>
    public static double Bounded(double utilisation) =>
        utilisation is >= -1e-9 and < NoResistance ? Math.Max(0, utilisation) : NoResistance;

    /// <summary>The same check, with steps that lead up to it.</summary>
    public Check After(Action<Working> earlier)
    {
        var later = rule;
        return new(Kind, Clause, Both) { Combination = Combination, XMm = XMm, Note = Note };

        Term Both(Working w)
        {
            earlier(w);
            return later.Utilisation(w);
        }
    }

    /// <summary>For a rule of geometry, the distance found and the one needed.</summary>
    public Distance? Distance { get; init; }

    /// <summary>The named inputs and results, without formulas.</summary>
    /// <param name="into">A list to use again.</param>
    public IReadOnlyList<Step> Values(List<Step>? into = null)
    {
        (into ??= []).Clear();
        rule.Utilisation(new(into, withFormulas: false));
        return into;
    }

    /// <summary>The whole working; the last step is the utilisation <c>eta</c>.</summary>
    public IReadOnlyList<Step> Steps()
    {
        var steps = new List<Step>();
        var sheet = new Working(steps, withFormulas: true);
        sheet.Let("eta", rule.Utilisation(sheet));
        return steps;
    }

    private sealed class FunctionRule(Func<Working, Term> rule) : CheckRule
    {
        public override Term Utilisation(Working w) => rule(w);
    }
}

/// <summary>A rule with its input. The commonest checks keep one of these, which is half the size of a closure and its delegate.</summary>
internal abstract class CheckRule
{
    public abstract Term Utilisation(Working w);
}

/// <summary>A check that is due but could not be made. What has one is never a plain pass.</summary>
internal sealed record SkippedCheck(CheckKind Kind, Text Reason)
{
    /// <summary>The reason without this element's figures, so that like gaps can be counted together.</summary>
    public Text GeneralReason { get => field ?? Reason; init; }
}

/// <summary>What a verification returns.</summary>
internal sealed record Verdict(IReadOnlyList<Check> Checks, IReadOnlyList<SkippedCheck> Skipped)
{
    public static readonly Verdict Empty = new([], []);

    /// <summary>Guesses that the verification itself had to make, and that could be unsafe.</summary>
    public IReadOnlyList<Text> Assumptions { get; init; } = [];

    /// <summary>Advice that sets no status.</summary>
    public IReadOnlyList<Text> Warnings { get; init; } = [];

    public static Verdict operator +(Verdict a, Verdict b) => new(Lists.Joined(a.Checks, b.Checks), Lists.Joined(a.Skipped, b.Skipped))
    {
        Assumptions = Lists.Joined(a.Assumptions, b.Assumptions),
        Warnings = Lists.Joined(a.Warnings, b.Warnings),
    };
}
