using IfcTimberCheck.Checker.Assemblies;
using IfcTimberCheck.Checker.Basis;
using IfcTimberCheck.Checker.Results;

namespace IfcTimberCheck.Checker.LoadPath;

/// <summary>A model's members with their supports and roles, sorted from the top down.</summary>
/// <param name="Duplicates">Members that are left out because another fills their space.</param>
internal sealed record Framing(Structure Structure, List<Assembly> Systems, List<(Member Copy, Finding Finding)> Duplicates)
{
    public static Framing Of(List<Member> members, List<Bearer> bearers, DesignBasis basis)
    {
        var structure = new Structure(members, bearers, basis.ContactToleranceMm ?? Structure.DefaultToleranceMm);
        var duplicates = ModelFaults.Duplicates(structure)
            .ConvertAll(pair => (pair.Copy, Finding: ModelFaults.Duplicate(pair.Copy, pair.Original)));
        structure = Touch(duplicates.Count == 0 ? structure : structure.With(members.Except(duplicates.Select(pair => pair.Copy))));
        if (Pieces.Join(structure, basis) is { Count: > 0 } joined)
        {
            var uncut = structure.Members.Except(joined.SelectMany(whole => whole.Pieces));
            structure = Touch(structure.With(
                uncut.Concat(joined).OrderBy(member => member.Element.StepId).Select(member => member.Anew())));
        }

        var stated = structure.Members.ConvertAll(member => member.Settings.Supports);
        var systems = Complete(structure, basis);

        // A rule that picks by role can speak of supports only now that the roles are known.
        if (structure.Members.Where((member, i) =>
            member.Settings.Supports != stated[i] || member.Settings.Supports.Any(own => own.On is not null)).Any())
        {
            structure.Members.ForEach(member => member.Settings = member.Settings with { Role = member.Role });
            structure = Touch(structure.With(structure.Members.Select(member => member.Anew())));
            systems = Complete(structure, basis);
        }

        return new(structure, systems, duplicates);
    }

    private static Structure Touch(Structure structure)
    {
        structure.FindContacts();
        Supports.TakeCertain(structure);
        return structure;
    }

    private static List<Assembly> Complete(Structure structure, DesignBasis basis)
    {
        Supports.Complete(structure, basis);
        var systems = Order.FromTheTop(structure.Members);
        Parallel.ForEach(structure.Members, member => member.Role = Roles.Of(member, structure));
        Parallel.ForEach(structure.Members, member =>
        {
            // A needless write would have the collector scan every member of a large model again.
            if (basis.SettingsFor(new Subject(member.Element, member.Role)) is var settings && !ReferenceEquals(settings, member.Settings))
            {
                member.Settings = settings;
            }
        });
        return systems;
    }
}
