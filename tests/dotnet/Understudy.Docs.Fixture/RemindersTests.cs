using Understudy;
using Xunit;

[assembly: UseTestScope]

public class RemindersTests
{
    [Theory]
    [InlineData(8)]
    [InlineData(7)]   // This one fails: Remind waits a day too long.
    public void A_week_late_gets_a_mail(int daysLate)
    {
        var mailer = IMailer.Mock();
        mailer.Expect.Send("Please pay");

        Check.True(new Reminders(mailer).Remind(daysLate));
    }
}
