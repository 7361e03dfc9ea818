package explorer;

record Video(int id, String title, String track, int minutes, String summary) {}
