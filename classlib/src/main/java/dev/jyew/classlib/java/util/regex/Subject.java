package dev.jyew.classlib.java.util.regex;

import static java.util.Objects.requireNonNull;

import dev.jyew.classlib.BuildConstants;

/** The text that is being matched, with its region, and the anchors that depend on both. */
final class Subject {
    String text = "";
    int from;
    int to;
    boolean hasAnchoringBounds = true;
    boolean hasTransparentBounds;

    /** Where the last match ended, for {@code \G}. */
    int lastEnd;

    boolean hitEnd;
    boolean requiresEnd;

    /** The start of what a look behind can see. */
    int visibleStart() {
        return hasTransparentBounds ? 0 : from;
    }

    int visibleEnd() {
        return hasTransparentBounds ? text.length() : to;
    }

    boolean isAnchor(int letter, int flags, int at) {
        int start = hasAnchoringBounds ? from : 0;
        int end = hasAnchoringBounds ? to : text.length();
        boolean joinsCrLf = (flags & Pattern.UNIX_LINES) == 0;
        boolean splitsCrLf = joinsCrLf && at < end && text.startsWith("\r\n", at - 1);
        return switch (letter) {
            case 'A' -> at == start;
            case 'G' -> at == lastEnd;
            case 'z' -> {
                hitEnd |= at == end;
                yield at == end;
            }
            case '^' -> {
                hitEnd |= at == end;
                yield at != end && (at <= start || (CharClasses.isLineEnd(text.charAt(at - 1), flags) && !splitsCrLf));
            }
            case '$', 'Z' -> {
                boolean endsLine = at >= end || (CharClasses.isLineEnd(text.charAt(at), flags) && !splitsCrLf);
                boolean endsText = endsLine && at + (joinsCrLf && text.startsWith("\r\n", at) ? 2 : 1) >= end;
                if (letter == '$' ? at >= end : endsText) {
                    hitEnd = requiresEnd = true;
                }
                yield letter == '$' ? endsLine : endsText;
            }
            default -> {
                if (at >= visibleEnd()) {
                    hitEnd = requiresEnd = true;
                }
                boolean wordBefore = at > visibleStart() && isInWord(text.codePointBefore(at), at - 1, flags);
                boolean wordAfter = at < visibleEnd() && isInWord(text.codePointAt(at), at, flags);
                yield (wordBefore != wordAfter) == (letter == 'b');
            }
        };
    }

    private boolean isInWord(int c, int index, int flags) {
        if (c < 128) {
            return c == '_' || Character.isLetterOrDigit(c);
        } else if ((flags & Pattern.UNICODE_CHARACTER_CLASS) != 0) {
            return requireNonNull(CharClasses.posix("Word", flags)).test(c);
        }
        // A combining mark belongs to the letter before it. Other letters outside ASCII are word characters only before
        // Java 19.
        int base = index;
        while (base >= visibleStart() && Character.getType(text.codePointAt(base)) == Character.NON_SPACING_MARK) {
            base--;
        }
        return base == index
                ? BuildConstants.javaVersion() < 19 && Character.isLetterOrDigit(c)
                : base >= visibleStart() && Character.isLetterOrDigit(text.codePointAt(base));
    }
}
