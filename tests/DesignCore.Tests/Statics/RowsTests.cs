using IfcTimberCheck.DesignCore.Statics;

namespace IfcTimberCheck.DesignCore.Tests.Statics;

public class RowsTests
{
    [Fact]
    public void A_table_keeps_nothing_of_the_one_before()
    {
        using (var used = new Rows(10, 99))
        {
            used.All.Fill(double.NaN);
        }

        using var next = new Rows(9, 101);

        Assert.All(next.All.ToArray(), value => Assert.Equal(0, value));
    }

    [Fact]
    public void A_table_that_is_disposed_twice_is_lent_once()
    {
        var used = new Rows(10, 99);
        used.Dispose();
        used.Dispose();
        using Rows a = new(10, 99), b = new(10, 99);

        Assert.False(a.All.Overlaps(b.All));
    }

    [Theory]
    [InlineData(3)]
    [InlineData(3000)]
    public void A_disposed_table_cannot_be_read(int length)
    {
        var rows = new Rows(2, length);
        rows.Dispose();

        Assert.Throws<ArgumentOutOfRangeException>(() => rows[0][0]);
    }
}
