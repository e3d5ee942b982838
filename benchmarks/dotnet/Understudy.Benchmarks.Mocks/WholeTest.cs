using BenchmarkDotNet.Attributes;
using FakeItEasy;
using NSubstitute;
using Understudy;

namespace MockBenchmarks;

/// <summary>What one test does: create a mock, set up a call, make it and verify it.</summary>
[MemoryDiagnoser]
public class WholeTest
{
    [Benchmark(Baseline = true)]
    public int WithUnderstudy()
    {
        var mock = new CalculatorMock();
        mock.When.Add(1, 2).Returns(3);
        var sum = ((ICalculator)mock).Add(1, 2);
        mock.Received(1).Add(1, 2);

        return sum;
    }

    /// <summary>Verified by a scope instead, whose cost is included.</summary>
    [Benchmark]
    public int WithUnderstudyExpect()
    {
        using var scope = TestScope.Begin();
        var mock = new CalculatorMock();
        mock.Expect.Add(1, 2).Returns(3);

        return ((ICalculator)mock).Add(1, 2);
    }

    [Benchmark]
    public int WithTUnitMocks()
    {
        var mock = TUnit.Mocks.Mock.Of<ICalculator>();
        mock.Add(1, 2).Returns(3);
        var sum = mock.Object.Add(1, 2);
        mock.Add(1, 2).WasCalled(TUnit.Mocks.Times.Once);

        return sum;
    }

    [Benchmark]
    public int WithMoq()
    {
        var mock = new Moq.Mock<ICalculator>();
        mock.Setup(calculator => calculator.Add(1, 2)).Returns(3);
        var sum = mock.Object.Add(1, 2);
        mock.Verify(calculator => calculator.Add(1, 2), Moq.Times.Once);

        return sum;
    }

    [Benchmark]
    public int WithNSubstitute()
    {
        var mock = Substitute.For<ICalculator>();
        mock.Add(1, 2).Returns(3);
        var sum = mock.Add(1, 2);
        mock.Received(1).Add(1, 2);

        return sum;
    }

    [Benchmark]
    public int WithFakeItEasy()
    {
        var mock = A.Fake<ICalculator>();
        A.CallTo(() => mock.Add(1, 2)).Returns(3);
        var sum = mock.Add(1, 2);
        A.CallTo(() => mock.Add(1, 2)).MustHaveHappenedOnceExactly();

        return sum;
    }
}
