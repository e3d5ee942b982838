namespace MockBenchmarks;

public interface ICalculator
{
    string Name { get; set; }

    int Add(int left, int right);

    string Format(int value);

    void Store(string key, int value);

    Task<int> LoadAsync(string key);
}

// A named mock, because TUnit.Mocks also answers to ICalculator.Mock(). Both forms generate the same class.
[Understudy.Mock<ICalculator>]
public sealed partial class CalculatorMock;
