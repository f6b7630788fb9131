namespace IfcTimberCheck.DesignCore.Floors;

/// <summary>The floor that a joist is part of, as far as its vibration goes.</summary>
internal sealed record Floor
{
    /// <summary>From one joist to the next; null where it is not known.</summary>
    public double? SpacingMm { get; init; }

    /// <summary>The check is made under any use, and not only under the imposed load of dwellings.</summary>
    public bool IsAskedFor { get; init; }

    /// <summary>Hinges lower the frequency in a way that the method does not cover.</summary>
    public bool HasHinges { get; init; }

    /// <summary>The floor's weight is a typical one, which decides nothing.</summary>
    public bool IsMassGuessed { get; init; }

    /// <summary>The bending stiffness of boards and screed across the joists, in Nmm² for each mm of span.</summary>
    public double? DeckStiffnessNmm { get; init; }

    /// <summary>Across the joists.</summary>
    public double? WidthMm { get; init; }

    public double LeastFrequencyHz { get; init; } = 8;

    /// <summary>The limit a of (7.3): the deflection under 1 kN.</summary>
    public double LimitMm { get; init; } = 1.5;

    /// <summary>The modal damping ratio of 7.3.1(3).</summary>
    public double Damping { get; init; } = 0.01;
}
