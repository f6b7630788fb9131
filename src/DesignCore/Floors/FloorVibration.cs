using IfcTimberCheck.DesignCore.Actions;
using IfcTimberCheck.DesignCore.Checks;
using IfcTimberCheck.DesignCore.Members;

namespace IfcTimberCheck.DesignCore.Floors;

/// <summary>The vibration of a residential floor, EN 1995-1-1 7.3.3: frequency, stiffness and velocity.</summary>
internal static class FloorVibration
{
    public static readonly CheckKind Kind = new("vibration", new("Vibration", "Schwingung"));

    public const string FrequencyClause = "EN 1995-1-1 (7.5)";

    private const double GravityMmPerS2 = 9810;

    // A part that carries next to nothing still has a mass.
    private const double LeastMass = 1e-9;

    // OSB of 18 mm along its grain: about the least that a floor is ever decked with.
    private const double LightestDeckNmm = 4930.0 * 18 * 18 * 18 / 12;

    private static readonly Text Frequency = new("frequency", "Eigenfrequenz");
    private static readonly Text Stiffness = new("stiffness", "Steifigkeit");
    private static readonly Text Velocity = new("velocity", "Schwinggeschwindigkeit");

    private static readonly Text LightestDeck = new(
        "Vibration: no deck is stated, so it counts as no stiffer than 18 mm of OSB.",
        "Schwingung: Ohne Angabe zählt der Belag nicht steifer als 18 mm OSB.");

    public static readonly Text Investigation = new(
        "The floor's frequency is too low for 7.3.3. A special investigation may still prove it; 'vibration' sets the limit.",
        "Die Eigenfrequenz ist für 7.3.3 zu niedrig. Eine besondere Untersuchung kann genügen; 'vibration' legt die Grenze fest.");

    public static readonly SkippedCheck NeedsDeck = new(Kind, new(
        "the joists alone are too soft. State the boards and screed under 'vibration: {deck: ...}'.",
        "Die Balken allein sind zu weich. Bitte Schalung und Estrich unter 'vibration: {deck: ...}' angeben."));

    public static readonly SkippedCheck NeedsMass = new(Kind, new(
        "it turns on the floor's own weight, which is not stated.",
        "Es kommt auf das Eigengewicht der Decke an, das nicht angegeben ist."));

    /// <param name="stiffnessNmm2">The joist's EI with mean values.</param>
    public static Verdict Verify(Floor floor, MemberDesign member, MemberEffects effects, double stiffnessNmm2)
    {
        if (!floor.IsAskedFor && !effects.Cases.Any(load => load.Case.Action == ActionKind.ImposedA))
        {
            return Verdict.Empty;
        }

        var stretches = Stretch.Of(member);
        var parts = stretches.ConvertAll(part => new VibratingPart(part.LengthMm, MassOf(part, effects), part.IsCantilever));
        var main = parts.MaxBy(part => part.IsOverhang ? 0 : part.LengthMm);
        if (main.IsOverhang || floor.HasHinges)
        {
            return new(
                [], [new(Kind, new("7.3.3 has no rule for cantilevers or hinges.", "7.3.3 gilt nicht für Krag- und Gelenkträger."))]);
        }

        if (main.Mass <= LeastMass)
        {
            return new([], [NeedsMass]);
        }

        var frequencyHz = parts.Count > 1 ? NaturalFrequency.Hz(parts, stiffnessNmm2) : (double?)null;
        var span = new VibratingSpan(floor, main, stiffnessNmm2, floor.DeckStiffnessNmm ?? LightestDeckNmm, frequencyHz);
        var xMm = stretches[parts.IndexOf(main)].StartMm + main.LengthMm / 2;
        var frequency = new Check(Kind, FrequencyClause, span.Frequency) { Note = Frequency, XMm = xMm };
        var stiffness = new Check(Kind, "EN 1995-1-1 (7.3)", span.Stiffness) { Note = Stiffness, XMm = xMm };
        var velocity = new Check(Kind, "EN 1995-1-1 (7.4)", span.Velocity) { Note = Velocity, XMm = xMm };
        return Judge(floor, frequency, frequency.Fails ? [stiffness] : [stiffness, velocity]);
    }

    // A criterion that is missed only with a guessed input is left open, and is no alarm.
    private static Verdict Judge(Floor floor, Check frequency, List<Check> ofDeck)
    {
        var (lacksMass, isDeckGuessed) = (frequency.Fails && floor.IsMassGuessed, floor.DeckStiffnessNmm is null);
        var lacksDeck = isDeckGuessed && ofDeck.RemoveAll(check => check.Fails) > 0;
        return new(lacksMass ? ofDeck : [frequency, .. ofDeck], lacksMass ? [NeedsMass] : lacksDeck ? [NeedsDeck] : [])
        {
            Assumptions = frequency.Fails && !lacksMass && !ofDeck.Exists(check => check.Fails) ? [Investigation] : [],
            Warnings = isDeckGuessed ? [LightestDeck] : [],
        };
    }

    // The even mass that swings like the permanent loads, each of which shows as a fall of the shear force (7.3.3(3)).
    private static double MassOf(Stretch part, MemberEffects effects)
    {
        var ((first, last), stationsMm) = (part.StationsIn(effects.StationsMm), effects.StationsMm);
        var weightN = 0.0;
        foreach (var load in effects.Cases)
        {
            for (var i = first + 1; i <= last && load.Case.Action == ActionKind.Permanent; i++)
            {
                var mode = Math.Sin(Math.PI * ((stationsMm[i - 1] + stationsMm[i]) / 2 - part.StartMm) / part.LengthMm);
                weightN += part.IsCantilever ? 0 : (load.Forces[i - 1].Vz - load.Forces[i].Vz) * 2 * mode * mode;
            }

            // An overhang turns about its root, and its moment there tells how far out its weight lies.
            var rootNmm = load.Forces[part.Kind == StretchKind.FreeAtStart ? last : first].My;
            weightN += part.IsCantilever && load.Case.Action == ActionKind.Permanent ? -2 * rootNmm / part.LengthMm : 0;
        }

        return Math.Max(LeastMass, weightN / part.LengthMm / GravityMmPerS2);
    }
}
