namespace Precession.Reporting.Text;

/// <summary>Finds subscripts such as θ_LS and S_eff. Other underscores, as in <c>mean_ff</c>, stay as they are.</summary>
internal static class Subscripts
{
    public static string Render(string text, Func<string, string> plain, Func<string, string> subscript)
    {
        var result = new StringBuilder();
        int done = 0;
        for (int i = 1; i + 1 < text.Length; i++)
        {
            if (text[i] == '_' && IsSymbol(text, i - 1) && char.IsAsciiLetterOrDigit(text[i + 1]))
            {
                int end = i + 1;
                while (end < text.Length && char.IsAsciiLetterOrDigit(text[end]))
                {
                    end++;
                }

                result.Append(plain(text[done..i])).Append(subscript(text[(i + 1)..end]));
                done = end;
            }
        }

        return result.Append(plain(text[done..])).ToString();
    }

    private static bool IsSymbol(string text, int at) =>
        text[at] is (>= 'Α' and <= 'ω') or 'S' && (at == 0 || !(char.IsAsciiLetterOrDigit(text[at - 1]) || text[at - 1] == '_'));
}
