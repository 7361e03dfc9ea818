package dev.jyew.internal.dom;

import org.jspecify.annotations.Nullable;

/** A skeleton's encoded text, in the format of {@link SkeletonReader}, with a table of its holes. */
public final class Blueprint {
    public final String code;
    /** For each hole: what it is, its name, and whether it is a child outside any element. */
    public final char[] kinds;

    public final String[] names;
    public final boolean[] atRoot;

    /**
     * The indexes of the hole that the template starts with, the one that it ends with, and the one that holds its key.
     * Each is -1 if there is none.
     */
    public int firstHole = -1;

    public int lastHole = -1;
    public int keyHole = -1;
    /**
     * For each node that {@link Dom#instantiate} returns, the lowest index that has the same node. A row's key, its class
     * and its root are often one element, which then needs only one wrapper.
     */
    public final int[] sameNodeAs;

    public boolean hasRootHoles;
    public boolean hasLateBindings;

    /** A cache for the {@link Dom}'s prepared form of the skeleton, filled on first use. */
    public @Nullable Object prepared;

    /** A cache for the server renderer's {@code Plan} of the skeleton, filled on first use. */
    public volatile @Nullable Object plan;

    public Blueprint(String code) {
        this.code = code;
        int count = 0;
        for (SkeletonReader token = new SkeletonReader(code); token.next(); ) {
            count += token.isHole() ? 1 : 0;
        }
        kinds = new char[count];
        names = new String[count];
        atRoot = new boolean[count];
        sameNodeAs = new int[count + 2];
        // The first hole of the element that was opened last, and those of the first and the last root.
        int ofElement = -1;
        int ofFirstRoot = -1;
        int ofLastRoot = -1;
        int roots = 0;
        int hole = 0;
        int depth = 0;
        boolean isFirst = true;
        for (SkeletonReader token = new SkeletonReader(code); token.next(); isFirst = false) {
            char kind = token.kind;
            if (kind == SkeletonReader.OPEN || kind == SkeletonReader.TEXT || kind == SkeletonReader.CHILD) {
                ofElement = -1;
                roots += depth == 0 ? 1 : 0;
                ofLastRoot = depth == 0 ? -1 : ofLastRoot;
            }
            depth += kind == SkeletonReader.OPEN ? 1 : kind == SkeletonReader.CLOSE ? -1 : 0;
            lastHole = -1;
            if (token.isHole()) {
                ofElement = ofElement < 0 ? hole : ofElement;
                sameNodeAs[hole] = ofElement;
                if (depth == (kind == SkeletonReader.CHILD ? 0 : 1)) {
                    ofLastRoot = ofElement;
                    ofFirstRoot = roots == 1 ? ofElement : ofFirstRoot;
                }
                kinds[hole] = kind;
                names[hole] = token.text;
                atRoot[hole] = depth == 0;
                hasRootHoles |= depth == 0;
                hasLateBindings |= kind == SkeletonReader.LATE_BINDING;
                keyHole = kind == SkeletonReader.KEY ? hole : keyHole;
                firstHole = isFirst ? hole : firstHole;
                lastHole = hole++;
            }
        }
        sameNodeAs[count] = ofFirstRoot < 0 ? count : ofFirstRoot;
        sameNodeAs[count + 1] = roots == 1 ? sameNodeAs[count] : ofLastRoot < 0 ? count + 1 : ofLastRoot;
    }
}
