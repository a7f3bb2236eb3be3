namespace Precession.Python.Answering;

/// <summary>Takes each request to what answers it, and turns what goes wrong into an error for Python.</summary>
internal sealed class Desk(Caller caller)
{
    /// <summary>A loop over many settings must not keep the noise tables of them all.</summary>
    private const int MostKept = 16;

    private readonly Dictionary<string, Question> questions = [];

    public void Answer(Message request)
    {
        try
        {
            string folder = request.Text("folder")!;
            Directory.SetCurrentDirectory(folder);
            if (request.Kind == "run")
            {
                new RunDoor(caller).Run(request);
            }
            else
            {
                var question = QuestionOf(request, folder);
                Array.ForEach(question.Settings.Notices, caller.Notify);
                question.Answer(request);
            }
        }
        catch (Exception error)
        {
            caller.Refuse(error);
        }
    }

    /// <summary>Reading the settings takes 0.4 ms, so a loop over binaries does it once.</summary>
    private Question QuestionOf(Message request, string folder)
    {
        string key = request.Kind + request["settings"].GetRawText() + request.Text("arrays") + folder;
        if (questions.TryGetValue(key, out var known) && known.Settings.AreCurrent)
        {
            return known;
        }

        if (questions.Count == MostKept)
        {
            questions.Clear();
        }

        return questions[key] = Question.Of(request, caller);
    }
}
