package team.web;

interface Added {
    String TEXT = "added";
}
