package dev.jyew.internal.dom;

/** The elements that have no end tag. The expander has the same list, and a test checks that the two agree. */
public final class VoidElements {
    private VoidElements() {}

    /** The tag must be in lower case. */
    public static boolean contains(String tag) {
        return " area base br col embed hr img input link meta source track wbr ".contains(" " + tag + " ");
    }

    /** Whether HTML text must leave out the end tag, as it also must for some obsolete elements. */
    public static boolean hasNoEndTag(String tag) {
        return contains(tag) || " basefont bgsound frame keygen param ".contains(" " + tag + " ");
    }
}
