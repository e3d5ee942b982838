using System.Text;

namespace Understudy.Go.Tests.Support;

/// <summary>Damages sample inputs at random. UNDERSTUDY_FUZZ multiplies the rounds and picks a fresh seed.</summary>
internal static class Mutator
{
    private static readonly TimeSpan Hang = TimeSpan.FromSeconds(60);

    /// <summary>Fails with the input if <paramref name="check"/> throws or does not return.</summary>
    public static async Task Run(IReadOnlyList<byte[]> samples, string[] tokens, int rounds, Action<byte[]> check)
    {
        var isLong = int.TryParse(Environment.GetEnvironmentVariable("UNDERSTUDY_FUZZ"), out var factor);
        var random = isLong ? new Random() : new Random(1);

        for (var round = 0; round < rounds * Math.Max(factor, 1); round++)
        {
            var input = Mutate(samples, tokens, random);

            try
            {
                await Task.Run(() => check(input)).WaitAsync(Hang);
            }
            catch (Exception error)
            {
                Assert.Fail($"{error}\nfor this input:\n{Encoding.UTF8.GetString(input)}");
            }
        }
    }

    public static byte[][] Samples(params string[] texts) => Array.ConvertAll(texts, Encoding.UTF8.GetBytes);

    private static byte[] Mutate(IReadOnlyList<byte[]> samples, string[] tokens, Random random)
    {
        var bytes = samples[random.Next(samples.Count)].ToList();

        for (var edits = random.Next(1, 4); edits > 0; edits--)
        {
            var at = random.Next(bytes.Count + 1);
            var length = Math.Min(random.Next(1, 12), bytes.Count - at);
            var donor = samples[random.Next(samples.Count)];

            byte[] insertion = random.Next(12) switch
            {
                0 => [(byte)random.Next(256)],
                < 4 => [.. donor.Skip(random.Next(donor.Length)).Take(random.Next(40))],
                < 10 => Encoding.UTF8.GetBytes(tokens[random.Next(tokens.Length)]),
                _ => [],
            };

            bytes.RemoveRange(at, random.Next(30) == 0 ? bytes.Count - at : random.Next(2) * length);
            bytes.InsertRange(at, insertion);
        }

        return [.. bytes];
    }
}
