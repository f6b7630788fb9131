using IfcTimberCheck.DesignCore.Actions;
using IfcTimberCheck.DesignCore.Members;

namespace IfcTimberCheck.Checker.Results;

/// <summary>The least and the greatest of each force along a member, in one load case.</summary>
internal readonly record struct ForceExtremes(LoadCase Case, SectionForces Least, SectionForces Greatest)
{
    public static ForceExtremes Of(CaseEffects effects)
    {
        var (least, most) = (effects.Forces[0], effects.Forces[0]);
        foreach (var at in effects.Forces)
        {
            least = new(Less(least.N, at.N), Less(least.Vy, at.Vy), Less(least.Vz, at.Vz),
                Less(least.Mt, at.Mt), Less(least.My, at.My), Less(least.Mz, at.Mz));
            most = new(More(most.N, at.N), More(most.Vy, at.Vy), More(most.Vz, at.Vz),
                More(most.Mt, at.Mt), More(most.My, at.My), More(most.Mz, at.Mz));
        }

        return new(effects.Case, least, most);
    }

    private static double Less(double a, double b) => b < a || double.IsNaN(b) ? b : a;

    private static double More(double a, double b) => b > a || double.IsNaN(b) ? b : a;
}
