namespace IfcTimberCheck.Checker.Results;

internal enum AssumptionKind
{
    Timber,
    StrengthClass,
    ServiceClass,
    Loads,

    /// <summary>An action that the member's role implies has not been given.</summary>
    MissingLoad,
    Support,
    Restraint,
    StaticSystem,

    /// <summary>Something that this element carries, or may carry, has no result.</summary>
    UnresolvedAbove,
    SkippedCheck,
    Method,
}

/// <summary>A guess that could be unsafe. Its words name no single element, so that like guesses can be counted together.</summary>
/// <param name="BasisLines">The YAML that would settle it, ready to copy into a basis.</param>
internal sealed record Assumption(AssumptionKind Kind, Text Message, string? BasisLines = null)
{
    /// <summary>False where the truth can only be worse than the guess, so that a failure stays a failure.</summary>
    public bool CouldExcuseFailure { get; init; } =
        Kind is not (AssumptionKind.MissingLoad or AssumptionKind.UnresolvedAbove or AssumptionKind.SkippedCheck);

    /// <summary>It is about loads or the static system, and so about whatever takes the element's forces.</summary>
    public bool BearsOnForces => Kind is AssumptionKind.Loads or AssumptionKind.MissingLoad or AssumptionKind.UnresolvedAbove
        or AssumptionKind.Support or AssumptionKind.StaticSystem;

    /// <summary>The first guess of each wording. An element has too few to be worth a set.</summary>
    public static List<Assumption> Distinct(IReadOnlyList<Assumption> guesses)
    {
        var kept = new List<Assumption>(Math.Min(guesses.Count, 8));
        for (var i = 0; i < guesses.Count; i++)
        {
            var (guess, at) = (guesses[i], 0);
            while (at < kept.Count && kept[at].Message != guess.Message)
            {
                at++;
            }

            if (at == kept.Count)
            {
                kept.Add(guess);
            }
        }

        return kept;
    }
}
