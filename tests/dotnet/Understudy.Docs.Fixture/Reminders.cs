public interface IMailer
{
    void Send(string text);
}

public class Reminders(IMailer mailer)
{
    public bool Remind(int daysLate)
    {
        if (daysLate <= 7)
        {
            return false;
        }

        mailer.Send("Please pay");
        return true;
    }
}
