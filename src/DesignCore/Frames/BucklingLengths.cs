using IfcTimberCheck.DesignCore.Actions;
using IfcTimberCheck.DesignCore.Materials;
using IfcTimberCheck.DesignCore.Members;
using IfcTimberCheck.DesignCore.Statics;

namespace IfcTimberCheck.DesignCore.Frames;

/// <summary>
/// Buckling lengths from the eigenvalues. A member takes the lowest mode that its own compression helps to drive,
/// in the combination that compresses it most; so a member with next to no force does not inherit the mode of another.
/// </summary>
internal static class BucklingLengths
{
    /// <summary>Of the work of the bar that drives a mode most.</summary>
    private const double DrivingShare = 0.1;

    /// <summary>A bar with less of a mode's energy stays straight in it.</summary>
    private const double StraightShare = 0.002;

    /// <summary>Higher modes are only approximate, and prove no length below the distance of the supports.</summary>
    private const int ExactModes = 3;

    private const double NoiseN = 1;

    /// <summary>The members' designs, with the lengths that they do not state.</summary>
    public static MemberDesign[] For(FrameDesign design, BarLine[] lines, IReadOnlyList<FrameSolution> linear, Combinations combinations)
    {
        MemberDesign[] designs = [.. design.Members.Select(member => member.Design)];
        var ultimate = design.Frame.Ultimate();
        var frame = FramePlane.Prepare(design, lines, ultimate with { Bars = [.. ultimate.Bars.Select(ForBuckling)] });
        var byCase = linear.Select(frame.TensionsIn).ToArray();
        var loadings = Loadings(design, frame, byCase, combinations.Ultimate());
        if (loadings.Count == 0)
        {
            return designs;
        }

        using var solver = new BucklingSolver(frame);
        var next = 0;
        foreach (var modes in solver.Modes(loadings.ConvertAll(loading => loading.TensionsN)))
        {
            var ((_, tensionsN, waiting), rank) = (loadings[next++], 0);
            foreach (var mode in modes)
            {
                var buckling = BarsThatBuckle(mode);
                foreach (var m in waiting.FindAll(m => buckling[design.Members[m].Bar]))
                {
                    designs[m] = WithLengths(design.Members[m], frame, mode.Factor, tensionsN, isExact: rank < ExactModes);
                    waiting.Remove(m);
                }

                rank++;
                if (waiting.Count == 0)
                {
                    break;
                }
            }
        }

        return designs;
    }

    /// <summary>Of the pin-ended bar that buckles under this multiple of the bar's greatest compression.</summary>
    public static double EulerLengthMm(Mesh mesh, int bar, double factor, double[] tensionsN, Func<BarStiffness, double> ei)
    {
        // The section that the check takes for a taper: the weaker one at the third points.
        var (line, first) = (mesh.Lines[bar], mesh.FirstPiece[bar]);
        var stiffness = Math.Min(At(line.LengthMm / 3), At(2 * line.LengthMm / 3));
        return Math.PI * Math.Sqrt(stiffness / (factor * -tensionsN[first..mesh.FirstPiece[bar + 1]].Min()));

        double At(double xMm) => ei(mesh.Pieces[first + line.PieceAt(xMm, Side.After)].Stiffness);
    }

    // k_c knows no shear deformation. Of two crossed ties only one is taut.
    private static Bar ForBuckling(Bar bar) =>
        bar.With(own => own with { GAs = double.PositiveInfinity, EA = bar.IsTensionOnly ? own.EA / 2 : own.EA });

    private static List<Loading> Loadings(FrameDesign design, Stability frame, double[][] byCase, List<Combination> combinations)
    {
        List<Loading> loadings = [];
        for (var m = 0; m < design.Members.Count; m++)
        {
            if (MostCompressing(design.Members[m], frame.Mesh, byCase, combinations) is { } factors)
            {
                if (loadings.Find(known => known.Factors.AsSpan().SequenceEqual(factors)) is not { } loading)
                {
                    loadings.Add(loading = new(factors, frame.Sum(factors, k => byCase[k]), []));
                }

                loading.Members.Add(m);
            }
        }

        return loadings;
    }

    private static double[]? MostCompressing(FrameMember member, Mesh mesh, double[][] byCase, List<Combination> loadings)
    {
        var own = Array.ConvertAll(byCase, all => all[mesh.FirstPiece[member.Bar]..mesh.FirstPiece[member.Bar + 1]].Average());
        var (most, mostN, factors) = (default(double[]), NoiseN, new double[own.Length]);
        foreach (var combination in loadings)
        {
            Array.Clear(factors);
            foreach (var (group, factor) in combination.Terms)
            {
                if (group.Arrangement == Arrangement.OneOf)
                {
                    factors[group.Cases.MinBy(k => own[k])] = factor;
                    continue;
                }

                foreach (var k in group.Cases)
                {
                    factors[k] = group.Arrangement == Arrangement.AnyOf && own[k] > NoiseN ? 0 : factor;
                }
            }

            var compressionN = double.MinValue;
            for (var p = mesh.FirstPiece[member.Bar]; p < mesh.FirstPiece[member.Bar + 1]; p++)
            {
                compressionN = Math.Max(compressionN, -Sum(factors, byCase, p));
            }

            compressionN /= member.Design.ServiceClass.KMod(combination.Duration);
            if (compressionN > mostN * (1 + 1e-6))
            {
                (most, mostN, factors) = (factors, compressionN, most ?? new double[own.Length]);
            }
        }

        return most;
    }

    private static double Sum(double[] factors, double[][] byCase, int piece)
    {
        var sum = 0.0;
        for (var k = 0; k < factors.Length; k++)
        {
            sum += factors[k] * byCase[k][piece];
        }

        return sum;
    }

    // A pin-ended post that leans on others drives their mode but stays straight. It answers for it only if none of them does.
    private static bool[] BarsThatBuckle(BucklingMode mode)
    {
        var least = DrivingShare * mode.Driving.Max();
        bool[] bend = [.. mode.Driving.Select((work, b) => work >= least && mode.Bending[b] >= StraightShare)];
        return bend.Contains(true) ? bend : Array.ConvertAll(mode.Driving, work => work >= least);
    }

    private static MemberDesign WithLengths(FrameMember member, Stability frame, double factor, double[] tensionsN, bool isExact)
    {
        var (design, freedom, line) = (member.Design, frame.Freedom[member.Bar], frame.Mesh.Lines[member.Bar]);
        var own = tensionsN[frame.Mesh.FirstPiece[member.Bar]..frame.Mesh.FirstPiece[member.Bar + 1]];
        var stretches = Stretch.Of(design).FindAll(stretch => !stretch.IsCantilever || LeastIn(stretch) <= DrivingShare * own.Min());

        // One length serves all of a member's spans, and one mode proves only the span and the way that buckle in it.
        var isProof = isExact && stretches.Count == 1 && freedom != Deflects.BothWays && own.Average() < 0;
        return design with
        {
            BucklingLengthYMm = design.BucklingLengthYMm ?? LengthMm(Deflects.AlongZ, stiffness => stiffness.EIy),
            BucklingLengthZMm = design.BucklingLengthZMm ?? LengthMm(Deflects.AlongY, stiffness => stiffness.EIz),
        };

        // Fixity and curvature shorten a length. A force that falls along the member does not, as in a hand calculation.
        double? LengthMm(Deflects way, Func<BarStiffness, double> ei)
        {
            var (foundMm, usualMm) = (EulerLengthMm(frame.Mesh, member.Bar, factor, tensionsN, ei), stretches.Max(s => s.BucklingLengthMm));
            var leastMm = isProof ? Math.Min(usualMm, foundMm * Math.Sqrt(own.Min() / own.Average())) : usualMm;
            return freedom.HasFlag(way) ? Math.Max(leastMm, foundMm) : null;
        }

        double LeastIn(Stretch stretch) =>
            own[line.PieceAt(stretch.StartMm, Side.After)..(line.PieceAt(stretch.EndMm, Side.Before) + 1)].DefaultIfEmpty().Min();
    }

    /// <summary>A factor for each load case, the axial forces that follow, and the members that it compresses most.</summary>
    private sealed record Loading(double[] Factors, double[] TensionsN, List<int> Members);
}
