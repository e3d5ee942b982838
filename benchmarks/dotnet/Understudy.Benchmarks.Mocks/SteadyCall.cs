using BenchmarkDotNet.Attributes;
using FakeItEasy;
using NSubstitute;

namespace MockBenchmarks;

/// <summary>
/// One call to a stub. Every library logs its calls, so each batch gets a new mock, whose cost is included.
/// </summary>
[MemoryDiagnoser]
public class SteadyCall
{
    private const int Batch = 10_000;

    [Benchmark(Baseline = true, OperationsPerInvoke = Batch)]
    public int WithUnderstudy()
    {
        var mock = new CalculatorMock();
        mock.When.Add(Understudy.Arg.Any<int>(), 2).Returns(3);

        return Call(mock);
    }

    [Benchmark(OperationsPerInvoke = Batch)]
    public int WithTUnitMocks()
    {
        var mock = TUnit.Mocks.Mock.Of<ICalculator>();
        mock.Add(TUnit.Mocks.Arguments.Arg.Any<int>(), 2).Returns(3);

        return Call(mock.Object);
    }

    [Benchmark(OperationsPerInvoke = Batch)]
    public int WithMoq()
    {
        var mock = new Moq.Mock<ICalculator>();
        mock.Setup(calculator => calculator.Add(Moq.It.IsAny<int>(), 2)).Returns(3);

        return Call(mock.Object);
    }

    [Benchmark(OperationsPerInvoke = Batch)]
    public int WithNSubstitute()
    {
        var mock = Substitute.For<ICalculator>();
        mock.Add(NSubstitute.Arg.Any<int>(), 2).Returns(3);

        return Call(mock);
    }

    [Benchmark(OperationsPerInvoke = Batch)]
    public int WithFakeItEasy()
    {
        var mock = A.Fake<ICalculator>();
        A.CallTo(() => mock.Add(A<int>._, 2)).Returns(3);

        return Call(mock);
    }

    private static int Call(ICalculator calculator)
    {
        var total = 0;
        for (var i = 0; i < Batch; i++)
        {
            total += calculator.Add(i, 2);
        }

        return total == Batch * 3 ? total : throw new InvalidOperationException("The stub did not answer.");
    }
}
