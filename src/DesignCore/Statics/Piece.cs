using System.Runtime.CompilerServices;
using IfcTimberCheck.DesignCore.Actions;

namespace IfcTimberCheck.DesignCore.Statics;

/// <summary>A load in the bar's axes, placed from the start of its piece: N/mm, or N where the stretch is a point.</summary>
/// <param name="RiseOrMoment">How a line load grows with each millimetre, or the moment of a point load.</param>
internal readonly record struct PieceLoad(double FromMm, double ToMm, Vec3 Force, Vec3 RiseOrMoment)
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool BeginsBefore(double xMm, Side side) => FromMm == ToMm ? BarLine.Nudged(xMm, side) >= FromMm : xMm > FromMm;
}

/// <summary>
/// A bar between two neighbouring nodes, with its loads, integrated exactly from its start. The stiffness matrix, the fixed-end
/// forces and the results all come from these equations. End values are six at the start and six at the end, ordered as in a link.
/// </summary>
internal readonly struct Piece
{
    public const int Freedoms = 12;

    private readonly PieceModel model;
    private readonly PieceLoad[] loads;
    private readonly Vec3 startShift;
    private readonly Vec3 startSlope;
    private readonly SectionForces start;

    /// <param name="ends">The displacements and rotations of both ends.</param>
    public Piece(PieceModel model, PieceLoad[] loads, ReadOnlySpan<double> ends)
    {
        (this.model, this.loads) = (model, loads);
        var (stiffness, lengthMm) = model;
        startShift = new(ends[0], ends[1], ends[2]);

        // A rotation about +Z raises y along the bar; one about +Y lowers z.
        startSlope = new(0, ends[5], -ends[4]);
        var turn = new Vec3(0, ends[11], -ends[10]) - startSlope;
        var offset = new Vec3(ends[6], ends[7], ends[8]) - startShift - startSlope * lengthMm;
        var (moment, slope, deflection, twist) = (Vec3.Zero, Vec3.Zero, Vec3.Zero, 0.0);
        foreach (ref readonly var load in (ReadOnlySpan<PieceLoad>)loads)
        {
            if (load.BeginsBefore(lengthMm, Side.After))
            {
                var own = new LoadIntegrals(in load, lengthMm);
                moment = own.AddMoment(moment);
                slope = own.AddSlope(slope);
                deflection = own.AddDeflection(deflection);
                twist = own.AddTwist(twist);
            }
        }

        var (vy, mz) = Bend(stiffness.EIz, turn.Y, offset.Y, moment.Y, slope.Y, deflection.Y);
        var (vz, my) = Bend(stiffness.EIy, turn.Z, offset.Z, moment.Z, slope.Z, deflection.Z);
        var n = (stiffness.EA * offset.X + moment.X) / lengthMm;
        start = new(n, vy, vz, (stiffness.GIt * (ends[9] - ends[3]) + twist) / lengthMm, my, mz);
    }

    /// <summary>The displacements of ends that do not move.</summary>
    public static ReadOnlySpan<double> Held => [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0];

    /// <summary>Without loads, a piece bends to a cubic.</summary>
    public PieceShape Shape => new(
        startSlope - new Vec3(0, start.Vy, start.Vz) / model.Stiffness.GAs,
        startSlope - new Vec3(0, start.Vy, start.Vz) / model.Stiffness.GAs + model.LengthMm * new Vec3(
            0,
            (start.Mz + start.Vy * model.LengthMm / 2) / model.Stiffness.EIz,
            (start.My + start.Vz * model.LengthMm / 2) / model.Stiffness.EIy),
        (DisplacementAt(model.LengthMm) - startShift) / model.LengthMm);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public SectionForces ForcesAt(double xMm, Side side)
    {
        var (force, moment, couple) = (Vec3.Zero, Vec3.Zero, Vec3.Zero);
        foreach (ref readonly var load in (ReadOnlySpan<PieceLoad>)loads)
        {
            if (load.BeginsBefore(xMm, side))
            {
                var own = new LoadIntegrals(in load, xMm);
                force = own.AddForce(force);
                moment = own.AddMoment(moment);
                couple = own.AddCouple(couple);
            }
        }

        return new(
            start.N - force.X,
            start.Vy + force.Y,
            start.Vz + force.Z,
            start.Mt - couple.X,
            start.My + start.Vz * xMm + moment.Z + couple.Z,
            start.Mz + start.Vy * xMm + moment.Y + couple.Y);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vec3 DisplacementAt(double xMm)
    {
        var (moment, deflection) = (Vec3.Zero, Vec3.Zero);
        foreach (ref readonly var load in (ReadOnlySpan<PieceLoad>)loads)
        {
            if (load.BeginsBefore(xMm, Side.After))
            {
                var own = new LoadIntegrals(in load, xMm);
                moment = own.AddMoment(moment);
                deflection = own.AddDeflection(deflection);
            }
        }

        var stiffness = model.Stiffness;
        return startShift + startSlope * xMm + new Vec3(
            (start.N * xMm - moment.X) / stiffness.EA,
            Deflect(xMm, stiffness.EIz, start.Vy, start.Mz, moment.Y, deflection.Y),
            Deflect(xMm, stiffness.EIy, start.Vz, start.My, moment.Z, deflection.Z));
    }

    /// <summary>The forces and moments that the two nodes put on the piece.</summary>
    public void WriteEndForces(Span<double> f)
    {
        var end = ForcesAt(model.LengthMm, Side.After);
        (f[0], f[1], f[2], f[3], f[4], f[5]) = (-start.N, start.Vy, start.Vz, -start.Mt, start.My, -start.Mz);
        (f[6], f[7], f[8], f[9], f[10], f[11]) = (end.N, -end.Vy, -end.Vz, end.Mt, -end.My, end.Mz);
    }

    /// <summary>The shear force and moment at the start that give the far end its turn and its offset from the start's tangent.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private (double Shear, double Moment) Bend(double ei, double turn, double offset, double moment, double slope, double deflection)
    {
        var (l, softness) = (model.LengthMm, ei / model.Stiffness.GAs);
        var a = ei * turn - slope;
        var b = ei * offset - deflection + softness * moment;
        var shear = (a * l / 2 - b) / (l * l * l / 12 + softness * l);
        return (shear, a / l - shear * l / 2);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double Deflect(double x, double ei, double startShear, double startMoment, double moment, double deflection) =>
        (startMoment * x * x / 2 + startShear * x * x * x / 6 + deflection) / ei - (startShear * x + moment) / model.Stiffness.GAs;
}
