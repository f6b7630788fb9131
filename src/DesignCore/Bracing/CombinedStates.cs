using IfcTimberCheck.DesignCore.Actions;
using IfcTimberCheck.DesignCore.Checks;
using IfcTimberCheck.DesignCore.Members;

namespace IfcTimberCheck.DesignCore.Bracing;

/// <summary>Design forces that act at one time.</summary>
internal interface ICombinedState
{
    Combination Combination { get; }

    /// <summary>Where they act, if that tells one part from another.</summary>
    double? PlaceMm => null;
}

internal static class CombinedStates
{
    /// <summary>Forces below this are rounding.</summary>
    public const double NoiseN = 1;

    /// <summary>The check of the state in which a rule is worst; none without states.</summary>
    public static List<Check> Worst<T>(
        this IEnumerable<T> states, CheckKind kind, string clause, Func<Working, T, Term> rule, Text? note = null)
        where T : struct, ICombinedState => states.Worst(new Rule<T>(kind, rule, _ => clause, note), (_, state) => state);

    /// <summary>The same for a rule of members, whose input follows from the state.</summary>
    public static List<Check> Worst<T, TInput>(
        this IEnumerable<T> states, Rule<TInput> rule, Func<Working, T, TInput> input, Text? note = null)
        where T : struct, ICombinedState
    {
        var (governing, checks) = (new Governing<T>(new(rule.Kind, Ratio, Clause, note ?? rule.Note)), new List<Check>(1));
        foreach (var state in states)
        {
            governing.Offer(state, 0, state.Combination);
        }

        governing.AddTo(checks);
        return checks.ConvertAll(check => check with { XMm = governing.Worst.PlaceMm });

        Term Ratio(Working w, T state) => rule.Utilisation(w, input(w, state));
        string Clause(T state) => rule.Clause(input(Working.Silent, state));
    }

    /// <summary>Combines rows of effects. Rows of one load case add up, and do not come and go by themselves.</summary>
    public static (Combinations Combinations, Envelope Envelope) Envelope(
        IEnumerable<(LoadCase Case, double[] Row)> loads, Annexes.Annex annex)
    {
        var byCase = loads.GroupBy(load => load.Case, load => load.Row).ToList();
        var combinations = new Combinations(byCase.ConvertAll(rows => rows.Key), annex);
        return (combinations, new(combinations, [.. byCase.Select(rows => rows.Aggregate((a, b) => [.. a.Zip(b, (x, y) => x + y)]))]));
    }

    /// <summary>A part that was not described, with the force that it must carry.</summary>
    public static Verdict Missing(CheckKind kind, string key, Text force)
    {
        var general = Text.Of($"'{key}' is not given", $"'{key}' ist nicht angegeben");
        var needed = Text.Of($"{force} must be carried", $"aufzunehmen sind {force}");
        return new([], [new(kind, Text.Of($"{general}; {needed}", $"{general}; {needed}")) { GeneralReason = general }])
        {
            Warnings = [Text.Of($"{kind.Title}: {needed}.", $"{kind.Title}: {needed}.")],
        };
    }

    public static Text DesignForce(string symbol, double forceN, Combination combination) =>
        Text.Of(
            $"{symbol} = {forceN / 1e3:0.00} kN ({combination})",
            $"{symbol} = {forceN / 1e3:0.00} kN ({ActionWords.Combination(combination.ToString())})");

    public static Verdict Unloaded(CheckKind kind) => new([], [new(kind, new("no load is known", "Es ist keine Last bekannt"))]);
}
