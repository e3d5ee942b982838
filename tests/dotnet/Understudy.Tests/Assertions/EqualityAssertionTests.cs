namespace Understudy.Tests.Assertions;

public class EqualityAssertionTests
{
    [Fact]
    public void Equal_passes_and_fails() =>
        Both.Verify(
            () => Require.Equal(Order.Sample(), Order.Sample()),
            () => Check.Equal(Order.Sample(), Order.Sample()),
            () => Require.Equal(Order.Sample(), Order.Sample(id: 2)),
            () => Check.Equal(Order.Sample(), Order.Sample(id: 2)),
            "Id: expected 1, got 2");

    [Fact]
    public void NotEqual_passes_and_fails() =>
        Both.Verify(
            () => Require.NotEqual(1, 2),
            () => Check.NotEqual(1, 2),
            () => Require.NotEqual(new[] { 1 }, new List<int> { 1 }),
            () => Check.NotEqual(new[] { 1 }, new List<int> { 1 }),
            "expected a different value, got [1]");

    [Fact]
    public void EqualValues_passes_and_fails() =>
        Both.Verify(
            () => Require.EqualValues(1, 1.0),
            () => Check.EqualValues(1, 1.0),
            () => Require.EqualValues(1, 1.5),
            () => Check.EqualValues(1, 1.5),
            "expected 1, got 1.5");

    [Fact]
    public void NotEqualValues_passes_and_fails() =>
        Both.Verify(
            () => Require.NotEqualValues(1, 2L),
            () => Check.NotEqualValues(1, 2L),
            () => Require.NotEqualValues(1, 1L),
            () => Check.NotEqualValues(1, 1L),
            "expected a different value, got 1");

    [Fact]
    public void Exactly_passes_and_fails() =>
        Both.Verify(
            () => Require.Exactly(new[] { 1 }, new[] { 1 }),
            () => Check.Exactly(new[] { 1 }, new[] { 1 }),
            () => Require.Exactly(new[] { 1 }, new List<int> { 1 }),
            () => Check.Exactly(new[] { 1 }, new List<int> { 1 }),
            "expected [1] (int[]), got [1] (List<int>)");

    [Fact]
    public void Same_passes_and_fails() =>
        Both.Verify(
            () => Require.Same("a", "a"),
            () => Check.Same("a", "a"),
            () => Require.Same(new[] { 1 }, new[] { 1 }),
            () => Check.Same(new[] { 1 }, new[] { 1 }),
            "expected the same instance as [1], got an equal one");

    [Fact]
    public void NotSame_passes_and_fails() =>
        Both.Verify(
            () => Require.NotSame(new[] { 1 }, new[] { 1 }),
            () => Check.NotSame(new[] { 1 }, new[] { 1 }),
            () => Require.NotSame("a", "a"),
            () => Check.NotSame("a", "a"),
            "expected another instance, got the same: \"a\"");

    [Fact]
    public void True_passes_and_fails() =>
        Both.Verify(
            () => Require.True(1 < 2),
            () => Check.True(1 < 2),
            () => Require.True(1 > 2),
            () => Check.True(1 > 2),
            "expected true, got false");

    [Fact]
    public void False_passes_and_fails() =>
        Both.Verify(
            () => Require.False(1 > 2),
            () => Check.False(1 > 2),
            () => Require.False((bool?)null),
            () => Check.False((bool?)null),
            "expected false, got null");

    [Fact]
    public void Null_passes_and_fails() =>
        Both.Verify(
            () => Require.Null(null),
            () => Check.Null(null),
            () => Require.Null(5),
            () => Check.Null(5),
            "expected null, got 5");

    [Fact]
    public void NotNull_passes_and_fails() =>
        Both.Verify(
            () => Require.NotNull("a"),
            () => Check.NotNull("a"),
            () => Require.NotNull((int?)null),
            () => Check.NotNull((int?)null),
            "expected a value, got null");

    [Fact]
    public void Zero_passes_and_fails() =>
        Both.Verify(
            () => Require.Zero(Guid.Empty),
            () => Check.Zero(Guid.Empty),
            () => Require.Zero(3),
            () => Check.Zero(3),
            "expected 0, got 3");

    [Fact]
    public void NotZero_passes_and_fails() =>
        Both.Verify(
            () => Require.NotZero("a"),
            () => Check.NotZero("a"),
            () => Require.NotZero(0.0),
            () => Check.NotZero(0.0),
            "expected other than the default of double, got 0");

    [Fact]
    public void Satisfies_passes_and_fails() =>
        Both.Verify(
            () => Require.Satisfies(2, n => n > 1),
            () => Check.Satisfies(2, n => n > 1),
            () => Require.Satisfies(0, n => n > 1),
            () => Check.Satisfies(0, n => n > 1),
            "expected `n => n > 1` to hold, got 0");

    [Fact]
    public void IsType_passes_and_fails() =>
        Both.Verify(
            () => Require.IsType<string>("a"),
            () => Check.IsType<string>("a"),
            () => Require.IsType<string>(5),
            () => Check.IsType<string>(5),
            "expected type string, got 5 (int)");

    [Fact]
    public void IsNotType_passes_and_fails() =>
        Both.Verify(
            () => Require.IsNotType<object>("a"),
            () => Check.IsNotType<object>("a"),
            () => Require.IsNotType<object>(new object()),
            () => Check.IsNotType<object>(new object()),
            "expected another type than object, got object");

    [Fact]
    public void IsAssignableTo_passes_and_fails() =>
        Both.Verify(
            () => Require.IsAssignableTo<IComparable>("a"),
            () => Check.IsAssignableTo<IComparable>("a"),
            () => Require.IsAssignableTo<IComparable>(null),
            () => Check.IsAssignableTo<IComparable>(null),
            "expected a type assignable to IComparable, got null");

    [Fact]
    public void IsNotAssignableTo_passes_and_fails() =>
        Both.Verify(
            () => Require.IsNotAssignableTo<IComparable>(new object()),
            () => Check.IsNotAssignableTo<IComparable>(new object()),
            () => Require.IsNotAssignableTo<IComparable>(5),
            () => Check.IsNotAssignableTo<IComparable>(5),
            "expected a type not assignable to IComparable, got 5 (int)");
}
