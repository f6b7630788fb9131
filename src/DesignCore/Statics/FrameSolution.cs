namespace IfcTimberCheck.DesignCore.Statics;

/// <summary>The frame under one list of loads. All vectors are global.</summary>
internal sealed class FrameSolution
{
    private readonly Mesh mesh;
    private readonly double[] x;
    private readonly Piece[] pieces;
    private readonly Spring[] springs;

    public FrameSolution(Mesh mesh, PieceLoad[][] loads, double[] x, Piece[] pieces, Spring[] springs)
    {
        Loads = loads;
        (this.mesh, this.x, this.pieces, this.springs, Bars) = (mesh, x, pieces, springs, new SolvedBar[mesh.Lines.Length]);
        for (var b = 0; b < Bars.Length; b++)
        {
            Bars[b] = new(mesh.Lines[b], pieces, mesh.FirstPiece[b]);
        }
    }

    public SolvedBar[] Bars { get; }

    public Mesh Mesh => mesh;

    public BarLine[] Lines => mesh.Lines;

    /// <summary>On each piece.</summary>
    public PieceLoad[][] Loads { get; }

    /// <summary>Of each node's support, and then of each joint. Many solutions are asked only for deflections.</summary>
    private (Vec3 Force, Vec3 Moment)[] Held => field ??= SumHeld();

    /// <summary>The force of the node's own support on the structure. Joints to the ground are not in it.</summary>
    public Vec3 ReactionAt(int node) => Held[node].Force;

    public Vec3 ReactionMomentAt(int node) => Held[node].Moment;

    /// <summary>What B exerts on A.</summary>
    public Vec3 ForceIn(int joint) => Held[mesh.Frame.Nodes.Count + joint].Force;

    /// <summary>What B exerts on A, about the joint's point.</summary>
    public Vec3 MomentIn(int joint) => Held[mesh.Frame.Nodes.Count + joint].Moment;

    public Vec3 DisplacementOf(int node) => mesh.Unknowns.DisplacementOf(node, x);

    // The reactions are summed from the forces in pieces and joints, so that a balance of loads tests the solution.
    private (Vec3, Vec3)[] SumHeld()
    {
        var sums = new (Vec3, Vec3)[mesh.Frame.Nodes.Count + mesh.Frame.Joints.Count];
        for (var b = 0; b < Bars.Length; b++)
        {
            AddEndForces(b, sums);
        }

        foreach (var spring in springs)
        {
            if (spring.Joint is { } index)
            {
                AddJointForce(index, spring, sums);
            }
        }

        return sums;
    }

    private void AddEndForces(int bar, (Vec3, Vec3)[] sums)
    {
        Span<double> f = stackalloc double[Piece.Freedoms];
        var nodes = mesh.Frame.Bars[bar].Nodes;
        for (var i = 0; i < mesh.Lines[bar].PieceCount; i++)
        {
            ref readonly var axes = ref mesh.Lines[bar].AxesOf(i);
            pieces[mesh.FirstPiece[bar] + i].WriteEndForces(f);
            Add(ref sums[nodes[i]], axes.ToGlobal(new(f[0], f[1], f[2])), axes.ToGlobal(new(f[3], f[4], f[5])));
            Add(ref sums[nodes[i + 1]], axes.ToGlobal(new(f[6], f[7], f[8])), axes.ToGlobal(new(f[9], f[10], f[11])));
        }
    }

    private void AddJointForce(int index, Spring spring, (Vec3, Vec3)[] sums)
    {
        var (joint, nodes) = (mesh.Frame.Joints[index], mesh.Frame.Nodes);
        var value = Link.Direction(joint.Axes, spring.Freedom) * -spring.ForceUnder(x);
        var (force, moment) = spring.Freedom < 3 ? (value, Vec3.Zero) : (Vec3.Zero, value);
        Add(ref sums[nodes.Count + index], force, moment);
        Add(ref sums[joint.A], -force, -moment - (joint.At - nodes[joint.A].At).Cross(force));
        if (joint.B is { } other)
        {
            Add(ref sums[other], force, moment + (joint.At - nodes[other].At).Cross(force));
        }
    }

    private static void Add(ref (Vec3 Force, Vec3 Moment) sum, Vec3 force, Vec3 moment) => sum = (sum.Force + force, sum.Moment + moment);
}
