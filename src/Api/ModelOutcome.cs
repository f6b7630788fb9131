namespace IfcTimberCheck;

/// <summary>The outcome for a whole model. Its number is the exit code of the command line.</summary>
public enum ModelOutcome
{
    /// <summary>Something was checked, and everything in scope passes without a guess.</summary>
    Pass = 0,

    /// <summary>An element fails, provisionally or not, or a finding is an error. What the basis accepts does not count.</summary>
    Fail = 1,

    /// <summary>Nothing fails, but a result is provisional or missing, or the model holds no timber.</summary>
    Unsettled = 3,
}
