namespace @class.@event
{
    interface @interface<@int>
    {
        @int @return<@void>(@void @params, int @this, int value, int field);
        int @base { get; set; }

        event Action @lock;
    }
}

public static class Entry
{
    public static void Run()
    {
        var m = @class.@event.@interface<int>.Mock();
        m.When.@return(1, 2, 3, 4).Returns(5);
        Require.Equal(5, m.@return(1, 2, 3, 4));
        m.Raise.@lock();
    }
}
