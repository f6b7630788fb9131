using IfcTimberCheck.DesignCore.Actions;
using IfcTimberCheck.DesignCore.Members;
using IfcTimberCheck.DesignCore.Statics;

namespace IfcTimberCheck.DesignCore.Frames;

/// <summary>How buckling in a frame is dealt with.</summary>
internal enum FrameTheory
{
    /// <summary>First order, and each member buckles between its supports.</summary>
    Braced,

    /// <summary>First order, with buckling lengths from the eigenvalues.</summary>
    BucklingLengths,

    /// <summary>Second order, with the imperfections of EN 1995-1-1 5.4.4.</summary>
    SecondOrder,
}

/// <summary>A contact on a member's side.</summary>
/// <param name="Holder">Its upward force is the pressure. Null where the bearing has its forces already, as under a load.</param>
internal sealed record FrameBearing(Bearing Bearing, Holder? Holder = null);

/// <summary>A bar that is verified. Its supports are wherever it is held across, be it by the ground or by other bars.</summary>
internal sealed record FrameMember(int Bar, MemberDesign Design)
{
    /// <summary>Where the section changes at once. Nodes and point loads are found without being named.</summary>
    public IReadOnlyList<double> JumpsMm { get; init; } = [];

    public IReadOnlyList<FrameBearing> Bearings { get; init; } = [];
}

/// <summary>Anything from one beam to a roof, with its characteristic loads.</summary>
/// <param name="Frame">With mean stiffnesses, and K_ser in the springs of joints and bar ends.</param>
/// <param name="Members">At least one. The other bars creep as the first of them does, unless they are steel.</param>
/// <param name="Loads">For each of the cases.</param>
internal sealed record FrameDesign(
    Frame Frame, IReadOnlyList<FrameMember> Members, IReadOnlyList<LoadCase> Cases, IReadOnlyList<IReadOnlyList<BarLoad>> Loads)
{
    public FrameTheory Theory { get; init; }

    /// <param name="factorised">A solver that exists already, and is used if it is for this very frame.</param>
    public FrameAnalysis Analyse(FrameSolver? factorised = null) => new(this, factorised);
}
