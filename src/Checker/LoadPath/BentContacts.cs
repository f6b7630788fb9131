namespace IfcTimberCheck.Checker.LoadPath;

/// <summary>What a curved or cranked member rests on. It has no straight lanes, so plumb lines are dropped along its centre line.</summary>
internal static class BentContacts
{
    private const double StepMm = 20;

    public static void Find(Member member, Part other, double toleranceMm, List<Contact> found)
    {
        var touching = new List<double>();
        var gapMm = double.MaxValue;
        for (var xMm = StepMm / 2; xMm < member.LengthMm; xMm += StepMm)
        {
            var centre = member.At(xMm);
            if (!other.Bounds.Grow(1).Overlaps(new(centre with { Z = member.Bounds.Min.Z - toleranceMm }, centre)))
            {
                continue;
            }

            var belowMm = member.Around(centre, Vec3.UnitZ).From;
            foreach (var (from, to, _, _) in other.Crossings(centre, Vec3.UnitZ))
            {
                if (belowMm < 0 && from < belowMm && to >= belowMm - toleranceMm)
                {
                    // The leg of a frame stands on its end, however far up the plumb line starts.
                    var isLeg = member.Line.AxesAt(xMm).X.Plan.Length < 0.5;
                    touching.Add(isLeg ? (xMm < member.LengthMm / 2 ? 0 : member.LengthMm) : xMm);
                    gapMm = Math.Min(gapMm, Math.Max(0, belowMm - to));
                }
            }
        }

        touching.Sort();
        for (int first = 0, last = 0; first < touching.Count; first = ++last)
        {
            while (last + 1 < touching.Count && touching[last + 1] - touching[last] < 2 * StepMm)
            {
                last++;
            }

            var isFoot = touching[last] == 0 || touching[first] == member.LengthMm;
            var (from, to) = isFoot ? (touching[first], touching[last])
                : (touching[first] - StepMm / 2, member.Clamp(touching[last] + StepMm / 2));
            found.Add(new(other, isFoot ? ContactKind.RunsInto : ContactKind.RestsOn, from, to, member.WidthMm) { GapMm = gapMm });
        }

        if (touching.Count == 0)
        {
            AtEnds(member, other, toleranceMm, found);
        }
    }

    private static void AtEnds(Member member, Part other, double toleranceMm, List<Contact> found)
    {
        foreach (var (xMm, outward) in new[] { (0, -1), (member.LengthMm, 1) })
        {
            if (other.Crossings(member.At(xMm), member.Line.AxesAt(xMm).X * outward)
                .Any(stretch => stretch.FromMm <= toleranceMm && stretch.ToMm > -member.HeightMm))
            {
                found.Add(new(other, ContactKind.Butts, xMm, xMm, member.WidthMm));
            }
        }
    }
}
