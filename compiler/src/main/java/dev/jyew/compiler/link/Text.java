package dev.jyew.compiler.link;

/** A string in the module's memory. Its slot gets the number of its entry in the {@link TextTable}, which equal texts share. */
public final class Text extends Symbol {
    final String value;

    public Text(String value) {
        this.value = value;
    }
}
