using IfcTimberCheck.DesignCore.Actions;
using IfcTimberCheck.DesignCore.Checks;
using IfcTimberCheck.DesignCore.Members;
using IfcTimberCheck.DesignCore.Statics;

namespace IfcTimberCheck.DesignCore.Frames;

/// <summary>Solves every combination by itself, for tension-only bars, play and second-order theory.</summary>
internal sealed class NonLinearAnalysis
{
    private readonly FrameDesign design;
    private readonly BarLine[] lines;
    private readonly IReadOnlyList<FrameSolution> linear;

    public NonLinearAnalysis(FrameDesign design, IReadOnlyList<FrameState> cases, Combinations plain)
    {
        (this.design, linear, States) = (design, [.. cases.Select(state => state.Strength)], new(cases, design.Members[0].Design.Annex));
        lines = linear[0].Lines;
        if (design.Theory == FrameTheory.SecondOrder)
        {
            AddSecondOrder(plain.Ultimate());
        }
        else
        {
            AddFirstOrder(plain.Ultimate());
        }

        if (!plain.Groups[^1].Action.IsDesignValue())
        {
            AddService(plain);
        }
    }

    public FrameStates States { get; }

    /// <summary>The first that a combination's slack bars leave.</summary>
    public Mechanism? Mechanism { get; private set; }

    /// <summary>What every member gets for the first combination without an equilibrium.</summary>
    public Verdict Trouble { get; private set; } = Verdict.Empty;

    private void AddFirstOrder(List<Combination> combinations)
    {
        var early = design.Frame.Ultimate();
        foreach (var frame in design.CreepsEvenly() ? [early] : new[] { early, early.Crept(design) })
        {
            var prepared = Prepare(frame);
            foreach (var combination in combinations)
            {
                Arrangements.Of(combination, linear.Count).ForEach(factors => AddStrength(combination, prepared, factors, null));
            }
        }
    }

    private void AddSecondOrder(List<Combination> combinations)
    {
        var early = design.Frame.Ultimate().OverGammaM(design);
        var (fresh, crept) = (Prepare(early), Prepare(early.Crept(design)));
        using var imperfections = new Imperfections(design, fresh, linear);
        foreach (var combination in combinations)
        {
            var placings = Arrangements.Of(combination, linear.Count);
            var (frame, likeMode) = (CreepCounts(fresh, placings[0]) ? crept : fresh, imperfections.LikeLowestMode(placings[0]));
            foreach (var factors in placings)
            {
                foreach (var shape in imperfections.Leaning(factors).Concat(likeMode))
                {
                    AddStrength(combination, frame, factors, shape);
                }
            }
        }
    }

    // The national rule for members that are mostly under permanent compression, judged by the most compressed one.
    private bool CreepCounts(Stability frame, double[] factors)
    {
        var all = frame.TensionsIn(linear, factors);
        var permanent =
            frame.TensionsIn(linear, [.. factors.Select((factor, k) => design.Cases[k].Action == ActionKind.Permanent ? factor : 0)]);
        var most = Array.IndexOf(all, all.Min());
        return design.Members.Any(member =>
            permanent[most] < all[most] * member.Design.Annex.CreepBucklingShare(member.Design.ServiceClass));
    }

    private void AddStrength(Combination combination, Stability frame, double[] factors, PieceShape[]? imperfection)
    {
        // The permanent action is put in front and taken out again, so that the rules which ask for its share find it.
        var state = Solve(combination, frame, factors, imperfection);
        States.ForStrength.Add(combination.Terms[0] is { Group.Action: ActionKind.Permanent } permanent
            ? Sum(combination, permanent, permanent with { Factor = -permanent.Factor }, state)
            : Sum(combination, state));
    }

    // 2.2.3(4): the final deflection is the instantaneous one, plus what creep adds to the quasi-permanent part of the loads.
    private void AddService(Combinations plain)
    {
        var (early, late, annex) = (Prepare(design.Frame), Prepare(design.Frame.Crept(design)), design.Members[0].Design.Annex);
        var creep = new Dictionary<string, (FactoredGroup Early, FactoredGroup Late)>();
        foreach (var combination in plain.Characteristic())
        {
            foreach (var factors in Arrangements.Of(combination, linear.Count))
            {
                var (whole, lasting) = (Solve(combination, early, factors, null), Lasting(combination, factors));
                States.Instantaneous.Add(Sum(combination, whole));
                States.Final.Add(Sum(combination, whole, lasting.Late, lasting.Early with { Factor = -1 }));
            }
        }

        States.Lasting.AddRange(plain.QuasiPermanent(0).SelectMany(combination =>
            Arrangements.Of(combination, linear.Count).Select(factors => Sum(combination, Lasting(combination, factors).Late))));

        (FactoredGroup Early, FactoredGroup Late) Lasting(Combination combination, double[] present)
        {
            double[] factors = [.. present.Select((factor, k) => factor == 0 ? 0 : annex.PsiOf(design.Cases[k].Action).Two)];
            var key = string.Join(' ', factors);
            return creep.TryGetValue(key, out var known)
                ? known
                : creep[key] = (Solve(combination, early, factors, null), Solve(combination, late, factors, null));
        }
    }

    private static Combination Sum(Combination combination, params FactoredGroup[] states) =>
        combination with { Terms = states, Name = combination.ToString() };

    private Stability Prepare(Frame frame) => design.Theory == FrameTheory.SecondOrder
        ? FramePlane.Prepare(design, lines, frame)
        : new(new(frame), new Deflects[lines.Length]);

    private FactoredGroup Solve(Combination combination, Stability frame, double[] factors, PieceShape[]? imperfection)
    {
        List<BarLoad> loads = [.. design.Loads.SelectMany((own, k) => factors[k] == 0 ? [] : own.Select(load => load * factors[k]))];
        var outcome = NonLinearSolver.Solve(frame, loads, imperfection);
        Mechanism ??= (outcome as Outcome.Collapses)?.Mechanism;
        if (outcome is Outcome.Buckles or Outcome.Undecided && Trouble.Checks.Count == 0)
        {
            Trouble = TroubleIn(combination, outcome);
        }

        // Without an equilibrium the linear solution stands in, and no member passes.
        var solution = (outcome as Outcome.Stands)?.Solution ?? design.Frame.Solve([loads]).Cases[0];
        return new(States.Add(combination, solution, factors), 1);
    }

    private static Verdict TroubleIn(Combination combination, Outcome outcome)
    {
        var unstable = new Check(MemberChecks.Buckling, "EN 1995-1-1 5.4.4", _ => Check.NoResistance)
        {
            Combination = combination.ToString(),
            Note = new("the loads exceed the frame's buckling load", "Die Lasten überschreiten die Verzweigungslast des Stabwerks"),
        };
        var undecided = Text.Of(
            $"the non-linear analysis found no equilibrium for {unstable.Combination}",
            $"Die nichtlineare Berechnung fand für {unstable.Combination} kein Gleichgewicht");
        return outcome is Outcome.Buckles ? new([unstable], []) : new([], [new(MemberChecks.Bending, undecided)]);
    }
}
