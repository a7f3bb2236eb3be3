namespace Precession.Analysis;

/// <summary>A candidate, fitted ever more freely. The network SNR never falls from one fit to the next.</summary>
/// <param name="Found">The candidate as the bank found it.</param>
/// <param name="Refined">The best template of the search family nearby.</param>
/// <param name="Followed">The best template of the follow-up's family, starting from that.</param>
public sealed record FollowUp(Candidate Found, Candidate Refined, Candidate Followed);
