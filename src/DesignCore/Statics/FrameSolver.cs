using System.Numerics;
using System.Runtime.CompilerServices;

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
    private readonly double[] holding;

    // Null until it has been looked for.
    private StrongBox<Mechanism?>? mechanism;

    /// <summary>For a state in which the mesh's pieces and springs are other than at rest.</summary>
    public FrameSolver(Mesh mesh, PieceModel[] pieces, Spring[] springs, double holdingShare = Holding)
    {
        (this.mesh, this.pieces, this.springs) = (mesh, pieces, springs);
        (Matrix, holding) = (StiffnessMatrix.For(mesh.Unknowns), new double[mesh.Unknowns.Count]);
        AddPieces();
        AddSprings();
        for (var row = 0; row < holding.Length; row++)
        {
            holding[row] = Matrix.Diagonal(row) is var own and not 0 ? holdingShare * Math.Abs(own) : holdingShare;
            Matrix.Add(row, row, holding[row]);
        }

        IsStable = Matrix.Factorise();
    }

    public Frame Frame => mesh.Frame;

    /// <summary>Factorised.</summary>
    public StiffnessMatrix Matrix { get; }

    /// <summary>False where the axial forces are beyond the buckling load. Nothing can be solved then.</summary>
    public bool IsStable { get; }

    /// <summary>Without axial forces, only rounding in a mechanism can make the matrix indefinite. Firmer holding mends that.</summary>
    public static FrameSolver AtRest(Mesh mesh) =>
        new FrameSolver(mesh, mesh.Pieces, [.. mesh.Unknowns.Springs]) is { IsStable: true } solver
        ? solver
        : new(mesh, mesh.Pieces, [.. mesh.Unknowns.Springs], 1000 * Holding);

    public FrameResult Solve(IReadOnlyList<IReadOnlyList<BarLoad>> cases) => Solve(cases.Count, k => mesh.Cut(cases[k]));

    /// <param name="loadsOf">Gives the loads of a case on each piece.</param>
    public FrameResult Solve(int count, Func<int, PieceLoad[][]> loadsOf)
    {
        if ((mechanism ??= new(FindMechanism())).Value is { } found)
        {
            return new(found, []);
        }

        var (solutions, driven) = (new FrameSolution[count], new Mechanism?[count]);
        if (Matrix.SolvedAtOnce == 1)
        {
            Parallel.For(0, count, SolveFrom);
        }
        else
        {
            for (var k = 0; k < count; k += Matrix.SolvedAtOnce)
            {
                SolveFrom(k);
            }
        }

        return Array.Find(driven, own => own is not null) is { } first ? new(first, []) : new(null, solutions);

        void SolveFrom(int start)
        {
            var loads = new PieceLoad[Math.Min(Matrix.SolvedAtOnce, count - start)][][];
            for (var i = 0; i < loads.Length; i++)
            {
                loads[i] = loadsOf(start + i);
            }

            var moved = Displace(loads);
            for (var i = 0; i < loads.Length; i++)
            {
                driven[start + i] = moved[i].IsHeld ? null : mesh.MechanismOf(moved[i].X);
                solutions[start + i] = SolutionOf(loads[i], moved[i].X);
            }
        }
    }

    /// <summary>False where the loads drive a mechanism, whose motion is then given in place of the displacements.</summary>
    public bool TrySolve(PieceLoad[][] loads, out double[] x)
    {
        var motion = Displace([loads])[0];
        x = motion.X;
        return motion.IsHeld;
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

        return new(mesh, loads, x, solved, springs);
    }

    /// <summary>For as many lists of loads as the matrix solves at once.</summary>
    private Motion[] Displace(PieceLoad[][][] cases)
    {
        // The displacements, and then the forces.
        using var rows = new Rows(2 * cases.Length, holding.Length);
        for (var k = 0; k < cases.Length; k++)
        {
            AddForces(cases[k], rows[k]);
            rows[k].CopyTo(rows[cases.Length + k]);
        }

        Matrix.Solve(rows, cases.Length);
        var motions = new Motion[cases.Length];
        for (var k = 0; k < cases.Length; k++)
        {
            motions[k] = new(rows[k].ToArray(), HeldShare(rows[cases.Length + k], rows[k]));
        }

        while (Array.Exists(motions, motion => !motion.IsDone))
        {
            HandBack(rows, motions);
        }

        return motions;
    }

    private void AddForces(PieceLoad[][] loads, Span<double> forces)
    {
        for (var p = 0; p < loads.Length; p++)
        {
            if (loads[p].Length > 0)
            {
                mesh.AddNodalForces(p, loads[p], forces);
            }
        }

        foreach (ref readonly var spring in springs.AsSpan())
        {
            for (var i = 0; spring.Offset != 0 && i < spring.Shares.Length; i++)
            {
                forces[spring.Shares[i].Unknown] += spring.Stiffness * spring.Offset * spring.Shares[i].Factor;
            }
        }
    }

    /// <summary>Turns the last displacements into those under what the holding springs carry of them, and adds these.</summary>
    private void HandBack(Rows moved, Motion[] motions)
    {
        for (var k = 0; k < motions.Length; k++)
        {
            var x = moved[k];
            for (var row = 0; row < x.Length; row++)
            {
                x[row] *= holding[row];
            }
        }

        Matrix.Solve(moved, motions.Length);
        for (var k = 0; k < motions.Length; k++)
        {
            if (!motions[k].IsDone)
            {
                motions[k].Add(moved[k]);
            }
        }
    }

    /// <summary>Pushes every piece's ends in scattered directions, and then, if in doubt, the way that they went.</summary>
    private Mechanism? FindMechanism()
    {
        Span<double> ends = stackalloc double[Piece.Freedoms];
        using var rows = new Rows(2, holding.Length);
        Span<double> x = rows[0], forces = rows[1];
        for (var round = 0; round < 2; round++)
        {
            forces.Clear();
            for (var p = 0; p < pieces.Length; p++)
            {
                WritePush(p, round == 0 ? [] : x, ends);
                mesh.Scatter(p, ends, 1, forces);
            }

            forces.CopyTo(x);
            Matrix.Solve(rows, 1);
            if (HeldShare(forces, x) < (round == 0 ? 10 * NegligibleShare : LooseShare))
            {
                return null;
            }
        }

        return mesh.MechanismOf(x);
    }

    private void WritePush(int piece, ReadOnlySpan<double> motion, Span<double> ends)
    {
        if (!motion.IsEmpty)
        {
            mesh.Gather(piece, motion, ends);
        }

        for (var i = 0; i < ends.Length; i++)
        {
            ends[i] = i % 6 >= 3 ? 0 : motion.IsEmpty ? Scattered.Force(Piece.Freedoms * piece + i) : ends[i];
        }
    }

    private double HeldShare(ReadOnlySpan<double> forces, ReadOnlySpan<double> x)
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
        Span<double> forces = stackalloc double[UnitMoves.Count * Piece.Freedoms];
        Span<ulong> inWay = stackalloc ulong[UnitMoves.Ways];
        for (var p = 0; p < pieces.Length; p++)
        {
            for (var move = 0; move < UnitMoves.Count; move++)
            {
                pieces[p].Under([], UnitMoves.EndsOf(move)).WriteEndForces(forces[(move * Piece.Freedoms)..]);
            }

            // A bit for each share, of which a freedom has three at most.
            var shares = mesh.Unknowns.OfPieces[p];
            inWay.Clear();
            for (var i = 0; i < shares.Length; i++)
            {
                inWay[UnitMoves.WayOf[shares[i].Freedom]] |= 1ul << i;
            }

            foreach (var moved in shares)
            {
                var own = forces[(UnitMoves.MoveOf[moved.Freedom] * Piece.Freedoms)..];
                for (var rest = inWay[UnitMoves.WayOf[moved.Freedom]]; rest != 0; rest &= rest - 1)
                {
                    var share = shares[BitOperations.TrailingZeroCount(rest)];
                    if (share.Unknown >= moved.Unknown && own[share.Freedom] != 0)
                    {
                        Matrix.Add(share.Unknown, moved.Unknown, share.Factor * moved.Factor * own[share.Freedom]);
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
                    Matrix.Add(share.Unknown, moved.Unknown, stiffness * share.Factor * moved.Factor);
                }
            }
        }
    }

    /// <summary>The displacements under one list of loads, and the share of its work that the holding springs take at first.</summary>
    private sealed class Motion(double[] x, double share)
    {
        private readonly double share = share;
        private double left = share;

        public double[] X => x;

        public bool IsHeld => share < LooseShare;

        public bool IsDone => !(IsHeld && left > NegligibleShare);

        public void Add(ReadOnlySpan<double> handedBack)
        {
            for (var row = 0; row < x.Length; row++)
            {
                x[row] += handedBack[row];
            }

            left *= share;
        }
    }
}
