namespace Understudy.Mocking.Tests;

// The tests of migrate hold LikeMoq and LikeNSubstitute against the libraries themselves.
public sealed class SwitchingTests
{
    public interface IDial
    {
        int Level { get; set; }

        string this[int slot] { get; set; }

        List<int> History();

        Task<int> TurnAsync(int steps);
    }

    [Fact]
    public void AStrictMockGivesBackOnlyWhatWasAssigned()
    {
        var dial = IDial.Mock().RememberProperties();

        dial.Level = 7;
        dial[1] = "one";

        Assert.Equal((7, "one"), (dial.Level, dial[1]));
        Assert.ThrowsAny<UnderstudyException>(() => dial[2]);
    }

    [Fact]
    public void AStubOutranksAnAssignmentExceptLikeNSubstitute()
    {
        var own = IDial.Mock(MockMode.Loose).RememberProperties();
        var other = IDial.Mock(MockMode.Loose).LikeNSubstitute();
        own.When.Level.Returns(1);
        other.When.Level.Returns(1);

        (own.Level, other.Level) = (2, 2);

        Assert.Equal((1, 2), (own.Level, other.Level));
    }

    [Fact]
    public void DefaultResultsAreTheOldLibrarys()
    {
        var moq = IDial.Mock(MockMode.Loose).LikeMoq();
        var substitute = IDial.Mock(MockMode.Loose).LikeNSubstitute();

        Assert.Equal(
            [null, null, "", null], new object?[] { moq[0], moq.History(), substitute[0], substitute.History() });
    }

    [Fact]
    public void ThrowsAtOnceGivesNoTask()
    {
        var dial = IDial.Mock();
        dial.When.TurnAsync(1).ThrowsAtOnce<TimeoutException>().Then().Throws<TimeoutException>();

        Assert.Throws<TimeoutException>(() => { _ = dial.TurnAsync(1); });
        Assert.True(dial.TurnAsync(1).IsFaulted);
    }

    [Fact]
    public void SetupsAreCheckedAfterTheFact()
    {
        var dial = IDial.Mock();
        dial.When.History().Verifiable();
        dial.When.TurnAsync(1).Returns(1);

        Assert.Contains("IDial.History()", Assert.ThrowsAny<UnderstudyException>(dial.ReceivedVerifiable).Message);
        dial.History();
        dial.ReceivedVerifiable();
        dial.ReceivedNoOtherCalls();

        Assert.Contains("IDial.TurnAsync(1)", Assert.ThrowsAny<UnderstudyException>(dial.ReceivedAllSetups).Message);
        Assert.Equal("History", Assert.Single(dial.AllCalls()).MemberName);
    }
}
