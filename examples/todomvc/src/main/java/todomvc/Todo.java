package todomvc;

record Todo(int id, String title, boolean completed) {}
