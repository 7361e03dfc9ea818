module team.words {
    requires jyew.framework;

    exports team.words;
}
