namespace IfcTimberCheck.Checker.LoadPath;

/// <summary>One value for each member of a structure. Unlike a dictionary, it finds that without a hash.</summary>
/// <param name="valueOf">Is called on all cores.</param>
internal sealed class ByMember<T>(Structure structure, Func<Member, T> valueOf)
{
    private readonly List<Member> members = structure.Members;
    private readonly T[] values = structure.Members.InParallel(valueOf);

    public T this[Member member] =>
        members[member.Index] == member ? values[member.Index] : throw new KeyNotFoundException("The member is not in this structure.");
}
