package todomvc;

enum Filter {
    ALL("All", "#/"),
    ACTIVE("Active", "#/active"),
    COMPLETED("Completed", "#/completed");

    final String label;
    final String href;

    Filter(String label, String href) {
        this.label = label;
        this.href = href;
    }

    boolean shows(Todo todo) {
        return this == ALL || todo.completed() == (this == COMPLETED);
    }
}
