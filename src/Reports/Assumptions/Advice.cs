using IfcTimberCheck.Checker.Forces;
using IfcTimberCheck.Checker.LoadPath;
using IfcTimberCheck.Checker.Loads;
using IfcTimberCheck.Checker.Loads.Weather;
using IfcTimberCheck.Checker.Panels;
using IfcTimberCheck.Checker.Results;
using IfcTimberCheck.Checker.Stability;
using IfcTimberCheck.DesignCore.Joints.Fire;

namespace IfcTimberCheck.Reports.Assumptions;

/// <summary>What to do about an assumption that lines of basis do not settle, or not by themselves.</summary>
internal static class Advice
{
    public static readonly Text ByHand = new(
        "No line of basis settles this. Check it by hand; the result here stays provisional.",
        "Keine Zeile der Grundlage klärt das. Bitte von Hand nachweisen; das Ergebnis hier bleibt vorläufig.");

    public static readonly Text AllLoads = new(
        "Once the basis has any load, none is assumed. Copy the lines of all typical loads, each once.",
        "Sobald die Grundlage eine Last enthält, wird keine mehr angenommen. Die Zeilen aller üblichen Lasten je einmal übernehmen.");

    public static readonly Text Ridge = new(
        "If the ridge is meant to carry the rafters, these lines make it a purlin. If it is a board, model it clear of walls and posts.",
        "Soll der First die Sparren tragen, machen ihn diese Zeilen zur Pfette. Eine Firstbohle ohne Wände und Stützen modellieren.");

    public static readonly Text StandsOnIt = new(
        "A wall, steel beam or post stands on it or on its deck. State that load on the member.",
        "Auf dem Bauteil oder seinem Belag steht eine Wand, ein Stahlträger oder eine Stütze. Diese Last am Bauteil angeben.");

    public static readonly Text BesideUnchecked = new(
        "It touches timber that has no result. That one's reason, under the problems, says what it lacks.",
        "Es berührt ein Holzbauteil ohne Nachweis. Dessen Begründung unter den Problemen nennt, was fehlt.");

    public static readonly Text Unreadable = new(
        "Export again so that every element has a readable solid: the findings name those that have none.",
        "Neu exportieren, sodass jedes Bauteil einen lesbaren Körper hat; die Befunde nennen die betroffenen.");

    public static readonly Text IntoSupports = new(
        "Add this support to the member's 'supports' in the basis, or model what holds it.",
        "Dieses Auflager in den 'supports' des Bauteils ergänzen oder modellieren, was es hält.");

    public static readonly Text ModelSupport = new(
        "Model the wall, beam or footing that it stands on.", "Die Wand, den Träger oder das Fundament darunter modellieren.");

    public static readonly Text ModelSeat = new(
        "Model the seat so that the two solids share a level face, or check the bearing by hand.",
        "Das Auflager mit einer gemeinsamen waagerechten Fläche modellieren oder die Pressung von Hand nachweisen.");

    public static readonly Text Investigated = new(
        "Use these lines only once your own investigation has proved the floor.",
        "Diese Zeilen erst verwenden, wenn eine eigene Untersuchung die Decke nachgewiesen hat.");

    public static readonly Text CutEdge = new(
        "Name the edge that is sawn across the grain: upper or lower.", "Den angeschnittenen Rand nennen: upper oder lower.");

    public static readonly Text Shorten = new(
        "Shorten these lengths to the distances between the beams that hold the post.",
        "Diese Längen auf die Abstände der haltenden Balken kürzen.");

    public static readonly Text IntoWallType = new(
        "Add this to the wall's type under 'stability.walls'. A product's declared values go into a 'catalogue' file.",
        "Dies im Wandtyp unter 'stability.walls' ergänzen. Die Kennwerte eines Produkts gehören in eine 'catalogue'-Datei.");

    public static readonly Text IntoDiaphragm = new(
        "Add this to its entry under 'stability.diaphragms'.", "Dies in seinem Eintrag unter 'stability.diaphragms' ergänzen.");

    public static readonly Text WallType = new(
        "Describe the wall under 'stability.walls', with the keys that the message names.",
        "Die Wand unter 'stability.walls' mit den in der Meldung genannten Schlüsseln beschreiben.");

    public static readonly Text JointByHand = new(
        "State what the message misses under 'joints' or 'fasteners', or change the joint. Otherwise design this part of it by hand.",
        "Was die Meldung vermisst, unter 'joints' oder 'fasteners' angeben oder die Verbindung ändern. Sonst von Hand bemessen.");

    public static readonly Text Forces = new(
        "Complete the forces table or the analysis model, with characteristic cases and their actions, or state the member's 'supports'.",
        "Schnittgrößentabelle oder Statikmodell um charakteristische Lastfälle samt Einwirkung ergänzen oder 'supports' angeben.");

    private static readonly Text Entry = new(
        "Correct that entry of the basis: 'at', 'from' and 'to' count from the member's start.",
        "Diesen Eintrag der Grundlage berichtigen: 'at', 'from' und 'to' zählen ab Bauteilanfang.");

    private static readonly Text IntoSite = new(
        "Add these keys to those that 'site' has already.", "Diese Schlüssel zu den vorhandenen unter 'site' hinzufügen.");

    private static readonly Text OnPanel = new(
        "Give a panel area loads over its whole face, or put the load on a member that rests on it.",
        "Einer Platte nur vollflächige Lasten geben oder die Last auf ein aufliegendes Bauteil setzen.");

    private static readonly Dictionary<Text, Text> ByMessage = new (Assumption Guess, Text Advice)[]
    {
        (Guesses.LoadBeyondEnd, Entry), (MemberLoads.StartsBeyondEnd, Entry), (StatedSupports.Unused, Entry),
        (PanelGuesses.WholeFace, OnPanel), (SolidPanel.NotApplied, OnPanel),
        (Guesses.MomentNotHandedOn, ByHand), (BracingWords.Offset, ByHand), (BracingWords.JointUnloaded, ByHand),
        (BracingWords.UnknownOnTop, ByHand), (BracingWords.FrameShares, ByHand),
        (SiteGuesses.NoRoof, new(
            "Put the name of the members that carry the roof into the match.", "Im match den Namen der dachtragenden Bauteile einsetzen.")),
        (Guesses.Pieces, new(
            "Export the member as one element, or model the fasteners of its splices.",
            "Das Bauteil als ein Element exportieren oder die Verbindungsmittel seiner Stöße modellieren.")),
        (Guesses.OddSection, new(
            "Describe that member with 'built_up' or 'declared', or export it as a solid rectangle.",
            "Diesen Stab mit 'built_up' oder 'declared' beschreiben oder als volles Rechteck exportieren.")),
        (Guesses.Unspaced, new(
            "Type the pair as a spaced column ('built_up' with 'shafts') in a case for calc.",
            "Das Stabpaar als Rahmenstab ('built_up' mit 'shafts') in einem Fall für calc eingeben.")),
        (Guesses.Bracing, new(
            "A brace in a wall is checked once 'site.wind' or 'stability.wind' is given. Type one in a roof as a 'bracing' case for calc.",
            "Eine Wandstrebe wird mit 'site.wind' oder 'stability.wind' nachgewiesen. Dachverbände als Fall 'bracing' für calc eingeben.")),
        (PanelGuesses.Idle, new(
            "If the slab spans onto it, state the slab's 'span_direction'. If not, state the member's own load by hand.",
            "Spannt die Platte darauf, ihre 'span_direction' angeben. Sonst die Last des Bauteils von Hand ermitteln.")),
        (BracingWords.Unstable, new(
            "Model the missing walls or braces, or state the sheathing of stud walls under 'stability.walls'.",
            "Die fehlenden Wände oder Streben modellieren oder die Beplankung der Ständerwände unter 'stability.walls' angeben.")),
        (BracingWords.MoreThanShown, new(
            "Make the export and the wall type agree on the number and thickness of the sheets.",
            "Export und Wandtyp in Anzahl und Dicke der Platten angleichen.")),
        (BracingWords.LeanedOn, new(
            "Type the frame with its share of the wind, from the table of the bracing, as a 'frame' case for calc.",
            "Den Rahmen mit seinem Windanteil aus der Tabelle der Aussteifung als Fall 'frame' für calc eingeben.")),
        (GivenDoubts.BesideGiven, new(
            "Give forces for all members of the system, or for none.",
            "Schnittgrößen für alle Stäbe des Systems vorgeben oder für keinen.")),
        (new(AssumptionKind.Method, GroupInFire.BoltsAssumed), new(
            "Add 'bolts_among_dowels: true' to 'fire' in the joint's rule under 'joints'.",
            "In der Regel der Verbindung unter 'joints' bei 'fire' 'bolts_among_dowels: true' ergänzen.")),
    }.ToDictionary(entry => entry.Guess.Message, entry => entry.Advice);

    /// <summary>Null where it depends on the element.</summary>
    public static Text? On(Assumption guess) => ByMessage.GetValueOrDefault(guess.Message)
        ?? (guess.BasisLines?.StartsWith("site:", StringComparison.Ordinal) == true ? IntoSite : null);
}
