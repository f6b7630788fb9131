using IfcTimberCheck.Checker.Assemblies;
using IfcTimberCheck.Checker.Panels;

namespace IfcTimberCheck.Checker.LoadPath;

/// <summary>Solves each static system and panel on any core, as soon as all that it carries has been solved.</summary>
internal sealed class Schedule
{
    private readonly List<Step> steps;

    /// <param name="systems">They carry each other in no ring.</param>
    private Schedule(List<Assembly> systems, List<SolidPanel> panels)
    {
        var ofSystem = systems.ToDictionary(system => system, system => new Step(system, null));
        var ofBody = panels.ToDictionary(panel => (Part)panel.Body, panel => new Step(null, panel));
        steps = [.. systems.ConvertAll(system => ofSystem[system]), .. panels.ConvertAll(panel => ofBody[panel.Body])];
        foreach (var member in systems.SelectMany(system => system.Members))
        {
            var own = ofSystem[member.Assembly];
            member.Carried.ForEach(above => ofSystem[above.Assembly].RestOn(own));
            foreach (var share in member.Shares)
            {
                own.RestOn(share.On is Bearer body ? ofBody.GetValueOrDefault(body) : null);
            }
        }

        foreach (var panel in panels)
        {
            foreach (var part in panel.Carriers)
            {
                ofBody[panel.Body].RestOn(part is Member member ? ofSystem[member.Assembly] : ofBody.GetValueOrDefault(part));
            }
        }
    }

    /// <param name="panels">Loses those that close a ring.</param>
    public static Schedule Of(List<Assembly> systems, List<SolidPanel> panels, out List<SolidPanel> inRings)
    {
        inRings = [];
        var schedule = new Schedule(systems, panels);
        for (; panels.Count > 0 && schedule.PanelInRing() is { } panel; schedule = new(systems, panels))
        {
            inRings.Add(panel);
            panels.Remove(panel);
        }

        return schedule;
    }

    public void Run(Action<Assembly> solveSystem, Action<SolidPanel> solvePanel)
    {
        Start(() => Reset().ForEach(Begin)).Wait();

        void Begin(Step step) => Start(() =>
        {
            if (step.Panel is { } panel)
            {
                solvePanel(panel);
            }
            else
            {
                solveSystem(step.System!);
            }

            step.Release(Begin);
        }, TaskCreationOptions.AttachedToParent);
    }

    private static Task Start(Action work, TaskCreationOptions options = TaskCreationOptions.None) =>
        Task.Factory.StartNew(work, CancellationToken.None, options, TaskScheduler.Default);

    /// <returns>The steps that carry nothing.</returns>
    private List<Step> Reset()
    {
        steps.ForEach(step => step.Waiting = step.Carried.Count);
        return steps.FindAll(step => step.Waiting == 0);
    }

    // The systems alone have no ring, so whatever a dry run leaves waiting is in or under a ring with a panel.
    private SolidPanel? PanelInRing()
    {
        for (var ready = new Stack<Step>(Reset()); ready.TryPop(out var step);)
        {
            step.Release(ready.Push);
        }

        var (path, next) = (new List<Step>(), steps.Find(step => step.Waiting > 0));
        for (; next is not null && !path.Contains(next); next = next.Carried.First(above => above.Waiting > 0))
        {
            path.Add(next);
        }

        return next is null ? null : path[path.IndexOf(next)..].First(step => step.Panel is not null).Panel;
    }

    /// <summary>One or the other.</summary>
    private sealed class Step(Assembly? system, SolidPanel? panel)
    {
        private readonly List<Step> carriers = [];
        private int waiting;

        public Assembly? System => system;

        public SolidPanel? Panel => panel;

        public List<Step> Carried { get; } = [];

        /// <summary>For how many of those that it carries.</summary>
        public int Waiting { get => waiting; set => waiting = value; }

        public void RestOn(Step? carrier)
        {
            if (carrier is not null && carrier != this && !carriers.Contains(carrier))
            {
                carriers.Add(carrier);
                carrier.Carried.Add(this);
            }
        }

        /// <param name="ready">Is given each carrier that waited for this step alone.</param>
        public void Release(Action<Step> ready)
        {
            foreach (var carrier in carriers)
            {
                if (Interlocked.Decrement(ref carrier.waiting) == 0)
                {
                    ready(carrier);
                }
            }
        }
    }
}
