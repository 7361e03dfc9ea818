package dev.jyew.expander.syntax;

import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Facts about HTML's elements. */
final class HtmlElements {
    static final Set<String> VOID = words("area base br col embed hr img input link meta source track wbr");
    static final Set<String> TABLE_PARENTS = words("table thead tbody tfoot tr colgroup");
    static final Set<String> HEADINGS = words("h1 h2 h3 h4 h5 h6");
    static final Set<String> NOT_IN_ITSELF = words("a button form");
    static final Set<String> NOT_DIRECTLY_IN_ITSELF = words("li dd dt option");
    static final Set<String> WHOLE_PAGE = words("html head body");

    /**
     * The elements whose start tag implicitly closes an open {@code <p>}, unless one of {@link #SCOPE_BOUNDARIES} is in between.
     */
    static final Set<String> ENDS_PARAGRAPH =
            words("address article aside blockquote details dialog div dl dd dt fieldset"
                    + " figcaption figure footer form h1 h2 h3 h4 h5 h6 header hgroup hr li main menu nav ol p pre search section"
                    + " summary table ul");

    static final Set<String> SCOPE_BOUNDARIES = words("button object template td th caption foreignObject");

    /** The parts of a table, each with the parents that it may have. */
    static final Map<String, Set<String>> TABLE_PARTS = Map.of(
            "caption", words("table"),
            "colgroup", words("table"),
            "thead", words("table"),
            "tbody", words("table"),
            "tfoot", words("table"),
            "col", words("colgroup"),
            "tr", words("tbody thead tfoot"),
            "td", words("tr"),
            "th", words("tr"));

    private HtmlElements() {}

    private static Set<String> words(String text) {
        return Collections.unmodifiableSet(new LinkedHashSet<>(List.of(text.split(" "))));
    }
}
