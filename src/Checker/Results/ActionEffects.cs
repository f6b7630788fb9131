using IfcTimberCheck.DesignCore.Members;

namespace IfcTimberCheck.Checker.Results;

/// <summary>What a result keeps of a member's analysis.</summary>
internal static class ActionEffects
{
    /// <summary>The characteristic effects of each action and named case, with the action on all spans.</summary>
    public static MemberEffects Of(MemberEffects effects) => new(effects.StationsMm,
    [
        .. effects.Cases.Where(part => !part.Case.StandsAlone).GroupBy(part => part.Case with { Part = 0 })
            .Select(parts => Sum([.. parts]) with { Case = parts.Key }),
    ]);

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
