namespace IfcTimberCheck.DesignCore.Statics;

/// <summary>
/// The displacement method: one factorisation, then one substitution for each list of loads.
/// Every unknown is held by a spring barely above rounding, so that nodes and bars which are free to spin do no harm.
/// What these springs carry is handed back to the frame; where that fails because they carry the load, the frame is a mechanism.
/// </summary>
internal sealed class FrameSolver
{
    /// <summary>The holding spring, as a share of the unknown's own stiffness.</summary>
    private const double Holding = 1e-14;

    /// <summary>The share of a load's work, taken by the holding springs, that tells a mechanism.</summary>
    private const double LooseShare = 0.2;

    private const double NegligibleShare = 1e-8;

    private readonly Mesh mesh;
    private readonly PieceModel[] pieces;
    private readonly Spring[] springs;
    private readonly StiffnessMatrix matrix;
    private readonly double[] holding;

    /// <summary>For a state in which the mesh's pieces and springs are other than at rest.</summary>
    public FrameSolver(Mesh mesh, PieceModel[] pieces, Spring[] springs, double holdingShare = Holding)
    {
        (this.mesh, this.pieces, this.springs) = (mesh, pieces, springs);
        (matrix, holding) = (StiffnessMatrix.For(mesh.Unknowns), new double[mesh.Unknowns.Count]);
        AddPieces();
        AddSprings();
        for (var row = 0; row < holding.Length; row++)
        {
            holding[row] = matrix.Diagonal(row) is var own and not 0 ? holdingShare * Math.Abs(own) : holdingShare;
            matrix.Add(row, row, holding[row]);
        }

        IsStable = matrix.Factorise();
    }

    public Frame Frame => mesh.Frame;

    /// <summary>False where the axial forces are beyond the buckling load. Nothing can be solved then.</summary>
    public bool IsStable { get; }

    /// <summary>Without axial forces, only rounding in a mechanism can make the matrix indefinite. Firmer holding mends that.</summary>
    public static FrameSolver AtRest(Mesh mesh) =>
        new FrameSolver(mesh, mesh.Pieces, [.. mesh.Unknowns.Springs]) is { IsStable: true } solver
        ? solver
        : new(mesh, mesh.Pieces, [.. mesh.Unknowns.Springs], 1000 * Holding);

    public FrameResult Solve(IReadOnlyList<IReadOnlyList<BarLoad>> cases)
    {
        if (FindMechanism() is { } mechanism)
        {
            return new(mechanism, []);
        }

        var (solutions, driven) = (new FrameSolution[cases.Count], new Mechanism?[cases.Count]);
        if (matrix is SkylineMatrix)
        {
            for (var i = 0; i < solutions.Length; i++)
            {
                SolveCase(i);
            }
        }
        else
        {
            Parallel.For(0, solutions.Length, SolveCase);
        }

        return Array.Find(driven, own => own is not null) is { } first ? new(first, []) : new(null, solutions);

        void SolveCase(int i)
        {
            var loads = mesh.Cut(cases[i]);
            driven[i] = TrySolve(loads, out var x) ? null : mesh.MechanismOf(x);
            solutions[i] = SolutionOf(loads, x);
        }
    }

    /// <summary>False where the loads drive a mechanism, whose motion is then given in place of the displacements.</summary>
    public bool TrySolve(PieceLoad[][] loads, out double[] x)
    {
        var forces = mesh.NodalForces(loads);
        foreach (ref readonly var spring in springs.AsSpan())
        {
            for (var i = 0; spring.Offset != 0 && i < spring.Shares.Length; i++)
            {
                forces[spring.Shares[i].Unknown] += spring.Stiffness * spring.Offset * spring.Shares[i].Factor;
            }
        }

        x = Substitute(forces);
        var share = HeldShare(forces, x);
        for (var (left, handedBack) = (share, x); left > NegligibleShare && share < LooseShare; left *= share)
        {
            handedBack = HandedBack(handedBack);
            for (var row = 0; row < x.Length; row++)
            {
                x[row] += handedBack[row];
            }
        }

        return share < LooseShare;
    }

    public FrameSolution SolutionOf(PieceLoad[][] loads, double[] x)
    {
        var solved = new Piece[pieces.Length];
        Span<double> ends = stackalloc double[Piece.Freedoms];
        for (var p = 0; p < solved.Length; p++)
        {
            mesh.Gather(p, x, ends);
            solved[p] = pieces[p].Under(loads[p], ends);
        }

        return new(mesh, x, solved, springs);
    }

    /// <summary>Turns forces on the unknowns into their displacements.</summary>
    public void SubstituteInPlace(double[] x) => matrix.Solve(x);

    private double[] Substitute(double[] forces)
    {
        var x = forces.AsSpan().ToArray();
        matrix.Solve(x);
        return x;
    }

    private double[] HandedBack(double[] moved)
    {
        var x = new double[moved.Length];
        for (var row = 0; row < x.Length; row++)
        {
            x[row] = moved[row] * holding[row];
        }

        matrix.Solve(x);
        return x;
    }

    /// <summary>Pushes every piece's ends in scattered directions, and then, if in doubt, the way that they went.</summary>
    private Mechanism? FindMechanism()
    {
        Span<double> ends = stackalloc double[Piece.Freedoms];
        double[]? x = null;
        for (var round = 0; round < 2; round++)
        {
            var forces = new double[holding.Length];
            for (var p = 0; p < pieces.Length; p++)
            {
                WritePush(p, x, ends);
                mesh.Scatter(p, ends, 1, forces);
            }

            x = Substitute(forces);
            var share = HeldShare(forces, x);
            if (share < (round == 0 ? 10 * NegligibleShare : LooseShare))
            {
                return null;
            }
        }

        return mesh.MechanismOf(x!);
    }

    private void WritePush(int piece, double[]? motion, Span<double> ends)
    {
        if (motion is not null)
        {
            mesh.Gather(piece, motion, ends);
        }

        for (var i = 0; i < ends.Length; i++)
        {
            var count = Piece.Freedoms * piece + i + 1.0;
            ends[i] = i % 6 >= 3 ? 0 : motion is null ? Math.Sin(count * count) : ends[i];
        }
    }

    private double HeldShare(double[] forces, double[] x)
    {
        // The work starts above zero, so that forces which are only rounding are no mechanism.
        var (held, work) = (0.0, 1e-6);
        for (var row = 0; row < x.Length; row++)
        {
            held += holding[row] * x[row] * x[row];
            work += forces[row] * x[row];
        }

        return held / Math.Abs(work);
    }

    private void AddPieces()
    {
        const int Size = Piece.Freedoms;
        Span<double> ends = stackalloc double[Size];
        Span<double> stiffness = stackalloc double[Size * Size];
        for (var p = 0; p < pieces.Length; p++)
        {
            var (shares, known) = (mesh.Unknowns.OfPieces[p], -1);
            foreach (var moved in shares)
            {
                var forces = stiffness.Slice(moved.Freedom * Size, Size);
                if (moved.Freedom != known)
                {
                    ends.Clear();
                    ends[known = moved.Freedom] = 1;
                    pieces[p].Under([], ends).WriteEndForces(forces);
                }

                foreach (var share in shares)
                {
                    if (share.Unknown >= moved.Unknown && forces[share.Freedom] != 0)
                    {
                        matrix.Add(share.Unknown, moved.Unknown, share.Factor * moved.Factor * forces[share.Freedom]);
                    }
                }
            }
        }
    }

    private void AddSprings()
    {
        foreach (var (stiffness, shares) in springs)
        {
            foreach (var moved in shares)
            {
                foreach (var share in shares)
                {
                    matrix.Add(share.Unknown, moved.Unknown, stiffness * share.Factor * moved.Factor);
                }
            }
        }
    }
}
