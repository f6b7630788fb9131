using IfcTimberCheck.Checker.LoadPath;
using IfcTimberCheck.Checker.Loads;
using IfcTimberCheck.Checker.Results;
using IfcTimberCheck.DesignCore.Checks;
using IfcTimberCheck.DesignCore.Frames;
using IfcTimberCheck.DesignCore.Members;
using IfcTimberCheck.DesignCore.Statics;

namespace IfcTimberCheck.Checker.Cases.Frames;

/// <summary>The <c>frame</c> of a case: a result for each of its members.</summary>
internal static class FrameCase
{
    private static readonly Text Scope = new(
        "The frame is taken as held across its plane at the supports and at each member's outer joints. "
        + "Bearings, and joints that are not given, are not examined.",
        "Das Stabwerk gilt an den Auflagern und den äußeren Anschlüssen jedes Stabes als quer zur Ebene gehalten. "
        + "Auflagerpressungen und nicht angegebene Anschlüsse werden nicht untersucht.");

    private static readonly Text Bent = new(
        "the stresses across the grain where the axis bends are not covered in a frame",
        "Die Querspannungen an Knicken und Krümmungen der Achse werden im Stabwerk nicht erfasst");

    public static IEnumerable<ElementResult> Check(CaseEntry entry)
    {
        var frame = new TypedFrame(entry);
        var refusal = NonLinearWork.Refusal(NonLinearWork.Of(frame.Design));
        var analysis = refusal is null ? frame.Design.Analyse() : throw entry.Map.Error(refusal);
        if (analysis.Mechanism is { } mechanism)
        {
            throw frame.Parts[mechanism.Bar].Bar.Entry.Error(Describe(frame.Parts[mechanism.Bar].Name, mechanism, frame.Design.Frame));
        }

        // A support's reactions are listed once, with the first timber member that stands on it.
        var listed = new HashSet<TypedNode>();
        return [.. frame.Parts.SelectMany((part, bar) =>
        {
            var result = new ElementResult
            {
                GlobalId = FormattableString.Invariant($"{entry.Id}.{bar + 1}"),
                Name = part.Name,
                LengthMm = part.Bar.Line.LengthMm,
            };
            var supports = part.Bar.Meetings.Where(meeting => meeting.Node.IsSupport && listed.Add(meeting.Node));
            return part.Member is { } member
                ? part.Connections.Select(connection => connection.Result(result.GlobalId, analysis, member))
                    .Prepend(Timber(result, part, analysis, member, [.. supports], frame.Design))
                : [result with { IsExcluded = true, Reason = SteelForces(analysis, bar) }];
        })];
    }

    private static ElementResult Timber(
        ElementResult result, FramePart part, FrameAnalysis analysis, int member, List<Meeting> supports, FrameDesign frame)
    {
        var (design, verdict) = (analysis.DesignOf(member), analysis.Verify(member));
        return (result with
        {
            Role = part.Settings.Role ?? Role.Unknown,
            StrengthClass = design.Timber.Name,
            WidthMm = design.Section.WidthMm,
            HeightMm = design.Section.HeightMm,
            Forces = ActionEffects.Of(analysis.EffectsOf(member)),
            StaticBar = StaticBar.Of(frame, frame.Members[member].Bar),
            Supports = supports.ConvertAll(support => new SupportResult(SupportResult.Ground, support.XMm, Reactions.ByAction(
                frame.Cases.Zip(analysis.Solutions).Where(pair => !pair.First.StandsAlone)
                    .Select(pair => new Load(pair.First.Action, pair.First.Case, 0, 0, -pair.Second.ReactionAt(support.Node.Index)))))),
            Notes = [Scope, .. supports.Select(support => DesignReactions(analysis, support.Node))],
        }).With(part.Bar.Line.IsStraight ? verdict : verdict + new Verdict([], [new(MemberChecks.Bending, Bent)]));
    }

    private static Text SteelForces(FrameAnalysis analysis, int bar)
    {
        var range = Range(analysis, solution => solution.Bars[bar].ForcesAt(0, Side.After).N / 1e3);
        return Text.Of($"steel, to be verified elsewhere for N_d = {range} kN", $"Stahl, gesondert nachzuweisen für N_d = {range} kN");
    }

    private static Text DesignReactions(FrameAnalysis analysis, TypedNode node)
    {
        var right = Range(analysis, solution => solution.ReactionAt(node.Index).X / 1e3);
        var up = Range(analysis, solution => solution.ReactionAt(node.Index).Z / 1e3);
        var turn = Range(analysis, solution => solution.ReactionMomentAt(node.Index).Y / 1e6);
        return Text.Of(
            $"Design reactions at {node.Name}: {right} kN to the right, {up} kN upwards, {turn} kNm clockwise.",
            $"Bemessungswerte der Auflagerreaktionen in {node.Name}: {right} kN nach rechts, {up} kN nach oben, {turn} kNm im Uhrzeigersinn.");
    }

    private static Text Range(FrameAnalysis analysis, Func<FrameSolution, double> effect)
    {
        // Adding zero turns a rounded −0 into 0.
        var all = analysis.DesignValues(effect).ToList();
        var (least, most) = (Math.Round(all.Min(own => own.Least), 1) + 0.0, Math.Round(all.Max(own => own.Greatest), 1) + 0.0);
        return least == most ? Text.Of($"{most:0.0}", $"{most:0.0}") : Text.Of($"{least:0.0} to {most:0.0}", $"{least:0.0} bis {most:0.0}");
    }

    private static Text Describe(string member, Mechanism mechanism, Frame frame)
    {
        Text way = Math.Abs(mechanism.Direction.X) > Math.Abs(mechanism.Direction.Z)
            ? new("sideways", "seitlich") : new("up and down", "lotrecht");
        Text hint = frame.Bars.Any(bar => bar.IsTensionOnly)
            ? new("A tension-only member may have gone slack.", "Möglicherweise fällt ein Zugstab aus.")
            : new("Joints are hinges unless their node is listed under 'rigid'.",
                "Anschlüsse sind Gelenke, wenn ihr Knoten nicht unter 'rigid' steht.");
        return Text.Of(
            $"the frame is a mechanism: '{member}' moves {way} without resistance. {hint}",
            $"Das Stabwerk ist verschieblich: '{member}' bewegt sich {way} ohne Widerstand. {hint}");
    }
}
