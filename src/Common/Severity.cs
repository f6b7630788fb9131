namespace IfcTimberCheck;

/// <summary>The weight of a finding.</summary>
public enum Severity
{
    /// <summary>Worth knowing.</summary>
    Info,

    /// <summary>Should be looked at.</summary>
    Warning,

    /// <summary>Must be mended; the run exits with 1.</summary>
    Error,
}
