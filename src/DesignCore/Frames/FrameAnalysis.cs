using IfcTimberCheck.DesignCore.Actions;
using IfcTimberCheck.DesignCore.Checks;
using IfcTimberCheck.DesignCore.Fire;
using IfcTimberCheck.DesignCore.Members;
using IfcTimberCheck.DesignCore.Statics;

namespace IfcTimberCheck.DesignCore.Frames;

/// <summary>A solved frame. Members are counted as in its design, and may be verified in parallel. A mechanism has nothing else.</summary>
internal sealed class FrameAnalysis
{
    private const double SamePlaceMm = 0.01;

    private static readonly SkippedCheck LinearInFire = new(FireVerification.Resistance, new(
        "with slack ties and play; the checks in fire take the forces of the linear frame",
        "Mit ausfallenden Zugstäben und Schlupf; die Nachweise im Brandfall verwenden die Schnittgrößen des linearen Stabwerks"));

    private readonly FrameDesign design;
    private readonly FrameState[] linear = [];
    private readonly FrameStates? refined;
    private readonly MemberDesign[]? designs;
    private readonly List<Check>?[]? ofTheWhole;
    private readonly Verdict trouble = Verdict.Empty;
    private readonly List<double>?[] pointLoadsMm;

    public FrameAnalysis(FrameDesign design, FrameSolver? factorised)
    {
        this.design = design;
        pointLoadsMm = PointLoadsOnBars(design);
        (Mechanism, Solutions) = Solve(design.Frame.Ultimate());
        if (Solutions.Count == 0)
        {
            return;
        }

        var service = design.Frame.HasSlip() ? Solve(design.Frame).Cases : Solutions;
        linear = [.. design.Cases.Select((own, k) => new FrameState(own, Solutions[k], service[k], Alone(k)))];
        var (lines, isNonLinear) = (Solutions[0].Lines, design.Theory == FrameTheory.SecondOrder || design.Frame.IsNonLinear);
        var plain = new Lazy<Combinations>(() => new(design.Cases, design.Members[0].Design.Annex));
        if (isNonLinear)
        {
            var analysis = new NonLinearAnalysis(design, linear, plain.Value);
            (refined, trouble, Mechanism) = (analysis.States, analysis.Trouble, analysis.Mechanism);
            Solutions = Mechanism is null ? Solutions : [];
        }
        else if (!design.CreepsEvenly())
        {
            refined = UnevenCreep.StatesOf(design, linear, plain.Value);
        }

        designs = Mechanism is not null ? null : design.Theory switch
        {
            FrameTheory.BucklingLengths => BucklingLengths.For(design, lines, Solutions, plain.Value),
            FrameTheory.SecondOrder => AfterSecondOrder(FramePlane.FreedomOf(design, lines)),
            _ => null,
        };
        if (Mechanism is null && (design.Members.Count > 1 || !lines[design.Members[0].Bar].IsStraight)
            && !design.Cases.Any(own => own.Action.IsDesignValue()))
        {
            ofTheWhole = new WholeDeflections(design, lines).Checks(refined ?? plain.Value, States);
        }

        FrameResult Solve(Frame frame) =>
            ReferenceEquals(frame, factorised?.Frame) ? factorised.Solve(design.Loads) : frame.Solve(design.Loads);
    }

    public FrameDesign Design => design;

    public Mechanism? Mechanism { get; }

    /// <summary>For each load case, linear and with K_u: the reactions to hand on.</summary>
    public IReadOnlyList<FrameSolution> Solutions { get; }

    private IReadOnlyList<FrameState> States => refined?.States ?? (IReadOnlyList<FrameState>)linear;

    /// <summary>With the buckling lengths that the analysis found.</summary>
    public MemberDesign DesignOf(int member) => designs?[member] ?? design.Members[member].Design;

    public Verdict Verify(int member) => MemberVerification.Verify(DesignOf(member), EffectsOf(member)) + AsPartOfTheFrame(member);

    /// <summary>Sway, the deflection of the whole, and any loss of equilibrium. <see cref="Verify"/> includes them.</summary>
    public Verdict AsPartOfTheFrame(int member) => new(
        ofTheWhole?[member] is { } own ? Lists.Joined(trouble.Checks, own) : trouble.Checks,
        design.Members[member].Design.Fire is not null && design.Frame.IsNonLinear ? [.. trouble.Skipped, LinearInFire] : trouble.Skipped);

    public MemberEffects EffectsOf(int member)
    {
        var all = EffectsOf(design.Members[member]);
        if (refined is null)
        {
            return all;
        }

        return new(all.StationsMm, [.. all.Cases.Take(linear.Length)])
        {
            Bearings = [.. all.Bearings.Select(bearing => bearing with { ForcesN = bearing.ForcesN[..linear.Length] })],
            Refined = (all, refined),
        };
    }

    /// <summary>The least and the greatest design value of an effect, in each ultimate combination.</summary>
    public IEnumerable<(Combination Combination, double Least, double Greatest)> DesignValues(Func<FrameSolution, double> effect)
    {
        var combinations = refined ?? new Combinations(design.Cases, design.Members[0].Design.Annex);
        var envelope = new Envelope(combinations, [.. States.Select(state => new[] { effect(state.Strength) })]);
        foreach (var combination in combinations.Ultimate())
        {
            envelope.Combine(combination);
            yield return (combination, envelope.Least[0], envelope.Greatest[0]);
        }
    }

    private static List<double>?[] PointLoadsOnBars(FrameDesign design)
    {
        var placesMm = new List<double>?[design.Frame.Bars.Count];
        foreach (var loads in design.Loads)
        {
            for (var i = 0; i < loads.Count; i++)
            {
                if (loads[i] is var (bar, fromMm, toMm, _) && fromMm == toMm)
                {
                    (placesMm[bar] ??= []).Add(fromMm);
                }
            }
        }

        return placesMm;
    }

    // Buckling in the plane of the depth is in the forces already. Across the width it is left to the equivalent member.
    private MemberDesign[] AfterSecondOrder(Deflects[] freedom) =>
    [
        .. design.Members.Select(member => freedom[member.Bar].HasFlag(Deflects.AlongZ)
            ? member.Design with { BucklingLengthYMm = member.Design.BucklingLengthYMm ?? 0 }
            : member.Design),
    ];

    private double[] Alone(int loadCase)
    {
        var factors = new double[design.Cases.Count];
        factors[loadCase] = 1;
        return factors;
    }

    private MemberEffects EffectsOf(FrameMember member)
    {
        // A support is a jump already, and must not be mistaken for a load beside it.
        var nodesMm = linear.Length == 0 ? [] : linear[0].Strength.Lines[member.Bar].NodesMm[1..^1];
        List<double> jumpsMm = [.. member.JumpsMm, .. nodesMm, .. pointLoadsMm[member.Bar] ?? []];
        foreach (var support in member.Design.Supports)
        {
            jumpsMm.RemoveAll(xMm => Math.Abs(support.XMm - xMm) < SamePlaceMm);
        }

        var solved = new (LoadCase, SolvedBar, SolvedBar)[States.Count];
        for (var k = 0; k < solved.Length; k++)
        {
            solved[k] = (States[k].Case, States[k].Strength.Bars[member.Bar], States[k].Service.Bars[member.Bar]);
        }

        var effects = MemberEffects.Of(member.Design, solved, jumpsMm);
        return member.Bearings.Count == 0 ? effects : effects with { Bearings = [.. member.Bearings.Select(Filled)] };
    }

    private Bearing Filled(FrameBearing contact) => contact.Bearing with
    {
        ForcesN =
        [
            .. States.Select(state =>
                contact.Holder?.ForceIn(state.Strength).Z
                    ?? state.Factors.Zip(contact.Bearing.ForcesN, (factor, forceN) => factor * forceN).Sum()),
        ],
    };
}
