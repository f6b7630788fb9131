using IfcTimberCheck.DesignCore.Members;
using IfcTimberCheck.DesignCore.Statics;

namespace IfcTimberCheck.DesignCore.Frames;

/// <summary>The initial deformations of EN 1995-1-1 5.4.4(2).</summary>
// Unconfirmed: the figures of equations (5.1) and (5.2).
internal sealed class Imperfections(FrameDesign design, Stability frame, IReadOnlyList<FrameSolution> linear) : IDisposable
{
    private const double InclinationRad = 0.005;
    private const double ReferenceHeightMm = 5000;
    private const double BowShare = 0.0025;

    /// <summary>A stiff bar on a soft spring has a buckling length without bound, but is not the more crooked for it.</summary>
    private const double LongestWave = 3;

    private const double NoiseMm = 1e-3;

    private readonly Mesh mesh = frame.Mesh;
    private readonly BucklingSolver buckling = new(frame);

    /// <summary>Equation (5.1), in radians.</summary>
    public static double Inclination(double heightMm) => InclinationRad * Math.Min(1, Math.Sqrt(ReferenceHeightMm / heightMm));

    /// <summary>The frame leaning each way, with each span bowed as its loads bend it.</summary>
    public IEnumerable<PieceShape[]> Leaning(double[] factors)
    {
        var levelsMm = mesh.Frame.Nodes.Select(node => node.At.Z).ToList();
        var angle = Inclination(levelsMm.Max() - levelsMm.Min());
        Vec3[] ways = FramePlane.NormalOf(design, mesh.Lines) is { } normal ? [normal.Cross(Vec3.UnitZ)] : [Vec3.UnitX, Vec3.UnitY];
        return ways.SelectMany(way => new[] { Leaning(way * angle, factors, 1), Leaning(way * -angle, factors, -1) });
    }

    /// <summary>
    /// The lowest mode with either sign, which finds the shapes of arches and continuous chords. None without compression.
    /// </summary>
    public PieceShape[][] LikeLowestMode(double[] factors)
    {
        var tensionsN = frame.TensionsIn(linear, factors);
        if (buckling.Modes([tensionsN]).SelectMany(modes => modes).FirstOrDefault() is not { } mode)
        {
            return [];
        }

        var bar = Array.IndexOf(mode.Driving, mode.Driving.Max());
        var waveMm = BucklingLengths.EulerLengthMm(
            mesh, bar, mode.Factor, tensionsN, own => frame.Freedom[bar].HasFlag(Deflects.AlongZ) ? own.EIy : own.EIz);
        var bowMm = BowShare * Math.Min(waveMm, LongestWave * mesh.Lines[bar].LengthMm);
        return [mode.Shapes(bowMm), mode.Shapes(-bowMm)];
    }

    public void Dispose() => buckling.Dispose();

    /// <param name="unloadedSign">The side to which a span bows that no load bends.</param>
    private PieceShape[] Leaning(Vec3 lean, double[] factors, int unloadedSign)
    {
        var shapes = new PieceShape[mesh.Pieces.Length];
        for (var b = 0; b < mesh.Lines.Length; b++)
        {
            for (var i = 0; i < mesh.Lines[b].PieceCount; i++)
            {
                var axes = mesh.Lines[b].AxesOf(i);
                var slope = axes.ToLocal(lean * axes.X.Z);
                shapes[mesh.FirstPiece[b] + i] = new(slope, slope, slope);
            }
        }

        foreach (var member in design.Members)
        {
            foreach (var span in Stretch.Of(member.Design).Where(stretch => !stretch.IsCantilever))
            {
                var bowMm = linear.Select((solution, k) => factors[k] * BowOf(solution.Bars[member.Bar], span)).Sum();
                AddBow(shapes, member.Bar, span, Math.Abs(bowMm) > NoiseMm ? Math.Sign(bowMm) : unloadedSign);
            }
        }

        return shapes;
    }

    private static double BowOf(SolvedBar bar, Stretch span) =>
        bar.DisplacementAt((span.StartMm + span.EndMm) / 2).Z - (bar.DisplacementAt(span.StartMm).Z + bar.DisplacementAt(span.EndMm).Z) / 2;

    private void AddBow(PieceShape[] shapes, int bar, Stretch span, int sign)
    {
        var line = mesh.Lines[bar];
        for (var i = line.PieceAt(span.StartMm, Side.After); i <= line.PieceAt(span.EndMm, Side.Before); i++)
        {
            var (start, end) = (SlopeAt(line.NodesMm[i]), SlopeAt(line.NodesMm[i + 1]));
            shapes[mesh.FirstPiece[bar] + i] += new PieceShape(start, end, (start + end) / 2);
        }

        Vec3 SlopeAt(double xMm) => new(0, 0, sign * 4 * BowShare * (1 - 2 * (xMm - span.StartMm) / span.LengthMm));
    }
}
