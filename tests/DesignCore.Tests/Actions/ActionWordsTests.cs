using IfcTimberCheck.DesignCore.Actions;

namespace IfcTimberCheck.DesignCore.Tests.Actions;

public class ActionWordsTests
{
    [Fact]
    public void Translations_are_not_kept_for_ever()
    {
        var first = ActionWords.Combination("1.35 G + 1.5 S(even)");
        for (var i = 0; i < 10_000; i++)
        {
            ActionWords.Combination($"1.5 W({i})");
        }

        var again = ActionWords.Combination("1.35 G + 1.5 S(even)");

        Assert.NotSame(first, again);
        Assert.Equal("1,35 G + 1,5 S(gleichmäßig)", again.De);
    }
}
