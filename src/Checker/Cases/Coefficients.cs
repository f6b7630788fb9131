using IfcTimberCheck.Checker.Input;
using IfcTimberCheck.DesignCore.Members;

namespace IfcTimberCheck.Checker.Cases;

/// <summary>Tabulated coefficients for one span of a continuous beam under even load: M / q l², V / q l and w EI / q l⁴.</summary>
internal sealed record Coefficients(double Moment, double Shear, double Deflection)
{
    public static Coefficients Read(YamlMap map) => new(
        map.Required("moment").Number(0.04, 0.125),
        map.Required("shear").Number(0.35, 0.7),
        map.Required("deflection").Number(0.002, 0.0131));

    /// <summary>Scales the effects in a simply supported span.</summary>
    public MemberEffects Apply(MemberEffects simple)
    {
        var (m, v, w) = (Moment * 8, Shear * 2, Deflection * 384 / 5);
        return simple with
        {
            Cases =
            [
                .. simple.Cases.Select(load => load with
                {
                    Forces =
                        Array.ConvertAll(load.Forces, at => at with { Vy = at.Vy * v, Vz = at.Vz * v, My = at.My * m, Mz = at.Mz * m }),
                    Deflections = load.Deflections?.Select(at => new Deflection(at.YMm * w, at.ZMm * w)).ToArray(),
                }),
            ],
        };
    }
}
