using IfcTimberCheck.Checker.Assemblies;
using IfcTimberCheck.Checker.LoadPath;

namespace IfcTimberCheck.Checker.Panels;

/// <summary>Sorts panels in among the static systems, so that each is solved after all that it carries.</summary>
internal static class PanelOrder
{
    /// <param name="panels">Loses those that close a ring.</param>
    public static List<(List<Assembly> Systems, List<SolidPanel> Panels)> Of(
        List<List<Assembly>> levels, List<SolidPanel> panels, out List<SolidPanel> inRings)
    {
        inRings = [];
        while (panels.Count > 0)
        {
            var (turns, inRing) = Sort([.. levels.SelectMany(level => level)], panels);
            if (inRing is null)
            {
                return turns;
            }

            inRings.Add(inRing);
            panels.Remove(inRing);
        }

        return levels.ConvertAll(level => (level, new List<SolidPanel>()));
    }

    private static (List<(List<Assembly>, List<SolidPanel>)> Turns, SolidPanel? InRing) Sort(
        List<Assembly> systems, List<SolidPanel> panels)
    {
        var ofSystem = systems.ToDictionary(system => system, system => new Node(system, null));
        var ofBody = panels.ToDictionary(panel => (Part)panel.Body, panel => new Node(null, panel));
        List<Node> all = [.. systems.ConvertAll(system => ofSystem[system]), .. panels.ConvertAll(panel => ofBody[panel.Body])];
        foreach (var node in all)
        {
            foreach (var part in node.Parts)
            {
                node.RestOn(part is Member member ? ofSystem[member.Assembly] : part is null ? null : ofBody.GetValueOrDefault(part));
            }
        }

        var turns = new List<(List<Assembly>, List<SolidPanel>)>();
        for (var turn = all.FindAll(node => node.Waiting == 0); turn.Count > 0; turn =
            [.. turn.SelectMany(node => node.Carriers).Where(next => --next.Waiting == 0)])
        {
            turns.Add(([.. turn.Select(node => node.System).OfType<Assembly>()],
                [.. turn.Select(node => node.Panel).OfType<SolidPanel>()]));
        }

        // The systems alone have no ring, so one that is left has a panel in it.
        var path = new List<Node>();
        var next = all.Find(node => node.Waiting > 0);
        for (; next is not null && !path.Contains(next); next = next.Carried.First(above => above.Waiting > 0))
        {
            path.Add(next);
        }

        return (turns, next is null ? null : path[path.IndexOf(next)..].Select(node => node.Panel).OfType<SolidPanel>().FirstOrDefault()
            ?? panels[0]);
    }

    /// <summary>One or the other.</summary>
    private sealed class Node(Assembly? system, SolidPanel? panel)
    {
        public Assembly? System => system;

        public SolidPanel? Panel => panel;

        public List<Node> Carriers { get; } = [];

        public List<Node> Carried { get; } = [];

        /// <summary>For how many of those that it carries.</summary>
        public int Waiting { get; set; }

        public IEnumerable<Part?> Parts => panel?.Carriers ?? system!.Members
            .SelectMany(member => member.Supports).Where(support => !system.Holds(support.On))
            .SelectMany(support => support.Shares).Select(share => share.On);

        public void RestOn(Node? carrier)
        {
            if (carrier is not null && carrier != this && !Carriers.Contains(carrier))
            {
                Carriers.Add(carrier);
                carrier.Carried.Add(this);
                carrier.Waiting++;
            }
        }
    }
}
