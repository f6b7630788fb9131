using IfcTimberCheck.Checker.LoadPath;
using IfcTimberCheck.Checker.Results;

namespace IfcTimberCheck.Checker.Fixes;

/// <summary>Equal for systems with the same members, supports, loads and results, wherever they stand. They share fixes.</summary>
internal sealed class Likeness : IEquatable<Likeness>
{
    private readonly List<long> figures = [];
    private readonly List<object?> names = [];

    public Likeness(IEnumerable<(Member Member, ElementResult Result)> system)
    {
        foreach (var (member, result) in system)
        {
            names.AddRange(member.Timber, member.Role, result.ForcesFrom, result.Skipped.Count, member.Settings.Fire,
                member.Settings.Composite);
            Add(0.1, member.WidthMm, member.HeightMm, member.LengthMm);
            foreach (var seat in member.Supports)
            {
                Add(0.1, seat.FromMm, seat.ToMm, seat.Kind == ContactKind.RestsOn ? Resizing.WidestSeatMm(member, seat) : 0);
            }

            foreach (var check in result.Checks)
            {
                names.Add(check.Id);
                Add(1e-6, check.Utilisation);
            }

            foreach (var at in result is { StaticBar: null, Forces: { } given } ? given.Cases.SelectMany(load => load.Forces) : [])
            {
                Add(1, at.N, at.Vy, at.Vz, at.Mt / 1e3, at.My / 1e3, at.Mz / 1e3);
            }

            foreach (var (loadCase, load) in result.StaticBar?.OwnLoads() ?? [])
            {
                var local = member.Axes.ToLocal(load.Force);
                Add(0.1, load.FromMm, load.ToMm);
                Add(1e-4, (int)loadCase.Action, local.X, local.Y, local.Z);
            }
        }
    }

    public bool Equals(Likeness? other) => other is not null && figures.SequenceEqual(other.figures) && names.SequenceEqual(other.names);

    public override bool Equals(object? obj) => Equals(obj as Likeness);

    public override int GetHashCode() => figures.Aggregate(0, (hash, figure) => HashCode.Combine(hash, figure));

    private void Add(double step, params ReadOnlySpan<double> values)
    {
        foreach (var value in values)
        {
            figures.Add((long)Math.Round(value / step));
        }
    }
}
