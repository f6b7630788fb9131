namespace IfcTimberCheck.DesignCore.Members;

/// <summary>The greatest size of each design force at a station. None is negative.</summary>
/// <param name="Hogging">Of My, the greatest that compresses the lower edge.</param>
internal readonly record struct StationForces(
    double Tension, double Compression, double Vy, double Vz, double Mt, double My, double Mz, double Hogging)
{
    public bool IsBent => My > 0 || Mz > 0;

    public static StationForces Max(in StationForces a, in StationForces b) => new(
        double.MaxNative(a.Tension, b.Tension),
        double.MaxNative(a.Compression, b.Compression),
        double.MaxNative(a.Vy, b.Vy),
        double.MaxNative(a.Vz, b.Vz),
        double.MaxNative(a.Mt, b.Mt),
        double.MaxNative(a.My, b.My),
        double.MaxNative(a.Mz, b.Mz),
        double.MaxNative(a.Hogging, b.Hogging));
}
