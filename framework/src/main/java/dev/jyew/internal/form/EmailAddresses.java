package dev.jyew.internal.form;

import dev.jyew.internal.binding.AttributeValues;

/**
 * The addresses that Hibernate Validator accepts. It also refuses some domains that are not ASCII and some odd IPv6 addresses;
 * those pass here, and are left to the server.
 */
public final class EmailAddresses {
    private static final int MAX_LOCAL_PART = 64;
    private static final int MAX_LABEL = 63;
    private static final int MAX_DOMAIN = 255;
    private static final int IPV6_GROUPS = 8;
    private static final String DIGITS = "0123456789";

    private EmailAddresses() {}

    public static boolean isValid(String address) {
        int at = address.lastIndexOf('@');
        return at > 0
                && at <= MAX_LOCAL_PART
                && isLocalPart(address.substring(0, at))
                && isDomain(address.substring(at + 1));
    }

    private static boolean isPlain(char c) {
        return c >= 0x80 || (c > ' ' && c < 0x7F && "\"(),.:;<>@[\\]".indexOf(c) < 0);
    }

    /** Words that are joined by dots. A word is plain characters, or more of them in quotes. */
    private static boolean isLocalPart(String text) {
        for (int start = 0, end; ; start = end + 1) {
            end = text.startsWith("\"", start) ? quotedEnd(text, start) : plainEnd(text, start);
            if (end == start || !text.startsWith(".", end)) {
                return end > start && end == text.length();
            }
        }
    }

    private static int plainEnd(String text, int start) {
        int end = start;
        while (end < text.length() && isPlain(text.charAt(end))) {
            end++;
        }
        return end;
    }

    /** Returns {@code start} if there is no valid word in quotes there. */
    private static int quotedEnd(String text, int start) {
        for (int i = start + 1; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == '"') {
                return i > start + 1 ? i + 1 : start;
            } else if (text.startsWith("\\\\", i) || text.startsWith("\\\"", i)) {
                i++;
            } else if (c < ' ' || c == 0x7F || c == '\\') {
                break;
            }
        }
        return start;
    }

    private static boolean isDomain(String text) {
        if (text.startsWith("[") && text.endsWith("]")) {
            String inside = AttributeValues.lower(text.substring(1, text.length() - 1));
            return inside.startsWith("ipv6:")
                    ? isIpv6(inside.substring("ipv6:".length()))
                    : groups(inside, '.', DIGITS, 3) == 4;
        }
        for (int start = 0, end; ; start = end + 1) {
            end = plainEnd(text, start);
            if (end == start || end - start > MAX_LABEL || text.charAt(start) == '-' || text.charAt(end - 1) == '-') {
                return false;
            } else if (!text.startsWith(".", end)) {
                return end == text.length() && end <= MAX_DOMAIN;
            }
        }
    }

    private static boolean isIpv6(String text) {
        int gap = text.indexOf("::");
        String hex = DIGITS + "abcdef";
        if (text.indexOf('.') >= 0 || text.indexOf('%') >= 0) {
            return gap >= 0 || text.startsWith("fe80:");
        } else if (gap < 0) {
            return groups(text, ':', hex, 4) == IPV6_GROUPS;
        }
        int before = groups(text.substring(0, gap), ':', hex, 4);
        int after = groups(text.substring(gap + 2), ':', hex, 4);
        return before >= 0 && after >= 0 && before + after < IPV6_GROUPS;
    }

    /** Counts the groups of digits between separators, or returns -1 if the text is something else. */
    private static int groups(String text, char separator, String digits, int maxLength) {
        int count = 0;
        for (int start = 0, i = 0; !text.isEmpty() && i <= text.length(); i++) {
            if (i == text.length() || text.charAt(i) == separator) {
                if (i == start || i - start > maxLength) {
                    return -1;
                }
                count++;
                start = i + 1;
            } else if (digits.indexOf(text.charAt(i)) < 0) {
                return -1;
            }
        }
        return count;
    }
}
