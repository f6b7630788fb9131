namespace IfcTimberCheck.DesignCore.Statics;

/// <summary>What holds a node: one of the frame's joints, or else the node's own support.</summary>
internal readonly record struct Holder(int? Joint, int Node)
{
    /// <summary>The force that it puts on the node.</summary>
    public Vec3 ForceIn(FrameSolution solution) => Joint is { } joint ? solution.ForceIn(joint) : solution.ReactionAt(Node);

    public Vec3 MomentIn(FrameSolution solution) => Joint is { } joint ? solution.MomentIn(joint) : solution.ReactionMomentAt(Node);
}
