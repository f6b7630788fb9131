using IfcTimberCheck.Checker.LoadPath;
using IfcTimberCheck.Checker.Results;
using IfcTimberCheck.DesignCore.Clt;

namespace IfcTimberCheck.Checker.Panels;

/// <summary>The words for what has to be assumed about solid timber panels.</summary>
internal static class PanelGuesses
{
    public static readonly Assumption HeadHeld = new(AssumptionKind.Restraint, new(
        "Nothing rests on the wall; its head is assumed to be held sideways.",
        "Auf der Wand liegt nichts auf; ihr Kopf gilt als seitlich gehalten."));

    public static readonly Assumption Idle = new(AssumptionKind.MissingLoad, new(
        "It lies under a solid timber slab that is taken to span past it, and gets no load from it.",
        "Es liegt unter einer Massivholzplatte, die rechnerisch an ihm vorbei spannt, und erhält von ihr keine Last."));

    public static readonly Assumption WholeFace = new(AssumptionKind.Loads, new(
        "A load with 'from' or 'to' was put on the whole panel.", "Eine Last mit 'from' oder 'to' wurde auf der ganzen Platte angesetzt."));

    public static Assumption SpanDirection(Part slab, Vec3 span) => new(
        AssumptionKind.Support,
        new("The slab is assumed to span, and its outer layers to run, the shortest way between its supports.",
            "Die Platte spannt annahmegemäß in der kürzesten Richtung zwischen ihren Auflagern, und ihre Decklagen laufen ebenso."),
        Settling.Rule(slab, FormattableString.Invariant(
            $"span_direction: {Math.Round(double.RadiansToDegrees(Math.Atan2(span.Y, span.X)) + 360, 1) % 180:0.#} deg")));

    public static Assumption Layers(Part panel, Layup layup) => new(
        AssumptionKind.StrengthClass,
        Text.Of(
            $"The model does not give the panel's layers; {layup} was assumed.",
                $"Das Modell nennt den Lagenaufbau nicht; {layup} wurde angenommen."),
        Settling.Rule(panel, $"layers: {layup}"));

    public static Assumption Upright(Part wall, Layup layup) => new(
        AssumptionKind.StrengthClass,
        new("The wall's outer layers are assumed to run upright.", "Die Decklagen der Wand laufen annahmegemäß lotrecht."),
        Settling.Rule(wall, $"layers: {layup}"));
}
