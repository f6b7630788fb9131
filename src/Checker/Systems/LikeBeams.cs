using IfcTimberCheck.DesignCore.Frames;
using IfcTimberCheck.DesignCore.Members;
using IfcTimberCheck.DesignCore.Statics;

namespace IfcTimberCheck.Checker.Systems;

/// <summary>
/// Solves and verifies only one of the straight beams that are the same to the last bit but for their place, as joists often are.
/// The others would give the same numbers, so it makes no difference which of them comes first, or whether it is still remembered.
/// </summary>
internal sealed class LikeBeams
{
    /// <summary>Like beams come close together in a model, so a newcomer may take another's place.</summary>
    private readonly VerifiedFrame?[] recent = new VerifiedFrame[2048];

    /// <summary>May be called for several beams at once.</summary>
    public VerifiedFrame Analyse(FrameDesign beam)
    {
        ref var slot = ref recent[(uint)HashOf(beam) % recent.Length];
        if (slot is { } known && AreAlike(known.Analysis.Design, beam))
        {
            return known;
        }

        var solved = new VerifiedFrame(beam.Analyse());
        return IsSameAnywhere(solved.Analysis) ? slot = solved : solved;
    }

    // Buckling modes, imperfections and the deflections of a bent member read where the nodes are, and not only how far apart.
    private static bool IsSameAnywhere(FrameAnalysis analysis) =>
        analysis.Design is { Theory: FrameTheory.Braced, Frame.IsNonLinear: false }
        && analysis.Solutions is [{ Lines: [{ IsStraight: true }] }, ..];

    private static int HashOf(FrameDesign beam)
    {
        var (hash, design, nodes) = (default(HashCode), beam.Members[0].Design, beam.Frame.Nodes);
        Add(new(design.LengthMm, design.Section.WidthMm, design.Section.HeightMm));
        Add(new(design.Floor?.SpacingMm ?? 0, nodes.Count, beam.Members[0].Bearings.Count));
        for (var i = 1; i < nodes.Count; i++)
        {
            Add(nodes[i].At - nodes[0].At);
        }

        foreach (var loads in beam.Loads)
        {
            for (var i = 0; i < loads.Count; i++)
            {
                Add(loads[i].Force + new Vec3(loads[i].FromMm, loads[i].ToMm, 0));
            }
        }

        return hash.ToHashCode();

        void Add(Vec3 figures) => hash.Add(figures.GetHashCode());
    }

    // Each record takes over the other's lists and places once those are compared, and its own equality then covers all the rest.
    // So whatever is added to one of them is compared too, and at worst nothing is shared.
    private static bool AreAlike(FrameDesign a, FrameDesign b) =>
        AreAlike(a.Frame, b.Frame) && Same(a.Members, b.Members, AreAlike) && Same(a.Cases, b.Cases)
        && Same(a.Loads, b.Loads, (x, y) => Same(x, y))
        && a with { Frame = b.Frame, Members = b.Members, Cases = b.Cases, Loads = b.Loads } == b;

    private static bool AreAlike(Frame a, Frame b)
    {
        return Same(a.Nodes, b.Nodes, (x, y) => LieAlike(x.At, y.At) && x with { At = y.At } == y)
            && Same(a.Joints, b.Joints, (x, y) => LieAlike(x.At, y.At) && x with { At = y.At } == y)
            && Same(a.Bars, b.Bars, (x, y) =>
                Same(x.Nodes, y.Nodes) && Same(x.Hinges, y.Hinges) && x with { Nodes = y.Nodes, Hinges = y.Hinges } == y)
            && a with { Nodes = b.Nodes, Joints = b.Joints, Bars = b.Bars } == b;

        bool LieAlike(Vec3 x, Vec3 y) => ExactDifference(x, a.Nodes[0].At) == ExactDifference(y, b.Nodes[0].At);
    }

    private static bool AreAlike(FrameMember a, FrameMember b) =>
        AreAlike(a.Design, b.Design) && Same(a.JumpsMm, b.JumpsMm) && Same(a.Bearings, b.Bearings, AreAlike)
        && a with { Design = b.Design, JumpsMm = b.JumpsMm, Bearings = b.Bearings } == b;

    private static bool AreAlike(MemberDesign a, MemberDesign b) => Same(a.Supports, b.Supports) && a with { Supports = b.Supports } == b;

    private static bool AreAlike(FrameBearing a, FrameBearing b) =>
        Same(a.Bearing.ForcesN, b.Bearing.ForcesN) && a with { Bearing = a.Bearing with { ForcesN = b.Bearing.ForcesN } } == b;

    /// <summary>The rounded difference and what the rounding lost (Knuth's two-sum).</summary>
    private static (Vec3 Rounded, Vec3 Lost) ExactDifference(Vec3 point, Vec3 origin)
    {
        var rounded = point - origin;
        var taken = point - rounded;
        return (rounded, point - (rounded + taken) + (taken - origin));
    }

    private static bool Same<T>(IReadOnlyList<T> a, IReadOnlyList<T> b, Func<T, T, bool>? areAlike = null)
    {
        var i = 0;
        while (i < a.Count && i < b.Count && (areAlike?.Invoke(a[i], b[i]) ?? EqualityComparer<T>.Default.Equals(a[i], b[i])))
        {
            i++;
        }

        return i == a.Count && i == b.Count;
    }
}
