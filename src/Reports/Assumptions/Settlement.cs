namespace IfcTimberCheck.Reports.Assumptions;

/// <summary>What would settle an assumption at one element: lines of basis, advice, or both.</summary>
internal sealed record Settlement(Text? Advice)
{
    /// <summary>The assumption comes from another member, and goes when that one's does.</summary>
    public static readonly Settlement Elsewhere = new(new Text(
        "It comes from a member that this one carries or acts together with, and goes once it is settled there.",
        "Sie stammt von einem getragenen oder mitwirkenden Bauteil und entfällt, sobald sie dort geklärt ist."));

    /// <summary>Whole lines, with any <c>match</c> that they need.</summary>
    public string? Lines { get; init; }

    /// <summary>The list of the basis that takes the <see cref="Entries"/>.</summary>
    public string? List { get; init; }

    /// <summary>Each lacks its <c>match</c>, so that members with like entries can share one.</summary>
    public IReadOnlyList<string> Entries { get; init; } = [];

    public static implicit operator Settlement(Text advice) => new(advice);

    public static Settlement Rule(string setting, Text? advice = null) => new(advice) { List = "elements", Entries = [setting] };

    public static Settlement Loads(params string[] loads) => new(Advice: null) { List = "loads", Entries = loads };
}
