package app.shared;

public record Talk(int id, String title, String summary, int votes) {}
