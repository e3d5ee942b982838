using Xunit.v3;

namespace Understudy;

public partial class TestScopeFixture : INotifyTestLifecycle;
