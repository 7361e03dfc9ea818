package dev.jyew.expander.expand;

import dev.jyew.expander.lower.Naming;
import dev.jyew.expander.lower.Piece;
import dev.jyew.expander.syntax.JavaText;
import dev.jyew.expander.syntax.ScopedCss;
import dev.jyew.expander.system.Digest;
import java.util.ArrayList;
import java.util.List;

/** The class that is added to the end of a file to hold its skeletons and style rules. */
final class Holder {
    /**
     * The JVM limits the size of a static initializer, so a file with more fields than this gets several holder
     * classes.
     */
    private static final int FIELDS_PER_CLASS = 1000;

    private final String name;
    private final String markup;
    private final Naming naming;
    private final boolean hot;
    private final List<String> fields = new ArrayList<>();
    private final StringBuilder rules = new StringBuilder();

    Holder(String name, String markup, Naming naming, boolean hot) {
        this.name = name;
        this.markup = markup;
        this.naming = naming;
        this.hot = hot;
    }

    static String className(String digest) {
        return "jy-" + digest.substring(0, 10);
    }

    private String nameOfPart(int part) {
        return part == 0 ? name : name + part;
    }

    private String field(String type, String value) {
        int index = fields.size();
        fields.add("    static final " + type + " $" + index + " = " + value + ";\n");
        return nameOfPart(index / FIELDS_PER_CLASS) + ".$" + index;
    }

    /** Returns an expression for the template's skeleton. */
    String skeleton(Piece.Template template) {
        String skeleton = markup + ".skeleton(" + JavaText.quoteInChunks(template.skeleton()) + ")";
        return field(
                "java.lang.Object",
                hot
                        ? markup + ".editable(" + skeleton + ", \"" + naming.id(template) + "\", "
                                + JavaText.quoteInChunks(String.join(" ", naming.holes(template))) + ")"
                        : skeleton);
    }

    /**
     * Returns an expression for a {@code css} call's class name. In a hot build the name comes from the call's
     * position, so that it survives edits to the rules. Otherwise it is a digest of the rules.
     */
    String css(Piece.Css css) {
        String className = className(hot ? naming.id(css) : Digest.of(ScopedCss.of(css.items(), "")));
        String text = ScopedCss.of(css.items(), className);
        if (css.embedded() && !hot) {
            return markup + ".embed(\"" + className + "\", " + JavaText.quoteInChunks(text) + ")";
        }
        String stretch = rules.length() + ", " + rules.append(text).length();
        // Wrap the field in a method call, which is also valid as a statement. A css call with only @global rules is
        // used that way.
        return markup + ".className("
                + field("java.lang.String", markup + ".style(\"" + className + "\", " + stretch + ")") + ")";
    }

    String declarations() {
        StringBuilder java = new StringBuilder();
        for (int start = 0; start < fields.size(); start += FIELDS_PER_CLASS) {
            java.append("\n@java.lang.SuppressWarnings(\"all\")\n");
            if (start == 0 && !rules.isEmpty()) {
                java.append("@dev.jyew.internal.Rules({")
                        .append(JavaText.quoteInChunks(rules.toString()))
                        .append("})\n");
            }
            java.append("final class ")
                    .append(nameOfPart(start / FIELDS_PER_CLASS))
                    .append(" {\n");
            if (start > 0) {
                // Refer to the first holder class, which carries the rules, so that it is reachable whenever this one
                // is.
                java.append("    static final java.lang.Object FIRST = ")
                        .append(name)
                        .append(".$0;\n");
            }
            fields.subList(start, Math.min(fields.size(), start + FIELDS_PER_CLASS))
                    .forEach(java::append);
            java.append("}\n");
        }
        return java.toString();
    }
}
