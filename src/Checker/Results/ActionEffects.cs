using IfcTimberCheck.DesignCore.Actions;
using IfcTimberCheck.DesignCore.Members;

namespace IfcTimberCheck.Checker.Results;

/// <summary>The least and the greatest N, Vz, My and Mz along a member.</summary>
internal readonly record struct CaseExtremes(LoadCase Case, SectionForces Least, SectionForces Greatest)
{
    public static CaseExtremes Of(CaseEffects effects)
    {
        var (least, most) = (effects.Forces[0], effects.Forces[0]);
        foreach (ref readonly var at in effects.Forces.AsSpan())
        {
            least = new(Math.Min(least.N, at.N), 0, Math.Min(least.Vz, at.Vz), 0, Math.Min(least.My, at.My), Math.Min(least.Mz, at.Mz));
            most = new(Math.Max(most.N, at.N), 0, Math.Max(most.Vz, at.Vz), 0, Math.Max(most.My, at.My), Math.Max(most.Mz, at.Mz));
        }

        return new(effects.Case, least, most);
    }
}

/// <summary>What a result keeps of a member's analysis.</summary>
internal static class ActionEffects
{
    /// <summary>The characteristic effects of each action and named case, with the action on all spans.</summary>
    public static MemberEffects Of(MemberEffects effects) => new(effects.StationsMm,
    [
        .. effects.Cases.Where(part => !part.Case.StandsAlone).GroupBy(part => part.Case with { Part = 0 })
            .Select(parts => Sum([.. parts]) with { Case = parts.Key }),
    ]);

    /// <summary>Only the deflections under the permanent load, which the vibration of the joists on a girder depends on.</summary>
    public static MemberEffects SagOf(MemberEffects effects) => new(
        effects.StationsMm,
        effects.Cases.FirstOrDefault(load => load.Case.Action == ActionKind.Permanent) is { } own ? [own with { Forces = [] }] : []);

    private static CaseEffects Sum(CaseEffects[] parts)
    {
        if (parts is [var whole])
        {
            return whole;
        }

        var isDeflected = Array.TrueForAll(parts, part => part.Deflections is not null);
        var sum = parts[0] with { Forces = [.. parts[0].Forces], Deflections = isDeflected ? [.. parts[0].Deflections!] : null };
        foreach (var (_, forces, moved) in parts.AsSpan(1))
        {
            for (var i = 0; i < forces.Length; i++)
            {
                sum.Forces[i] += forces[i];
                sum.Deflections?[i] = new(sum.Deflections[i].YMm + moved![i].YMm, sum.Deflections[i].ZMm + moved[i].ZMm);
            }
        }

        return sum;
    }
}
