package dev.jyew.internal.dom;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The static part of a template, and what its holes are for.
 *
 * <p>The compiler writes it as tokens joined by {@code |}, with U+0000 for a bar inside a token. Libraries carry these
 * strings, so the format only grows. The first character says what a token is:
 *
 * <pre>
 * &lt;tag   opens an element    =name  a static attribute; the next token is its value
 * &gt;      closes it           'text  static text
 * c      child hole          aname  attribute hole     .static  class hole, after these static classes
 * etype  listener hole       ptype  passive listener   b, l     binding, applied in order or last
 * k      the template's key
 * </pre>
 */
public final class Blueprint {
    public static final char CHILD = 'c';
    public static final char ATTRIBUTE = 'a';
    public static final char CLASS = '.';
    public static final char LISTENER = 'e';
    public static final char PASSIVE_LISTENER = 'p';
    public static final char BINDING = 'b';
    public static final char LATE_BINDING = 'l';
    public static final char KEY = 'k';

    public final String code;
    /** For each hole: what it is, its name, and whether it is a child outside any element. */
    public final char[] kinds;

    public final String[] names;
    public final boolean[] atRoot;

    /** The hole that the template starts or ends with, or that holds its key; -1 for none. */
    public int firstHole = -1;

    public int lastHole = -1;
    public int keyHole = -1;
    public boolean hasRootHoles;
    public boolean hasLateBindings;

    /** The document's own form of the skeleton, made on first use. */
    public @Nullable Object prepared;

    /** A server's form of it. */
    public volatile @Nullable Object plan;

    public Blueprint(String code) {
        this.code = code;
        List<String> tokens = tokens();
        char[] foundKinds = new char[tokens.size()];
        names = new String[tokens.size()];
        atRoot = new boolean[tokens.size()];
        int count = 0;
        int depth = 0;
        for (int i = 0; i < tokens.size(); i++) {
            char kind = tokens.get(i).charAt(0);
            if (kind == '<') {
                depth++;
            } else if (kind == '>') {
                depth--;
            } else if (kind == '=') {
                i++;
            } else if (kind != '\'') {
                foundKinds[count] = kind;
                names[count] = tokens.get(i).substring(1);
                atRoot[count] = depth == 0;
                hasRootHoles |= depth == 0;
                hasLateBindings |= kind == LATE_BINDING;
                keyHole = kind == KEY ? count : keyHole;
                firstHole = i == 0 ? count : firstHole;
                lastHole = i == tokens.size() - 1 ? count : lastHole;
                count++;
            }
        }
        kinds = Arrays.copyOf(foundKinds, count);
    }

    public List<String> tokens() {
        List<String> tokens = new ArrayList<>();
        int start = 0;
        for (int i = 0; i <= code.length(); i++) {
            if (i == code.length() || code.charAt(i) == '|') {
                tokens.add(code.substring(start, i));
                start = i + 1;
            }
        }
        return tokens;
    }
}
