package dev.jyew.router;

/** Works on URLs within the app: a path from its root, a query and a fragment. */
final class Addresses {
    private Addresses() {}

    /** The URL up to the first of these characters. */
    static String before(String characters, String url) {
        int end = 0;
        while (end < url.length() && characters.indexOf(url.charAt(end)) < 0) {
            end++;
        }
        return url.substring(0, end);
    }

    /** With exactly one slash in front, since a browser takes two for the start of another site's name. */
    static String inApp(String text) {
        int start = 0;
        while (start < text.length() && (text.charAt(start) <= ' ' || "/\\".indexOf(text.charAt(start)) >= 0)) {
            start++;
        }
        return "/" + text.substring(start);
    }

    /** Whether it starts with a scheme, such as {@code https:} or {@code mailto:}. */
    static boolean hasScheme(String reference) {
        int colon = before(":/?#", reference).length();
        return colon > 0 && reference.startsWith(":", colon);
    }

    /** Resolves a reference as a browser does, except that it never leaves the app. */
    static String resolve(String reference, String current) {
        String path = before("?#", reference);
        String rest = reference.substring(path.length());
        if (path.isEmpty()) {
            return before(rest.startsWith("?") ? "?#" : "#", current) + rest;
        }
        String resolved = path.startsWith("/") || hasScheme(path) ? "/" : directoryOf(before("?#", current));
        for (String left = path; !left.isEmpty(); ) {
            String segment = before("/\\", left);
            if (segment.equals("..")) {
                resolved = directoryOf(resolved.substring(0, Math.max(1, resolved.length() - 1)));
            } else if (!segment.equals(".")) {
                resolved += segment.length() < left.length() ? segment + "/" : segment;
            }
            left = left.substring(Math.min(left.length(), segment.length() + 1));
        }
        return inApp(resolved + rest);
    }

    private static String directoryOf(String path) {
        return path.substring(0, path.lastIndexOf('/') + 1);
    }
}
