using IfcTimberCheck.Checker.Basis;
using IfcTimberCheck.Checker.Loads;
using IfcTimberCheck.Checker.Results;
using IfcTimberCheck.DesignCore.Actions;

namespace IfcTimberCheck.Checker.LoadPath;

/// <summary>What is uncertain about the loads that reach a member.</summary>
internal static class Doubts
{
    /// <summary>A guess about a member's loads or supports is a guess about its reactions.</summary>
    public static IEnumerable<Assumption> HandedOnBy(Member carried) =>
        carried.Role == Role.Blocking ? [] : HandedOn(carried.Assumptions, isGirder: carried.Role == Role.Girder);

    public static List<Assumption> HandedOn(List<Assumption> guesses, bool isGirder = false) => Assumption.Distinct(guesses
        .FindAll(guess => guess.BearsOnForces && IsShared(guess) && (guess != Guesses.NoLoad || isGirder))
        .ConvertAll(OnCarrier));

    /// <summary>What a guess is called on the members below.</summary>
    public static Assumption OnCarrier(Assumption guess) =>
        guess.Kind is AssumptionKind.Support or AssumptionKind.StaticSystem ? Guesses.SupportsAbove : guess;

    /// <summary>The members of one system share their forces, and so the guesses behind them.</summary>
    public static List<Assumption> SharedBy(List<Member> members) =>
        Assumption.Distinct([.. members.SelectMany(member => member.Assumptions).Where(IsShared)]);

    /// <summary>The action that a role implies and that is not among those given.</summary>
    public static Assumption? MissingAction(Role role, List<ActionKind> actions)
    {
        var hasWeather = actions.Exists(action => action.IsSnow()) && actions.Contains(ActionKind.Wind);
        return role switch
        {
            Role.Joist when !hasWeather && !actions.Exists(action => action.IsImposed()) => Guesses.NoImposedLoad,
            Role.Rafter or Role.Hip or Role.Purlin when !hasWeather => Guesses.NoWeather,
            _ => null,
        };
    }

    /// <summary>Notes on a member the loads that it should have and has not.</summary>
    /// <param name="isLoaded">Its system has more to carry than the weight of timber.</param>
    public static void AddGaps(Member member, List<Load> all, bool isLoaded, MemberLoads loads, Structure structure, DesignBasis basis)
    {
        var missing = member.Role switch
        {
            Role.Brace => Guesses.Bracing,
            _ when !basis.HasLoads => null,
            Role.Girder or Role.Lintel or Role.Post or Role.Strut or Role.Collar or Role.Tie when !isLoaded => Guesses.NoLoad,
            _ => MissingAction(member.Role, all.ConvertAll(load => load.Action)),
        };
        var isAccountedFor = loads.HasStated(member, LoadShape.Line) || loads.HasStated(member, LoadShape.Point);
        member.Assumptions.AddIf(missing is not null, missing!);
        member.Assumptions.AddIf(!isAccountedFor && UnknownLoads.StandOn(member, structure), Guesses.UnresolvedAbove);
    }

    private static bool IsShared(Assumption guess) => guess != TypicalLoads.OwnWeightOnly && guess != Guesses.Bracing;
}
