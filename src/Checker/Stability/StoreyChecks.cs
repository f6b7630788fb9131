using IfcTimberCheck.Checker.Basis;
using IfcTimberCheck.Checker.LoadPath;
using IfcTimberCheck.Checker.Loads.Weather;
using IfcTimberCheck.Checker.Results;
using IfcTimberCheck.DesignCore.Bracing;

namespace IfcTimberCheck.Checker.Stability;

/// <summary>Enters the outcome of each wall, brace and frame of a building in the results.</summary>
internal sealed class StoreyChecks(Structure structure, DesignBasis basis, Block block, StoreyLoads loads, TakeDown takeDown, Ledger ledger)
{
    /// <summary>A frame's share of the storey's load below which it counts as idle.</summary>
    private const double IdleShare = 0.01;

    private readonly PanelChecks panels = new(structure, block, takeDown, ledger);
    private readonly AxialChecks axial = new(structure, basis, ledger);

    /// <summary>Why it has no check of its own.</summary>
    public Text? ReasonFor(Stiffener one) => loads.HasWind || !one.Counts ? one.Reason
        : one is { Kind: BracingKind.Panel, Reason: { } also } ? Text.Join(" ", [BracingWords.NoWind, also])
        : BracingWords.NoWind;

    /// <summary>What all shares in the storey rest on.</summary>
    public IReadOnlyList<Assumption> AssumptionsOf(BracedStorey own) => Assumption.Distinct(
    [
        .. own.Active.Select(one => one.Doubt)
            .Append(own.IsStable ? null : BracingWords.Unstable)
            .Append(!loads.IsTyped && block.Wind?.IsHeightGuessed == true ? SiteGuesses.Height : null)
            .Append(!loads.IsTyped && basis.Site?.Wind?.Enclosure == Enclosure.Open ? BracingWords.AsClosed : null)
            .OfType<Assumption>(),
    ]);

    public void Enter(BracedStorey own)
    {
        SetAside(own);
        var shared = AssumptionsOf(own);
        foreach (var one in own.Active)
        {
            IReadOnlyList<Assumption> assumptions = one.IsOffset ? [.. shared, BracingWords.Offset] : shared;
            if (one.Panel is { } panel && ReasonFor(one) is { } reason)
            {
                Refuse(panel, reason);
            }
            else if (loads.HasWind)
            {
                Check(own, one, assumptions);
            }
        }

        foreach (var edge in own.Active.Where(one => one.CoupleN > 1).SelectMany(one => one.Edges, (one, post) => (one, post))
            .GroupBy(pair => pair.post, pair => pair.one))
        {
            // Walls that meet at a corner are not racked most by the same wind, so only those in one line add up.
            var forceN = edge.Max(one =>
                Stiffener.CoupleOf([.. edge.Where(other => Math.Abs(other.Line.Along.Dot(one.Line.Along)) > 0.7)]));
            axial.Add(edge.Key, [forceN, -forceN], edge.Any(one => one.Kind == BracingKind.Panel), shared, Text.Of(
                $"the bracing's overturning pushes or pulls it with {forceN / 1e3:0.0} kN (characteristic)",
                $"Das Kippmoment der Aussteifung drückt oder zieht mit {forceN / 1e3:0.0} kN (charakteristisch)"));
        }
    }

    /// <summary>A wall in the wind must show in the results, so its first stud stands for sheets that are not listed as timber.</summary>
    private void Refuse(DescribedPanel panel, Text reason)
    {
        var listed = PanelChecks.HostsOf(panel).FindAll(host => host is Bearer && ledger.Of(host.Element) is not null);
        foreach (var host in listed.Count == 0 && loads.HasWind ? panel.Found.Studs.Take<Part>(1) : listed)
        {
            ledger.Refuse(host.Element, WallPanel.Racking, reason);
        }
    }

    /// <summary>Sheets and walls that take no share. One that also lies on a panel that does gets that panel's result afterwards.</summary>
    private void SetAside(BracedStorey own)
    {
        foreach (var sheet in own.Walls.SelectMany(wall => wall.Sheets))
        {
            if (loads.HasWind)
            {
                ledger.Exclude(sheet.Part.Element, BracingWords.OutsidePanels);
            }
            else
            {
                ledger.Refuse(sheet.Part.Element, WallPanel.Racking, BracingWords.NoWind);
            }
        }

        foreach (var one in own.All.Where(one => one is { Counts: false, Panel: not null }))
        {
            foreach (var sheet in one.Panel!.Found.Sheets)
            {
                ledger.Exclude(sheet.Part.Element, one.Reason!);
            }
        }
    }

    private void Check(BracedStorey own, Stiffener one, IReadOnlyList<Assumption> assumptions)
    {
        switch (one.Kind)
        {
            case BracingKind.Panel:
                panels.Check(one, assumptions);
                break;
            case BracingKind.Brace:
                var axialN = one.ForceN / one.Members[0].CosSlope;
                double[] forcesN = one.OnlyIn == 0 ? [axialN, -axialN] : [axialN];
                axial.Add(one.Members[0], forcesN, isSheathed: false, assumptions, BracingWords.Axial(one, axialN));
                break;
            case BracingKind.SolidTimber when one.ForceN > 1:
                ledger.Change(one.Elements[0], wall => wall with { Notes = [.. wall.Notes, BracingWords.Share(one)] });
                ledger.Skip(one.Elements[0], new(WallPanel.Racking, one.Reason!));
                break;
            case BracingKind.Frame when one.ForceN > IdleShare * own.Sharings.Max(sharing => sharing.AppliedN)
                && (loads.IsTyped || own.Posts.Exists(post => !post.IsFramed && block.Wind!.OuterWalls.Of(post).Count > 0)):
                foreach (var member in one.Members)
                {
                    ledger.Change(member, result => result with { Assumptions = [.. result.Assumptions.Union([BracingWords.LeanedOn])] });
                }

                break;
            default:
                break;
        }
    }
}
