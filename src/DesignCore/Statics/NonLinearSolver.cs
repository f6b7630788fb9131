namespace IfcTimberCheck.DesignCore.Statics;

/// <summary>What became of a frame under one list of loads.</summary>
internal abstract record Outcome
{
    public sealed record Stands(FrameSolution Solution) : Outcome;

    /// <summary>It is a mechanism once its tension-only bars are slack.</summary>
    public sealed record Collapses(Mechanism Mechanism) : Outcome;

    /// <summary>The loads are beyond the buckling load.</summary>
    public sealed record Buckles : Outcome;

    /// <summary>The iteration came to no end.</summary>
    public sealed record Undecided : Outcome;
}

/// <summary>
/// Tension-only bars, play and second-order theory, for a frame that is no mechanism while all its parts bear.
/// It is solved again with the states and axial forces of the last solution until they stay as they are.
/// </summary>
internal sealed class NonLinearSolver
{
    /// <summary>After these rounds only the first wrong state is changed in each, which cannot go in circles (Murty's rule).</summary>
    private const int BoldRounds = 12;

    private const int MostRounds = 400;
    private const int MostNudges = 60;
    private const double SettledShare = 1e-4;

    private readonly Stability frame;
    private readonly Mesh mesh;
    private readonly Slackness slackness;
    private readonly PieceLoad[][] applied;
    private readonly PieceShape[]? imperfection;
    private double[] tensionsN;

    private NonLinearSolver(Stability frame, IReadOnlyList<BarLoad> loads, PieceShape[]? imperfection)
    {
        (this.frame, mesh, this.imperfection) = (frame, frame.Mesh, imperfection);
        (slackness, applied, tensionsN) = (new(mesh), mesh.Cut(loads), new double[mesh.Pieces.Length]);
    }

    /// <param name="frame">The theory is of first order for bars whose freedom is <see cref="Deflects.None"/>.</param>
    /// <param name="imperfection">The shape of each piece before it is loaded.</param>
    public static Outcome Solve(Stability frame, IReadOnlyList<BarLoad> loads, PieceShape[]? imperfection = null) =>
        new NonLinearSolver(frame, loads, imperfection).Iterate();

    private Outcome Iterate()
    {
        var x = new double[mesh.Unknowns.Count];
        for (var round = 0; round < MostRounds; round++)
        {
            var pieces = frame.Stressed(slackness.Pieces(), tensionsN);
            var (solver, loads) = (new FrameSolver(mesh, pieces, slackness.Springs()), LoadsOn(pieces, null));
            if (!solver.IsStable)
            {
                if (!LeansOnSomething(pieces, ref x))
                {
                    return new Outcome.Buckles();
                }

                continue;
            }

            var isHeld = solver.TrySolve(loads, out x);
            if (slackness.Update(x, round < BoldRounds ? int.MaxValue : 1))
            {
                continue;
            }

            if (!isHeld || slackness.HasCollapsed(x))
            {
                return new Outcome.Collapses(mesh.MechanismOf(x));
            }

            if (!UpdateTensions(pieces, x))
            {
                return new Outcome.Stands(solver.SolutionOf(loads, x));
            }
        }

        return new Outcome.Undecided();
    }

    /// <summary>A frame that is unstable while its braces are slack leans over until one of them bears.</summary>
    private bool LeansOnSomething(PieceModel[] stressed, ref double[] x)
    {
        var firstOrder = new FrameSolver(mesh, slackness.Pieces(), slackness.Springs());
        for (var nudge = 0; nudge < MostNudges && mesh.Frame.IsNonLinear && firstOrder.IsStable; nudge++)
        {
            firstOrder.TrySolve(LoadsOn(stressed, x), out x);
            if (slackness.Update(x, 1))
            {
                return true;
            }
        }

        return false;
    }

    private PieceLoad[][] LoadsOn(PieceModel[] pieces, double[]? deflected) =>
    [
        .. pieces.Select((piece, p) => piece.TensionN == Vec3.Zero
            ? applied[p]
            : [.. applied[p],
                .. piece.DeviationOf((imperfection?[p] ?? default) + (deflected is null ? default : mesh.ShapeOf(p, deflected)))]),
    ];

    private bool UpdateTensions(PieceModel[] pieces, double[] x)
    {
        var before = tensionsN;
        tensionsN = [.. pieces.Select((piece, p) => piece.Stiffness.EA * slackness.StretchOf(p, x) / piece.LengthMm)];
        var toleranceN = SettledShare * (100 + tensionsN.Max(Math.Abs));
        return Array.Exists(frame.Freedom, freedom => freedom != Deflects.None)
            && tensionsN.Where((tension, p) => Math.Abs(tension - before[p]) > toleranceN).Any();
    }
}
