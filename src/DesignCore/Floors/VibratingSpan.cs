using IfcTimberCheck.DesignCore.Checks;

namespace IfcTimberCheck.DesignCore.Floors;

/// <summary>The rules of EN 1995-1-1 7.3.3 for the longest span of a joist.</summary>
/// <param name="ContinuousHz">The frequency of the whole beam, where it is more than one span.</param>
internal sealed record VibratingSpan(Floor Floor, VibratingPart Span, double StiffnessNmm2, double DeckNmm, double? ContinuousHz)
{
    private const double TestForceN = 1000;
    private const double HighestModeHz = 40;

    // Figure 7.2: the limits a and b go together.
    private static readonly (double A, double B)[] Limits = [(0.5, 150), (1, 120), (2, 80), (4, 50)];

    public Term Frequency(Working w) => w.Let("f_lim", Floor.LeastFrequencyHz, Unit.Hertz) / FirstFrequency(w);

    // Unconfirmed: b_ef, which the standard leaves to the designer, is the usual German one for a plate with a weak direction.
    public Term Stiffness(Working w)
    {
        var bare = w.Let("F", TestForceN, Unit.KN) * Term.Pow(Length(w), 3) / (48 * Joist(w));
        var sharing = Floor.SpacingMm is null ? 1 : Term.Max(1, w.Let("b_ef", Term.Min(
            Length(w) / 1.1 / Term.Pow(Orthotropy(w), 0.25), Floor.WidthMm ?? Span.LengthMm), Unit.Mm) / Spacing(w));
        return w.Let("w", bare / sharing, Unit.Mm) / w.Let("a", Floor.LimitMm, Unit.Mm);
    }

    /// <summary>It changes steadily with the floor's width, so an unknown width is the worse of a narrow and a wide one.</summary>
    public Term Velocity(Working w)
    {
        var (narrowMm, wideMm) = (Span.LengthMm / 2, 4 * Span.LengthMm);
        var widthMm = Floor.WidthMm ?? (Response(Working.Silent, narrowMm) > Response(Working.Silent, wideMm) ? narrowMm : wideMm);
        var limit = Term.Pow(w.Let("b_v", VelocityBase()), FirstFrequency(w) * w.Let("zeta", Floor.Damping) - 1);
        return Response(w, widthMm) / w.Let("v_lim", limit, Unit.ImpulseVelocity);
    }

    private Term Response(Working w, double widthMm)
    {
        var width = w.Let("B", widthMm, Unit.Mm);
        var higher = Term.Max(0, Term.Square(HighestModeHz / FirstFrequency(w)) - 1);
        var modes = w.Let("n_40", Term.Pow(higher * Term.Pow(width / Length(w), 4) * Orthotropy(w), 0.25), source: "(7.7)");
        var massKg = 1000 * Mass(w) / Spacing(w) * width * Length(w);
        return w.Let("v", 4 * (0.4 + 0.6 * modes) / (massKg + 200), Unit.ImpulseVelocity, "(7.6)");
    }

    private Term FirstFrequency(Working w)
    {
        var single = Math.PI / (2 * Term.Square(Length(w))) * Term.Sqrt(Joist(w) / Mass(w));
        return w.Let("f_1", ContinuousHz is { } hz ? w.Let("k_f", hz / single.Value) * single : single, Unit.Hertz);
    }

    private double VelocityBase()
    {
        var next = Math.Max(1, Array.FindIndex(Limits, limit => limit.A >= Floor.LimitMm));
        var (from, to) = (Limits[next - 1], Limits[next]);
        return Linear.At(from.B, to.B, Math.Clamp((Floor.LimitMm - from.A) / (to.A - from.A), 0, 1));
    }

    private Term Orthotropy(Working w) => Joist(w) / Spacing(w) / w.Let("EI_b", DeckNmm, Unit.KNm2PerM);

    private Term Length(Working w) => w.Let("l", Span.LengthMm, Unit.Mm);

    // A joist by itself has no spacing: it shares no load and is taken to carry a metre of floor.
    private Term Spacing(Working w) => w.Let("e", Floor.SpacingMm ?? 1000, Unit.Mm);

    private Term Joist(Working w) => w.Let("EI", StiffnessNmm2, Unit.KNm2);

    private Term Mass(Working w) => w.Let("m", Span.Mass, Unit.KgPerM);
}
