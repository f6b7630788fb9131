namespace IfcTimberCheck;

/// <summary>The language of what people read. Ids and JSON keys are the same in both.</summary>
public enum Language
{
    /// <summary>English.</summary>
    English,

    /// <summary>German, in the trade's own terms.</summary>
    German,
}
