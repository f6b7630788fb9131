using IfcTimberCheck.Checker.Loads;
using IfcTimberCheck.Checker.Results;
using IfcTimberCheck.DesignCore.Actions;
using IfcTimberCheck.DesignCore.Frames;
using IfcTimberCheck.DesignCore.Members;
using IfcTimberCheck.DesignCore.Statics;

namespace IfcTimberCheck.Checker.Cases;

/// <summary>A typed system under its loads, as a frame of one bar.</summary>
internal sealed class SolvedSystem
{
    private const double SamePlaceMm = 1;

    private readonly TypedSystem system;
    private readonly List<double> nodesMm = [];
    private readonly List<LoadCase> cases = [];
    private readonly List<List<BarLoad>> barLoads = [];
    private readonly FrameAnalysis analysis;

    public SolvedSystem(TypedSystem system, TypedLoads loads, MemberDesign design, MemberBody body, IEnumerable<double> jumpsMm)
    {
        this.system = system;
        double[] wantedMm = [.. system.Supports.Select(held => held.XMm), 0, system.LengthMm, .. system.HingesMm, .. body.StepsMm];
        foreach (var xMm in wantedMm)
        {
            nodesMm.AddIf(NodeAt(xMm) < 0, xMm);
        }

        nodesMm.Sort();
        Sort(loads);
        var member = new FrameMember(0, design)
        {
            JumpsMm = [.. jumpsMm],
            Bearings = [.. system.Supports.Where(support => support.BearingMm > 0).Select(support => BearingOn(support, design))],
        };
        analysis = new FrameDesign(BuildFrame(body), [member], cases, barLoads).Analyse();
    }

    public bool IsMechanism => analysis.Mechanism is not null;

    public MemberEffects Effects => analysis.EffectsOf(0);

    public StaticBar Bar => StaticBar.Of(analysis.Design, 0);

    public List<SupportResult> Reactions() =>
    [
        .. system.Supports.Select(support =>
            new SupportResult(SupportResult.Ground, support.XMm, LoadPath.Reactions.ByAction(LoadsOn(support)))),
    ];

    /// <summary>What the member puts on a support. The spans that press on it and those that lift it are kept apart.</summary>
    public IEnumerable<Load> LoadsOn(TypedSupport support) => cases.Zip(analysis.Solutions).Where(pair => !pair.First.StandsAlone)
        .Select(pair => (Case: pair.First, Force: -pair.Second.ReactionAt(NodeAt(support.XMm))))
        .GroupBy(part => (part.Case.Action, part.Case.Case, Lifts: part.Force.Z > 0), part => part.Force)
        .Select(alike => new Load(alike.Key.Action, alike.Key.Case, 0, 0, alike.Aggregate((a, b) => a + b)));

    /// <summary>The supports are taken to hold the member down, and the engineer must know where they have to.</summary>
    public IEnumerable<Text> Uplift()
    {
        foreach (var support in system.Supports)
        {
            var upKN = -analysis.DesignValues(solution => solution.ReactionAt(NodeAt(support.XMm)).Z).Min(value => value.Least) / 1000;
            if (upKN > 0.05)
            {
                yield return Text.Of(
                    $"The support at {support.XMm:0} mm must be held down against {upKN:0.0} kN (design value).",
                    $"Das Auflager bei {support.XMm:0} mm ist gegen {upKN:0.0} kN Zug zu verankern (Bemessungswert).");
            }
        }
    }

    private int NodeAt(double xMm) => nodesMm.FindIndex(nodeMm => Math.Abs(nodeMm - xMm) < SamePlaceMm);

    private FrameBearing BearingOn(TypedSupport support, MemberDesign design) => new(
        new(support.XMm, support.BearingMm, design.Section.WidthMm, []) { AngleToGrainRad = Math.Asin(Math.Min(1, system.CosSlope)) },
        new(null, NodeAt(support.XMm)));

    private void Sort(TypedLoads loads)
    {
        var patterns = new LoadPatterns(system.LengthMm, system.IsColumn ? [] : [.. system.Supports.Select(support => support.Seat)]);
        foreach (var (load, index) in loads.Loads.Select((load, index) => (load, index)))
        {
            foreach (var (loadCase, fromMm, toMm) in patterns.Split(load.Action, load.Case, load.FromMm, load.ToMm, load.Force.Z > 1e-9))
            {
                // Imposed loads on the two sides of a column do not always balance.
                var part = !loads.HasPatterns ? 0 : system.IsColumn && load.Action.IsImposed() ? index : loadCase.Part;
                Add(loadCase with { Part = part }, new(0, fromMm, toMm, load.Force) { Moment = load.Offset.Cross(load.Force) });
            }
        }

        foreach (var load in system.IsColumn ? [] : loads.Concentrated.GroupBy(load => load.Action))
        {
            foreach (var (loadCase, xMm) in patterns.Concentrated(load.Key))
            {
                Add(loadCase, new(0, xMm, xMm, -Vec3.UnitZ * load.Max(one => one.ForceN)));
            }
        }
    }

    private void Add(LoadCase loadCase, BarLoad load)
    {
        if (!cases.Contains(loadCase))
        {
            cases.Add(loadCase);
            barLoads.Add([]);
        }

        barLoads[cases.IndexOf(loadCase)].Add(load);
    }

    private Frame BuildFrame(MemberBody body)
    {
        var nodes = nodesMm.ConvertAll(xMm => new Node(system.Axes.X * xMm, system.Supports.FirstOrDefault(held => held.XMm == xMm).Link)
        {
            SupportAxes = system.SupportAxes,
        });
        BarStiffness[] pieces = [.. nodesMm.Zip(nodesMm.Skip(1), (fromMm, toMm) => body.StiffnessAt((fromMm + toMm) / 2))];
        var bar = new Bar([.. Enumerable.Range(0, nodes.Count)], pieces[0], system.Axes.Z)
        {
            PieceStiffnesses = pieces,
            Hinges = [.. system.HingesMm.Select(xMm => (NodeAt(xMm), Link.Fork))],
        };
        return new(nodes, [bar]);
    }
}
