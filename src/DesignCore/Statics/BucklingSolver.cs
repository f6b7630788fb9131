using System.Runtime.CompilerServices;
using MathNet.Numerics.LinearAlgebra;
using static IfcTimberCheck.DesignCore.Statics.Vectors;

namespace IfcTimberCheck.DesignCore.Statics;

/// <summary>A way in which a frame buckles.</summary>
/// <param name="Factor">The multiple of the axial forces at which it does.</param>
/// <param name="Shapes">Of each piece, to no scale.</param>
/// <param name="Driving">For each bar, the work of its axial force. All bars sum to one.</param>
/// <param name="Bending">For each bar, its share of the energy that resists.</param>
/// <param name="Amplitude">The greatest movement of a node, to the scale of the shapes.</param>
internal sealed record BucklingMode(double Factor, PieceShape[] Shapes, double[] Driving, double[] Bending, double Amplitude);

/// <summary>The lowest eigenvalues of K x = λ G x, by Lanczos' method on the factorised K.</summary>
internal sealed class BucklingSolver(Stability frame)
{
    /// <summary>Beyond this multiple of the loads, a mode is rounding.</summary>
    private const double HighestFactor = 1e7;

    /// <summary>Enough for the lowest modes to be exact, and for a small frame to show a mode of each bar.</summary>
    private readonly int steps = Math.Min(60, 12 + 2 * frame.Freedom.Length);

    private readonly Mesh mesh = frame.Mesh;
    private readonly FrameSolver solver = FrameSolver.AtRest(frame.Mesh);
    private readonly GeometricStiffness geometric = new(frame.Mesh);

    // The vectors of one loading are written over by the next.
    private readonly List<double[]> vectors = [];

    /// <summary>From the lowest up; none if nothing is compressed. Asking for another loading ends the sequence of the last.</summary>
    /// <param name="tensionsN">For each piece.</param>
    public IEnumerable<BucklingMode> Modes(double[] tensionsN)
    {
        var stressed = frame.Stressed(mesh.Pieces, p => tensionsN[p]);
        var (basis, pushes) = Krylov(stressed);
        if (basis.Count == 0)
        {
            yield break;
        }

        var eigen = Projected(basis, pushes).Evd(Symmetricity.Symmetric);
        for (var k = basis.Count - 1; k >= 0 && eigen.EigenValues[k].Real > 1 / HighestFactor; k--)
        {
            yield return ModeOf(1 / eigen.EigenValues[k].Real, Sum(basis, eigen.EigenVectors.Column(k)), stressed);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static Matrix<double> Projected(List<double[]> basis, List<double[]> pushes)
    {
        var values = new double[basis.Count * basis.Count];
        for (var i = 0; i < basis.Count; i++)
        {
            for (var j = i; j < basis.Count; j++)
            {
                values[i * basis.Count + j] = values[j * basis.Count + i] = Dot(basis[i], pushes[j]);
            }
        }

        return Matrix<double>.Build.Dense(basis.Count, basis.Count, values);
    }

    private static double[] Sum(List<double[]> basis, Vector<double> factors)
    {
        var x = new double[basis[0].Length];
        for (var i = 0; i < basis.Count; i++)
        {
            AddTo(x, basis[i], factors[i]);
        }

        return x;
    }

    private static double[] Scale(double[] values, double factor)
    {
        foreach (ref var value in values.AsSpan())
        {
            value *= factor;
        }

        return values;
    }

    /// <summary>Displacements x that are orthonormal in K, each with G x.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private (List<double[]> Basis, List<double[]> Pushes) Krylov(PieceModel[] stressed)
    {
        List<double[]> basis = [], resisted = [], pushes = [];
        var forces =
            mesh.NodalForces([.. stressed.Select((piece, p) => piece.DeviationOf(new(Any(3 * p), Any(3 * p + 1), Any(3 * p + 2))))]);
        while (basis.Count < steps)
        {
            var before = 0.0;
            for (var i = 0; i < 2 * basis.Count; i++)
            {
                // Twice over, since once leaves rounding that grows.
                var overlap = Dot(forces, basis[i % basis.Count]);
                AddTo(forces, resisted[i % basis.Count], -overlap);
                before += overlap * overlap;
            }

            var x = Vector(3 * basis.Count);
            forces.CopyTo(x);
            solver.SubstituteInPlace(x);
            var energy = Dot(x, forces);
            if (!(energy > 1e-14 * before))
            {
                break;
            }

            basis.Add(Scale(x, 1 / Math.Sqrt(energy)));
            resisted.Add(Scale(forces, 1 / Math.Sqrt(energy)));
            pushes.Add(Vector(3 * basis.Count - 2));
            geometric.Multiply(stressed, x, pushes[^1]);
            pushes[^1].CopyTo(forces = Vector(3 * basis.Count - 1));
        }

        return (basis, pushes);

        static Vec3 Any(double seed) => new(0, Math.Sin(seed * seed + 1), Math.Sin(2 * seed * seed + 2));
    }

    private double[] Vector(int index)
    {
        if (index == vectors.Count)
        {
            vectors.Add(new double[mesh.Unknowns.Count]);
        }

        return vectors[index];
    }

    private BucklingMode ModeOf(double factor, double[] x, PieceModel[] stressed)
    {
        var (shapes, driving, bending) = (new PieceShape[stressed.Length], new double[mesh.Lines.Length], new double[mesh.Lines.Length]);
        for (var b = 0; b < driving.Length; b++)
        {
            for (var p = mesh.FirstPiece[b]; p < mesh.FirstPiece[b + 1]; p++)
            {
                var (piece, shape) = (stressed[p], shapes[p] = mesh.ShapeOf(p, x));
                var (start, end) = (shape.Start - shape.Chord, shape.End - shape.Chord);
                Add(piece.TensionN.Y, piece.Stiffness.EIz, shape.Chord.Y, start.Y, end.Y);
                Add(piece.TensionN.Z, piece.Stiffness.EIy, shape.Chord.Z, start.Z, end.Z);

                // The integrals of N w′² and EI w″² over a cubic.
                void Add(double tensionN, double ei, double chord, double s, double e)
                {
                    driving[b] -= factor * tensionN * piece.LengthMm * (chord * chord + (2 * s * s - s * e + 2 * e * e) / 15);
                    bending[b] += 4 * ei / piece.LengthMm * (s * s + s * e + e * e);
                }
            }
        }

        var amplitude = mesh.Frame.Bars.SelectMany(bar => bar.Nodes).Max(node => mesh.Unknowns.DisplacementOf(node, x).Length);
        return new(factor, shapes, driving, bending, amplitude);
    }
}
