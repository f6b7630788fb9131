using IfcTimberCheck.DesignCore.Bracing;
using IfcTimberCheck.DesignCore.Clt;
using IfcTimberCheck.DesignCore.Members;

namespace IfcTimberCheck.Checker.Results;

/// <summary>What there is to draw of a panel.</summary>
internal abstract record PanelView
{
    /// <summary>Solid timber. In a model, with the strip that governs.</summary>
    public sealed record Strip(Layup Layup, double WidthMm, StaticBar? Bar = null, MemberEffects? Forces = null) : PanelView;

    /// <param name="HorizontalN">The greatest force along its head in any one load case.</param>
    public sealed record Wall(WallPanel Panel, double HorizontalN) : PanelView;

    /// <param name="LineNPerMm">The greatest load in its plane in any one load case.</param>
    public sealed record Floor(Diaphragm Diaphragm, double LineNPerMm) : PanelView;
}
