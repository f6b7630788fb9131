using IfcTimberCheck.Checker.Results;
using IfcTimberCheck.DesignCore.Actions;

namespace IfcTimberCheck;

/// <summary>A place where an element bears.</summary>
public sealed class ElementSupport
{
    internal ElementSupport(SupportResult support) =>
        (On, XMm, VerticalKN, HorizontalKN) = (support.On, support.XMm, ByAction(support.Vertical), ByAction(support.Horizontal));

    /// <summary>
    /// The GlobalId of what carries it, <c>ground</c> at the lowest level of a model that holds only framing, or null where a
    /// support was assumed with nothing there.
    /// </summary>
    public string? On { get; }

    /// <summary>The place in mm from the member's start.</summary>
    public double XMm { get; }

    /// <summary>
    /// The characteristic reactions in kN by action, such as <c>permanent</c> or <c>imposed-A</c>, each with the action on all
    /// spans. Positive where the element presses down.
    /// </summary>
    public IReadOnlyDictionary<string, double> VerticalKN { get; }

    /// <summary>The size of the characteristic horizontal reactions in kN by action, where there are any.</summary>
    public IReadOnlyDictionary<string, double> HorizontalKN { get; }

    private static IReadOnlyDictionary<string, double> ByAction(IEnumerable<ActionForce> forces) =>
        forces.ToDictionary(force => force.Action.Id(), force => force.ForceN / 1000).AsReadOnly();
}
