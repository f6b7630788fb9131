namespace IfcTimberCheck;

/// <summary>What a check takes beside the model. Immutable, so that one instance can serve many checks.</summary>
public sealed class CheckOptions
{
    /// <summary>The design basis, in YAML: annex, strength classes, loads. Without one, typical loads are assumed.</summary>
    public InputSource? Basis { get; init; }

    /// <summary>A table of internal forces from another program, as CSV or XLSX.</summary>
    public InputSource? Forces { get; init; }

    /// <summary>The language of the result's messages and of its outputs. English by default.</summary>
    public Language Language { get; init; }

    /// <summary>Is told each step.</summary>
    internal Action<Text>? Log { get; init; }

    /// <summary>False where it is known that only results.json and the checked IFC will be written.</summary>
    internal bool KeepsSketches { get; init; } = true;
}
