namespace IfcTimberCheck.Checker.LoadPath;

/// <summary>Finds what weighs on a member outside the take-down: a wall, a steel beam, a post that stands on the deck beside it.</summary>
internal static class UnknownLoads
{
    private const double DeckSpreadMm = 700;

    public static bool StandOn(Member member, Structure structure) =>
        structure.Near(member.Bounds.Grow(member.Cover is null ? Structure.DefaultToleranceMm : DeckSpreadMm)).Exists(other => other switch
        {
            Member timber => member.Cover is { Deck.Panel: null } cover && timber.Supports.Exists(support => support.On == cover.Deck),
            Bearer { Panel: { } panel } when member.Cover?.Deck.Panel is not null || panel.Carriers.Contains(member) => false,
            Bearer { CanCarry: true } bearer when bearer != member.Covers.Left?.Deck && bearer != member.Covers.Right?.Deck =>
                IsOnTop(bearer, member),
            _ => false,
        });

    private static bool IsOnTop(Bearer bearer, Member member)
    {
        if (member.IsUpright)
        {
            return member.Carried.Count == 0 && bearer.Contains(member.End + Vec3.UnitZ * 5)
                && !bearer.Contains(member.At(member.LengthMm / 2));
        }

        var top = member.Bounds.Max.Z;
        var deckTop = member.IsLevel && member.Cover is { } cover ? Math.Max(top, cover.Deck.Bounds.Max.Z) : top;
        return member.IsLevel && !bearer.IsDeck && bearer.Bounds.Min.Z > top - member.HeightMm / 2
            && bearer.Crossings(member.Lane(0, member.DepthBelowAxisMm + deckTop - top + 10), member.Axes.X).Any(stretch =>
                member.Clamp(stretch.ToMm) - member.Clamp(stretch.FromMm) > 10
                && !member.Supports.Exists(support =>
                    support.On is Bearer && support.DistanceTo((stretch.FromMm + stretch.ToMm) / 2) < member.HeightMm));
    }
}
