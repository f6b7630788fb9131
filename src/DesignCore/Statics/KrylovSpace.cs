using System.Runtime.CompilerServices;
using MathNet.Numerics.LinearAlgebra;
using static IfcTimberCheck.DesignCore.Statics.Vectors;

namespace IfcTimberCheck.DesignCore.Statics;

/// <summary>Lanczos' method for one loading: displacements x that are orthonormal in K, and G as they see it.</summary>
/// <param name="tensionsN">For each piece, as they act on its deflections.</param>
/// <param name="steps">The most displacements that it takes.</param>
internal sealed class KrylovSpace(Mesh mesh, Vec3[] tensionsN, int steps) : IDisposable
{
    /// <summary>Beyond this multiple of the loads, a mode is rounding.</summary>
    private const double HighestFactor = 1e7;

    private readonly Rows basis = new(steps, mesh.Unknowns.Count);

    // K x for each x, and then the forces that the next is to come from.
    private readonly Rows resisted = new(steps + 1, mesh.Unknowns.Count);
    private readonly Rows projected = new(steps, steps);
    private int count;
    private double removed;

    /// <summary>Begins with the forces of the axial forces following any shapes.</summary>
    public void Start()
    {
        var loads = new PieceLoad[PieceModel.DeviationLoads];
        for (var p = 0; p < mesh.Pieces.Length; p++)
        {
            mesh.Pieces[p].WriteDeviation(Scattered.Shape(p), tensionsN[p], loads);
            mesh.AddNodalForces(p, loads, resisted[0]);
        }
    }

    /// <summary>The next forces, less what the space holds already.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public ReadOnlySpan<double> NextForces()
    {
        var forces = resisted[count];
        removed = 0;

        // Twice over, since once leaves rounding that grows.
        var overlap = count > 0 ? Dot(forces, basis[0]) : 0;
        for (var step = 0; step < 2 * count; step++)
        {
            var i = step < count ? step : step - count;
            removed += overlap * overlap;
            overlap = AddAndDot(forces, resisted[i], -overlap, basis[i + 1 < count ? i + 1 : 0]);
        }

        return forces;
    }

    /// <summary>Takes the displacements under the next forces. False once the space is complete.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool Grow(ReadOnlySpan<double> moved, GeometricStiffness geometric)
    {
        var energy = Dot(moved, resisted[count]);
        if (!(energy > 1e-14 * removed))
        {
            return false;
        }

        moved.CopyTo(basis[count]);
        Scale(basis.Packed(count), 1 / Math.Sqrt(energy));
        Scale(resisted.Packed(count), 1 / Math.Sqrt(energy));
        geometric.Multiply(tensionsN, basis[count], resisted[count + 1]);
        for (var i = 0; i <= count; i++)
        {
            projected[i][count] = projected[count][i] = Dot(basis[i], resisted[count + 1]);
        }

        return ++count < steps;
    }

    /// <summary>From the lowest up; none if nothing is compressed.</summary>
    public IEnumerable<BucklingMode> Modes()
    {
        if (count == 0)
        {
            yield break;
        }

        var eigen = Projected().Evd(Symmetricity.Symmetric);
        for (var k = count - 1; k >= 0 && eigen.EigenValues[k].Real > 1 / HighestFactor; k--)
        {
            yield return new(mesh, 1 / eigen.EigenValues[k].Real, Sum(eigen.EigenVectors.Column(k).AsArray()), tensionsN);
        }
    }

    public void Dispose()
    {
        basis.Dispose();
        resisted.Dispose();
        projected.Dispose();
    }

    private Matrix<double> Projected()
    {
        var values = new double[count * count];
        for (var i = 0; i < count; i++)
        {
            projected[i][..count].CopyTo(values.AsSpan(i * count));
        }

        return Matrix<double>.Build.Dense(count, count, values);
    }

    private double[] Sum(double[] factors)
    {
        var x = new double[basis.Length];
        for (var i = 0; i < count; i++)
        {
            AddTo(x, basis[i], factors[i]);
        }

        return x;
    }
}
