namespace IfcTimberCheck.Common;

/// <summary>Linear interpolation with the same digits in every build. <c>double.Lerp</c> fuses its steps only in some.</summary>
internal static class Linear
{
    public static double At(double from, double to, double share) => Math.FusedMultiplyAdd(from, 1 - share, to * share);

    public static float At(float from, float to, float share) => MathF.FusedMultiplyAdd(from, 1 - share, to * share);
}
