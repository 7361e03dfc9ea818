package dev.jyew.expander.lower;

/** What a hole in a skeleton is for. */
enum HoleKind {
    CHILD('c'),
    ATTRIBUTE('a'),
    CLASS('.'),
    LISTENER('e'),
    PASSIVE_LISTENER('p'),
    BINDING('b'),
    /** A binding that is applied after all other holes. */
    LATE_BINDING('l'),
    KEY('k');

    /** The first character of this kind of hole's token in a skeleton. */
    final char letter;

    HoleKind(char letter) {
        this.letter = letter;
    }
}
