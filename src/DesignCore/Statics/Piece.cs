using System.Runtime.CompilerServices;
using IfcTimberCheck.DesignCore.Actions;

namespace IfcTimberCheck.DesignCore.Statics;

/// <summary>A load in the bar's axes, placed from the start of its piece: N/mm, or N where the stretch is a point.</summary>
/// <param name="RiseOrMoment">How a line load grows with each millimetre, or the moment of a point load.</param>
internal readonly record struct PieceLoad(double FromMm, double ToMm, Vec3 Force, Vec3 RiseOrMoment);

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
        var load = default(LoadIntegrals);
        Integrate(ref load, lengthMm, Side.After);
        var (vy, mz) = Bend(stiffness.EIz, turn.Y, offset.Y, load.Moment.Y, load.Slope.Y, load.Deflection.Y);
        var (vz, my) = Bend(stiffness.EIy, turn.Z, offset.Z, load.Moment.Z, load.Slope.Z, load.Deflection.Z);
        var n = (stiffness.EA * offset.X + load.Moment.X) / lengthMm;
        start = new(n, vy, vz, (stiffness.GIt * (ends[9] - ends[3]) + load.Twist) / lengthMm, my, mz);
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
        var load = default(LoadIntegrals);
        Integrate(ref load, xMm, side);
        return new(
            start.N - load.Force.X,
            start.Vy + load.Force.Y,
            start.Vz + load.Force.Z,
            start.Mt - load.Couple.X,
            start.My + start.Vz * xMm + load.Moment.Z + load.Couple.Z,
            start.Mz + start.Vy * xMm + load.Moment.Y + load.Couple.Y);
    }

    public Vec3 DisplacementAt(double xMm)
    {
        var (load, stiffness) = (default(LoadIntegrals), model.Stiffness);
        Integrate(ref load, xMm, Side.After);
        return startShift + startSlope * xMm + new Vec3(
            (start.N * xMm - load.Moment.X) / stiffness.EA,
            Deflect(xMm, stiffness.EIz, start.Vy, start.Mz, load.Moment.Y, load.Deflection.Y),
            Deflect(xMm, stiffness.EIy, start.Vz, start.My, load.Moment.Z, load.Deflection.Z));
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

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Integrate(ref LoadIntegrals sum, double xMm, Side side)
    {
        var reach = side == Side.After ? BarLine.SamePlaceMm : -BarLine.SamePlaceMm;
        foreach (ref readonly var load in (ReadOnlySpan<PieceLoad>)loads)
        {
            if (load.FromMm == load.ToMm ? xMm + reach >= load.FromMm : xMm > load.FromMm)
            {
                sum.Add(load, xMm);
            }
        }
    }
}
