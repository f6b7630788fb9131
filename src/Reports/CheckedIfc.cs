using IfcTimberCheck.Checker.Results;
using IfcTimberCheck.DesignCore.Checks;
using IfcTimberCheck.IfcImport.Model;
using IfcTimberCheck.IfcImport.WriteBack;

namespace IfcTimberCheck.Reports;

/// <summary>Writes the model with each element's result as its <c>EC5_TimberCheck</c> properties.</summary>
internal static class CheckedIfc
{
    public static void Write(IfcModel model, CheckResult result, Language language, Stream stream)
    {
        var gaps = Text.Join("; ", result.NotExamined).In(language);
        var joints = result.Elements.Where(element => element.Connection is not null).OrderBy(Gravity)
            .ThenByDescending(joint => joint.Utilisation)
            .SelectMany(joint => joint.Connection!.Parts, (joint, part) => new { Joint = joint, Part = part })
            .DistinctBy(pair => pair.Part.StepId).ToList();
        var worst = joints.ToDictionary(pair => pair.Part.StepId, pair => pair.Joint);
        var sets = result.Elements.Where(element => element.StepId is not null).Select(element =>
        {
            var properties = PropertiesOf(element, gaps, language);
            if (worst.TryGetValue(element.StepId!.Value, out var joint))
            {
                AddWorstConnection(properties, joint);
            }

            return new ElementProperties(element.StepId.Value, properties);
        });

        // The fasteners and plates of a connection share one set, which holds its result.
        var shared = from pair in joints
                     where pair.Part.IsHardware
                     group pair by pair.Joint.GlobalId into hardware
                     let values = PropertiesOf(hardware.First().Joint, gaps, language).Append(("Connection", new IfcText(hardware.Key)))
                     select new ElementProperties(hardware.First().Part.StepId, [.. values])
                     {
                         Alike = [.. hardware.Skip(1).Select(pair => pair.Part.StepId)],
                     };
        PropertyWriter.Write(model, sets.Concat(shared), stream);
    }

    private static int Gravity(ElementResult joint) => joint.Status switch
    {
        Status.Fail => 0,
        Status.ProvisionalFail => 1,
        Status.NotChecked => 2,
        Status.ProvisionalPass => 3,
        Status.Pass => 4,
        _ => 5,
    };

    private static void AddWorstConnection(List<(string Name, IfcValue Value)> properties, ElementResult joint)
    {
        properties.Add(("Connection", new IfcText(joint.GlobalId)));
        properties.Add(("ConnectionStatus", new IfcText(Ids.Of(joint.Status))));
        if (joint is { Reason: null, Governing: { } check })
        {
            properties.Add(("ConnectionUtilisation", UtilisationOf(check)));
            properties.Add(("ConnectionGoverningCheck", new IfcText(check.Id)));
        }
    }

    // Rounded up, so that a failure never reads as 1.
    private static IfcNumber UtilisationOf(Check check) => new(Math.Max(0, Math.Ceiling(check.Utilisation * 1e4 - 1e-5)) / 1e4);

    private static List<(string Name, IfcValue Value)> PropertiesOf(ElementResult element, string gaps, Language language)
    {
        var properties = new List<(string, IfcValue)>(16);
        Add("Status", Ids.Of(element.Status));
        if (element is { Reason: null, Governing: { } check })
        {
            properties.Add(("Utilisation", UtilisationOf(check)));
            Add("GoverningCheck", check.Id);
            Add("Clause", check.Clause);
            Add("Combination", check.Combination);
            Add("ForcesFrom", Ids.Of(element.ForcesFrom));
        }

        Add("Accepted", element.Accepted);
        Add("Fix", element.Fix?.Message.In(language));
        Add("StrengthClass", element.StrengthClass);
        Add("Role", element.Connection is null ? Ids.Of(element.Role) : null);
        Add("Reason", element.Reason?.In(language));
        Add("Assumptions", string.Join(" | ", element.Assumptions.Select(guess => guess.Message.In(language))));
        Add("NotExamined", gaps);
        return properties;

        void Add(string name, string? words)
        {
            if (!string.IsNullOrEmpty(words))
            {
                properties.Add((name, new IfcText(words)));
            }
        }
    }
}
