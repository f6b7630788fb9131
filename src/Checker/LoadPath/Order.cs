using IfcTimberCheck.Checker.Assemblies;

namespace IfcTimberCheck.Checker.LoadPath;

/// <summary>Sorts the static systems from the top down, so that each is solved after all that it carries.</summary>
internal static class Order
{
    public static List<Assembly> FromTheTop(List<Member> members)
    {
        var all = Assembly.Of(members);
        var waiting = all.Zip(all.InParallel(system => system.Carried.Count)).ToDictionary();
        var level = all.FindAll(system => waiting[system] == 0);
        var sorted = new List<Assembly>();
        for (var first = 0; first < members.Count;)
        {
            while (level.Count > 0)
            {
                sorted.AddRange(level);
                var carriers = level.InParallel(system => system.Carriers);
                level = [.. carriers.SelectMany(own => own).Where(carrier => --waiting[carrier] == 0)];
            }

            while (first < members.Count && waiting[members[first].Assembly] == 0)
            {
                first++;
            }

            level = first < members.Count ? BreakRing(members[first].Assembly, waiting) : [];
        }

        return sorted;
    }

    /// <summary>Systems that carry each other in a ring lose a connection that one of them can do without, or else become one.</summary>
    private static List<Assembly> BreakRing(Assembly start, Dictionary<Assembly, int> waiting)
    {
        var path = new List<Assembly>();
        var next = start;
        for (; !path.Contains(next); next = next.Carried.First(carried => waiting[carried] > 0))
        {
            path.Add(next);
        }

        var ring = path[path.IndexOf(next)..];
        var spare = ring.Select((carrier, i) => (Carrier: carrier, Carried: ring[(i + 1) % ring.Count].Members))
            .Where(link => link.Carried.Count == 1)
            .Select(link => (link.Carrier, Member: link.Carried[0],
                On: link.Carried[0].Supports.FindAll(support => link.Carrier.Holds(support.On))))
            .Where(link => link.On.Count > 0 && link.On.TrueForAll(support => support.Kind > ContactKind.Bedded && support.Stated is null))
            .Where(link => Supports.Hold(link.Member, link.Member.Supports.Except(link.On)))
            .OrderBy(link => link.On.Min(a => link.Member.Supports.Except(link.On).Min(b => b.DistanceTo(a.XMm))))
            .ToList();
        if (spare is [var (carrier, carried, _), ..])
        {
            carried.Supports.RemoveAll(support => carrier.Holds(support.On));
            carrier.Members.ForEach(member => member.Carried.Remove(carried));
            return --waiting[carrier] == 0 ? [carrier] : [];
        }

        var members = ring.ConvertAll(system => system.Members[0]);
        members.ForEach(member => Assembly.Unite(member, members[0]));
        var whole = members[0].Assembly;
        foreach (var system in whole.Carriers.Append(whole))
        {
            waiting[system] = system.Carried.Count(above => above == whole || waiting[above] > 0);
        }

        return waiting[whole] == 0 ? [whole] : [];
    }
}
