interface I<TReturn, When>
{
    void Setups(int _core, int Queries);
    int FindSetup { get; }

    void Find(int FindCall, int Argument, int ToString, int Deconstruct);
    void MockOfI();
    void Descriptor(out int reply, ref int result, int callback, int mode, int _purpose);
    string Describe();
    int Core { get; }

    TReturn Raise(When core);
    event Action Raisers;
}

public static class Entry
{
    public static void Run()
    {
        var m = I<int, int>.Mock(MockMode.Loose);
        m.Find(1, 2, 3, 4);
        Require.Equal(2, m.Calls.Find(1, 2, 3, 4)[0].Argument);
    }
}
