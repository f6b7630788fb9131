namespace IfcTimberCheck;

/// <summary>The outcome for one element.</summary>
public enum Status
{
    /// <summary>Every check is met, and nothing that could be unsafe was guessed.</summary>
    Pass,

    /// <summary>A check is not met, whatever the guesses.</summary>
    Fail,

    /// <summary>Every check that was made is met, but the result rests on a guess or a check is missing.</summary>
    ProvisionalPass,

    /// <summary>A check is not met under the assumptions made.</summary>
    ProvisionalFail,

    /// <summary>In scope, but without a result.</summary>
    NotChecked,

    /// <summary>Timber that is not structure.</summary>
    Excluded,
}
