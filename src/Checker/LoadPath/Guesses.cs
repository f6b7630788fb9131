using IfcTimberCheck.Checker.Basis;
using IfcTimberCheck.Checker.Results;

namespace IfcTimberCheck.Checker.LoadPath;

/// <summary>The words for what the load path has to assume.</summary>
internal static class Guesses
{
    public static readonly Assumption ServiceClass = new(
        AssumptionKind.ServiceClass,
        new(
            "Service class 2 is assumed for roof members, and 1 for all others.",
            "Für Dachbauteile ist Nutzungsklasse 2 angenommen, sonst 1."),
        "service_class: 1");

    public static readonly Assumption NothingThere = Support(
        "A support is assumed where the model shows nothing.", "Ein Auflager ist angenommen, wo das Modell nichts zeigt.");

    public static readonly Assumption Ground = Support(
        "The model ends at this member, which is assumed to lie on the ground.",
        "Das Modell endet bei diesem Bauteil; es liegt annahmegemäß auf dem Baugrund.");

    public static readonly Assumption Fastened = Support(
        "The member is assumed to be fastened to what it passes or touches.",
        "Das Bauteil ist annahmegemäß an dem befestigt, was es kreuzt oder berührt.");

    public static readonly Assumption Gap = Support(
        "A gap at an inner support is assumed to be packed.", "Eine Fuge an einem Innenauflager gilt als unterfüttert.");

    public static readonly Assumption Hinge = Support(
        "A splice away from a support is assumed to be a hinge that passes shear.",
        "Ein Stoß neben dem Auflager gilt als Querkraftgelenk.");

    public static readonly Assumption OnDeck = Support(
        "The member stands on a deck with no timber directly under it.", "Das Bauteil steht auf einem Belag ohne Holz direkt darunter.");

    public static readonly Assumption SupportsAbove = Support(
        "It carries a member whose supports are assumed.", "Es trägt ein Bauteil, dessen Auflager angenommen sind.");

    public static readonly Assumption RidgeBoard = new(AssumptionKind.StaticSystem, new(
        "The ridge is far too slender to carry the rafters, so they are taken as couples that lean against each other.",
        "Der First ist viel zu schlank, um die Sparren zu tragen; das Dach ist als Sparrendach angesetzt."));

    public static readonly Assumption Pieces = new(AssumptionKind.StaticSystem, new(
        "Like pieces that touch end to end are taken to be one member.", "Gleiche, aneinanderstoßende Stücke gelten als ein Bauteil."));

    public static readonly Assumption Lapped = Support(
        "Pieces that lap over a support are assumed to be fastened at the ends of the lap.",
        "Über dem Auflager überlappende Stücke gelten als an den Überkopplungsenden verbunden.");

    public static readonly Assumption MomentNotHandedOn = Support(
        "The moment of a fixed support is not handed on to the timber that gives it.",
        "Das Einspannmoment wird nicht an das stützende Holzbauteil weitergegeben.");

    public static readonly Assumption OddSection = new(AssumptionKind.StaticSystem, new(
        "A member of its system has a section that is not covered, and counts with its outline.",
        "Ein Stab seines Systems hat einen nicht erfassten Querschnitt und zählt mit seinem Umriss."));

    public static readonly Assumption HeadHeld = new(AssumptionKind.Restraint, new(
        "Nothing touches the head of the post; it is assumed to be held sideways.",
        "Am Stützenkopf schließt nichts an; er gilt als seitlich gehalten."));

    public static readonly Assumption HeldBetween = new(AssumptionKind.Restraint, new(
        "Noggings, beams or sheathing that touch the post are assumed to stop it buckling.",
        "Anschließende Riegel, Balken oder Beplankungen halten die Stütze annahmegemäß gegen Knicken."))
    { CouldExcuseFailure = false };

    public static readonly Assumption Decked = new(AssumptionKind.Restraint, new(
        "A deck is assumed to hold the upper edge sideways.", "Eine Schalung hält annahmegemäß den oberen Rand seitlich."))
    { CouldExcuseFailure = false };

    public static readonly Assumption RoofHolds = new(AssumptionKind.Restraint, new(
        "The roof is assumed to hold the frame out of its plane.", "Das Dach hält den Binder annahmegemäß aus seiner Ebene."))
    { CouldExcuseFailure = false };

    public static readonly Assumption Unspaced = new(AssumptionKind.Restraint, new(
        "Members that packs hold apart are checked singly, without their action as a spaced column.",
        "Stäbe mit Zwischenhölzern sind einzeln nachgewiesen, ohne ihre Wirkung als Rahmenstab."));

    public static readonly Assumption UnresolvedAbove = new(AssumptionKind.UnresolvedAbove, new(
        "It carries, or may carry, an element whose load is not known.",
        "Es trägt möglicherweise ein Bauteil, dessen Last nicht bekannt ist."));

    public static readonly Assumption NoImposedLoad = Missing(
        "A floor member has no imposed load.",
        "Einem Deckenbauteil fehlt die Nutzlast.");

    public static readonly Assumption NoWeather = Missing("A roof member lacks snow or wind.", "Einem Dachbauteil fehlt Schnee oder Wind.");

    public static readonly Assumption NoLoad = Missing(
        "A member carries nothing but timber.",
        "Ein Bauteil trägt nichts als Holzeigengewicht.");

    public static readonly Assumption Bracing = Missing(
        "A brace is checked for its own weight only, not for horizontal loads.",
        "Eine Strebe ist nur für ihr Eigengewicht nachgewiesen, nicht für Horizontallasten.");

    public static readonly Assumption LoadBeyondEnd = new(AssumptionKind.Loads, new(
        "A point load lies beyond the member's end, and was put at that end.",
        "Eine Einzellast liegt hinter dem Bauteilende und wurde dort angesetzt."));

    public static Assumption Bears(Part wall) => new(
        AssumptionKind.Support,
        new(
            "An inner support is a wall or slab that is not known to bear.",
            "Ein Innenauflager ist eine Wand oder Platte, von der nicht bekannt ist, ob sie trägt."),
        Rule(wall, "bearing: true"));

    public static Assumption TributaryWidth(Member member) => new(
        AssumptionKind.Loads,
        new("The loaded width is a guess: 1 m for a member by itself, and a wide gap beside a member is taken to be open.",
            "Die Lasteinzugsbreite ist geschätzt: 1 m bei einem einzelnen Bauteil; eine breite Lücke daneben gilt als offen."),
        Settling.Rule(member, "tributary_width: 1 m"));

    /// <summary>For the part and all of its type. What holds for one member alone goes into a <see cref="Settling.Rule"/>.</summary>
    public static string Rule(Part part, string setting) => $"elements:\n  - match: {MatchWriter.Like(part.Element)}\n    {setting}";

    /// <summary>What solving several members as one system rests on.</summary>
    public static IEnumerable<Assumption> OfFrame(List<Member> members)
    {
        if (members.Exists(member => member is { IsFramed: true, Role: Role.Rafter })
            && members.TrueForAll(member => member.Settings.LateralRestraint is null))
        {
            yield return RoofHolds;
        }

        if (members.Exists(member => MemberDesigns.WhyNotCheckable(member) is not null))
        {
            yield return OddSection;
        }
    }

    /// <summary>Notes on a member what the choice of its supports rests on.</summary>
    public static void AddForSupports(Member member)
    {
        string? settling = null;
        for (var i = 0; i < member.Supports.Count && !member.IsPacker; i++)
        {
            if (OfSupport(member, i) is { } guess)
            {
                member.Assumptions.Add(guess with { BasisLines = guess.BasisLines ?? (settling ??= Settling.Supports(member)) });
            }
        }
    }

    private static Assumption? OfSupport(Member member, int i)
    {
        // A bed is an inner support where the member would also span without it.
        var (support, all) = (member.Supports[i], member.Supports);
        var isInner = support.IsBed ? Supports.Hold(member, all.FindAll(other => !other.IsBed))
            : all.FindIndex(0, i, IsOuter) >= 0 && all.FindIndex(i + 1, IsOuter) >= 0;
        return support switch
        {
            { Stated.PassesMoment: true, On: Member, Pin: null } => MomentNotHandedOn,
            { Stated: not null } or { Pin: not null, IsSideBySide: false } => null,
            { Kind: ContactKind.Lapped } => Lapped,
            { Kind: ContactKind.Assumed } => NothingThere,
            { Kind: ContactKind.Ground } when !member.IsUpright => Ground,
            { Kind: ContactKind.Splice } => Hinge,
            { Kind: ContactKind.Beside } or { IsSideBySide: true } => Fastened,
            { Kind: ContactKind.RunsInto } when isInner => Fastened,
            { On: Bearer { IsDeck: true, IsKnownToBear: false } } => OnDeck,
            { On: Bearer { IsKnownToBear: false } wall } when isInner
                || (support.IsBed && member.Role != Role.Plate && member.Role != Role.Purlin) => Bears(wall),
            { GapMm: > 5 } when isInner => Gap,
            _ => null,
        };
    }

    private static bool IsOuter(Contact support) => support.Kind != ContactKind.Lapped;

    private static Assumption Support(string en, string de) => new(AssumptionKind.Support, new(en, de));

    private static Assumption Missing(string en, string de) => new(AssumptionKind.MissingLoad, new(en, de));
}
