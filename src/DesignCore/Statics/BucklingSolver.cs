namespace IfcTimberCheck.DesignCore.Statics;

/// <summary>The lowest eigenvalues of K x = λ G x, by Lanczos' method on the factorised K.</summary>
internal sealed class BucklingSolver(Stability frame) : IDisposable
{
    /// <summary>Enough for the lowest modes to be exact, and for a small frame to show a mode of each bar.</summary>
    private readonly int steps = Math.Min(60, 12 + 2 * frame.Freedom.Length);

    private readonly FrameSolver solver = FrameSolver.AtRest(frame.Mesh);
    private readonly GeometricStiffness geometric = new(frame);

    /// <summary>For each loading its modes, from the lowest up. They must be read before those of the next are asked for.</summary>
    /// <param name="loadings">Each is the axial force of each piece.</param>
    public IEnumerable<IEnumerable<BucklingMode>> Modes(IEnumerable<double[]> loadings)
    {
        foreach (var some in loadings.Chunk(solver.Matrix.SolvedAtOnce))
        {
            var spaces = Array.ConvertAll(some, tensionsN => new KrylovSpace(frame.Mesh, frame.Acting(tensionsN), steps));
            Grow([.. spaces]);
            foreach (var space in spaces)
            {
                using (space)
                {
                    yield return space.Modes();
                }
            }
        }
    }

    public void Dispose() => geometric.Dispose();

    // In step, so that one substitution serves them all.
    private void Grow(List<KrylovSpace> growing)
    {
        growing.ForEach(space => space.Start());
        using var x = new Rows(growing.Count, frame.Mesh.Unknowns.Count);
        while (growing.Count > 0)
        {
            for (var i = 0; i < growing.Count; i++)
            {
                growing[i].NextForces().CopyTo(x[i]);
            }

            solver.Matrix.Solve(x, growing.Count);
            for (var i = growing.Count - 1; i >= 0; i--)
            {
                if (!growing[i].Grow(x[i], geometric))
                {
                    growing.RemoveAt(i);
                }
            }
        }
    }
}
