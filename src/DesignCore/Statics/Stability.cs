namespace IfcTimberCheck.DesignCore.Statics;

/// <summary>Which deflections of a bar its axial force acts on. Buckling the other way is left to the member's own check.</summary>
[Flags]
internal enum Deflects
{
    None = 0,
    AlongY = 1,
    AlongZ = 2,
    BothWays = AlongY | AlongZ,
}

/// <summary>A finely divided frame, for buckling and for non-linear solutions.</summary>
/// <param name="Freedom">For each bar.</param>
internal sealed record Stability(Mesh Mesh, Deflects[] Freedom)
{
    /// <summary>The pieces with an axial force each.</summary>
    public PieceModel[] Stressed(PieceModel[] pieces, double[] tensionsN) =>
        [.. pieces.Zip(Acting(tensionsN), (piece, tensionN) => piece with { TensionN = tensionN })];

    /// <summary>Each piece's axial force, as it acts on deflections along Y and along Z.</summary>
    public Vec3[] Acting(double[] tensionsN)
    {
        var acting = new Vec3[tensionsN.Length];
        for (var b = 0; b < Freedom.Length; b++)
        {
            var acts = new Vec3(0, Freedom[b].HasFlag(Deflects.AlongY) ? 1 : 0, Freedom[b].HasFlag(Deflects.AlongZ) ? 1 : 0);
            for (var p = Mesh.FirstPiece[b]; p < Mesh.FirstPiece[b + 1]; p++)
            {
                acting[p] = acts * (Mesh.Pieces[p].IsString ? Math.Max(0, tensionsN[p]) : tensionsN[p]);
            }
        }

        return acting;
    }

    /// <summary>The axial force in the middle of each piece, from a solution of this frame or of the undivided one.</summary>
    public double[] TensionsIn(FrameSolution solution)
    {
        var tensionsN = new double[Mesh.Pieces.Length];
        for (var b = 0; b < Freedom.Length; b++)
        {
            var places = Mesh.Lines[b].NodesMm;
            for (var i = 1; i < places.Length; i++)
            {
                tensionsN[Mesh.FirstPiece[b] + i - 1] += solution.Bars[b].ForcesAt((places[i - 1] + places[i]) / 2, Side.After).N;
            }
        }

        return tensionsN;
    }

    /// <summary>The same, summed over solutions.</summary>
    public double[] TensionsIn(IReadOnlyList<FrameSolution> solutions, double[] factors) => Sum(factors, k => TensionsIn(solutions[k]));

    /// <summary>A sum of axial forces. Those without a factor are not asked for.</summary>
    public double[] Sum(double[] factors, Func<int, double[]> tensionsOf)
    {
        var tensionsN = new double[Mesh.Pieces.Length];
        for (var k = 0; k < factors.Length; k++)
        {
            if (factors[k] != 0)
            {
                Vectors.AddTo(tensionsN, tensionsOf(k), factors[k]);
            }
        }

        return tensionsN;
    }
}
