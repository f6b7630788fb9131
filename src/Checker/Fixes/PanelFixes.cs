using IfcTimberCheck.Checker.Basis;
using IfcTimberCheck.Checker.LoadPath;
using IfcTimberCheck.Checker.Panels;
using IfcTimberCheck.Checker.Results;
using IfcTimberCheck.DesignCore.Clt;

namespace IfcTimberCheck.Checker.Fixes;

/// <summary>The fix for a solid timber slab or wall of a model. A trial is the whole panel, solved again with other layers.</summary>
internal static class PanelFixes
{
    /// <summary>Null where it passes.</summary>
    public static Fix? Of(SolidPanel panel, List<PlacedLoad> carried, Structure structure, DesignBasis basis)
    {
        return panel.Result is { Reason: null, Governing.Fails: true } before
            ? ModelFixes.Guarded(() => CompositeSearch.Find(panel.Make.Strip(Plate.StripMm), [before], size => Try(size, before)))
                .FirstOrDefault()
            : null;

        Trial Try(Size size, ElementResult before)
        {
            var make = panel.Make with { Layup = ((PanelStrip)size.Composite!).Layup };
            if ((panel is Wall ? Wall.Of(make, structure, basis) : (SolidPanel?)Slab.Of(make, structure, basis)) is not { } other)
            {
                return new(size, [], Passes: false);
            }

            other.Stated = panel.Stated;
            other.Solve(carried);
            return Trial.Of(size, before, other.Result!);
        }
    }
}
