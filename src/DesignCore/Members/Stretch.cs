namespace IfcTimberCheck.DesignCore.Members;

internal enum StretchKind
{
    Span,

    /// <summary>A cantilever whose tip is the member's start.</summary>
    FreeAtStart,
    FreeAtEnd,
}

/// <summary>A span or a cantilever of a member.</summary>
/// <param name="BackSpanMm">The span that holds a cantilever; zero where it is built in.</param>
internal readonly record struct Stretch(double StartMm, double EndMm, StretchKind Kind, double BackSpanMm = 0)
{
    private const double ShortestMm = 1;
    private const double OnStationMm = 0.01;

    public double LengthMm => EndMm - StartMm;

    public bool IsCantilever => Kind != StretchKind.Span;

    /// <summary>A span is pinned at both ends. A cantilever stands on the spring 3 EI / l of its back span (German Table NA.24).</summary>
    public double BucklingLengthMm => IsCantilever ? Math.Sqrt(LengthMm * (4 * LengthMm + Math.PI * Math.PI * BackSpanMm / 3)) : LengthMm;

    public static List<Stretch> Of(MemberDesign member)
    {
        var (supports, all) = (member.Supports, new List<Stretch>(member.Supports.Count + 1));
        for (var i = 1; i < supports.Count; i++)
        {
            if (supports[i].XMm - supports[i - 1].XMm >= ShortestMm)
            {
                all.Add(new(supports[i - 1].XMm, supports[i].XMm, StretchKind.Span));
            }
        }

        var (firstSpanMm, lastSpanMm) = all.Count == 0 ? (0, 0) : (all[0].LengthMm, all[^1].LengthMm);
        if (supports.Count > 0 && supports[0].XMm >= ShortestMm)
        {
            all.Insert(0, new(0, supports[0].XMm, StretchKind.FreeAtStart, firstSpanMm));
        }

        if (supports.Count > 0 && member.LengthMm - supports[^1].XMm >= ShortestMm)
        {
            all.Add(new(supports[^1].XMm, member.LengthMm, StretchKind.FreeAtEnd, lastSpanMm));
        }

        return all.Count > 0 ? all : [new(0, member.LengthMm, StretchKind.Span)];
    }

    /// <summary>The stations that cover it. Of a pair at a support, only the one on its own side belongs to it.</summary>
    public (int First, int Last) StationsIn(double[] stationsMm)
    {
        var first = Math.Max(0, stationsMm.PlaceOf(StartMm + OnStationMm) - 1);
        return (first, Math.Clamp(stationsMm.PlaceOf(EndMm - OnStationMm), first, stationsMm.Length - 1));
    }
}
