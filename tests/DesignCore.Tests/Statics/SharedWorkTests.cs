using System.Runtime.Intrinsics;
using IfcTimberCheck.DesignCore.Statics;

namespace IfcTimberCheck.DesignCore.Tests.Statics;

/// <summary>Loads and loadings that are solved side by side, and frames that share their mesh, must not affect each other.</summary>
public class SharedWorkTests
{
    private const double L = 4000;
    private const double EI = 11000 * 80 * 8e6 / 12;

    private static readonly BarStiffness Slender = BarStiffness.Of(new(80, 200), 11000, 690, shearDeformation: false);

    [Theory]
    [InlineData(1)]
    [InlineData(3)]
    [InlineData(4)]
    [InlineData(6)]
    public void Each_list_of_loads_has_its_own_solution(int count)
    {
        var cantilever = Cantilever(Link.Fixed).Divided(_ => 500);
        BarLoad[][] cases = [.. Enumerable.Range(1, count).Select(k => new[] { Down(600 * k, 100 * k) })];

        var solved = cantilever.Solve(cases).Cases;

        for (var k = 1; k <= count; k++)
        {
            var (a, p) = (600.0 * k, 100.0 * k);
            Assert.Equal(-p * a * a * (3 * L - a) / (6 * EI), solved[k - 1].DisplacementOf(1).Z, 1e-7);
            Assert.Equal(cantilever.Solve([cases[k - 1]]).Cases[0].DisplacementOf(1), solved[k - 1].DisplacementOf(1));
        }
    }

    [Fact]
    public void The_products_of_lanes_round_as_a_single_one_does()
    {
        var random = new Random(1);
        for (var length = 0; length < 40; length++)
        {
            double[] Any() => [.. Enumerable.Range(0, length).Select(_ => random.NextDouble() - 0.5)];
            var (a, b) = (Any(), Any());

            Assert.Equal(Vectors.Dot(a, b), Vectors.Dot(a, Array.ConvertAll(b, Vector256.Create))[2]);
        }
    }

    [Fact]
    public void One_pass_for_a_sum_and_its_product_rounds_as_two_passes_do()
    {
        var random = new Random(1);
        for (var length = 0; length < 40; length++)
        {
            double[] Any() => [.. Enumerable.Range(0, length).Select(_ => random.NextDouble() - 0.5)];
            var (sum, term, other) = (Any(), Any(), Any());
            double[] expected = [.. sum.Zip(term, (own, added) => own + added * 0.3)];

            Assert.Equal(Vectors.Dot(expected, other), Vectors.AddAndDot(sum, term, 0.3, other));
            Assert.Equal(expected, sum);
        }
    }

    [Fact]
    public void A_frame_that_is_solved_like_another_has_its_own_springs_and_stiffness()
    {
        var stiff = Cantilever(Link.Fixed with { AboutY = 1e10 }).Divided(_ => 500);
        var soft = stiff with { Bars = [stiff.Bars[0].With(own => own * 0.5) with { Start = stiff.Bars[0].Start * 0.25 }] };

        var solved = soft.SolveLike(stiff.Solve([[Down(L, 100)]]).Cases).Cases[0];

        Assert.Equal(-100 * L * L * L / (3 * 0.5 * EI) - 100 * L * L / 0.25e10, solved.DisplacementOf(1).Z, 1e-6);
    }

    [Fact]
    public void Each_loading_has_its_own_buckling_load()
    {
        var frame = new Stability(new(Cantilever(Link.Fixed).Divided(_ => 500)), [Deflects.AlongZ]);
        double[] tensionsN = [-1000, 0, -2000, 5000, -4000, -500];
        using var solver = new BucklingSolver(frame);

        var factors = solver.Modes(tensionsN.Select(tensionN => Array.ConvertAll(frame.Mesh.Pieces, _ => tensionN)))
            .Select(modes => modes.FirstOrDefault()?.Factor ?? 0).ToList();

        var eulerN = Math.PI * Math.PI * EI / (4 * L * L);
        Assert.Equal(tensionsN.Length, factors.Count);
        Assert.All(tensionsN, (tensionN, k) => Assert.Equal(tensionN < 0 ? eulerN / -tensionN : 0, factors[k], 0.01));
    }

    private static BarLoad Down(double xMm, double forceN) => new(0, xMm, xMm, new(0, 0, -forceN));

    private static Frame Cantilever(Link root) =>
        new([new(Vec3.Zero, Link.Fixed), new(new(L, 0, 0))], [new([0, 1], Slender, Vec3.UnitZ) { Start = root }]);
}
