using IfcTimberCheck.DesignCore.Actions;
using IfcTimberCheck.DesignCore.Members;

namespace IfcTimberCheck.Checker.Results;

/// <summary>What a result keeps of a member's analysis.</summary>
internal static class ActionEffects
{
    /// <summary>The characteristic effects of each action and named case, with the action on all spans.</summary>
    public static MemberEffects Of(MemberEffects effects)
    {
        var sums = new List<CaseEffects>(effects.Cases.Count);
        foreach (var part in effects.Cases.Where(part => !part.Case.StandsAlone))
        {
            var whole = part with { Case = part.Case with { Part = 0 } };
            if (sums.FindIndex(known => known.Case == whole.Case) is >= 0 and var index)
            {
                sums[index] = Sum(sums[index], whole);
            }
            else
            {
                sums.Add(whole);
            }
        }

        return new(effects.StationsMm, sums);
    }

    private static CaseEffects Sum(CaseEffects a, CaseEffects b)
    {
        var forces = new SectionForces[a.Forces.Length];
        var deflections = a.Deflections is null || b.Deflections is null ? null : new Deflection[forces.Length];
        for (var i = 0; i < forces.Length; i++)
        {
            forces[i] = a.Forces[i] + b.Forces[i];
            deflections?[i] = new(a.Deflections![i].YMm + b.Deflections![i].YMm, a.Deflections[i].ZMm + b.Deflections[i].ZMm);
        }

        return new(a.Case, forces, deflections);
    }
}
