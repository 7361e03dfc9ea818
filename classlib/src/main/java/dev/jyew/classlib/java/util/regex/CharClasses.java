package dev.jyew.classlib.java.util.regex;

import dev.jyew.classlib.BrowserText;
import dev.jyew.classlib.Texts;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** The sets of characters that an expression can name. */
final class CharClasses {
    /** Each POSIX class as pairs of its first and last characters. */
    private static final String ASCII =
            ",Lower=az,Upper=AZ,ASCII=\0\177,Alpha=azAZ,Digit=09,Alnum=azAZ09,Punct=!/:@[`{~,Graph=!~,Print= ~,Blank=  \t\t"
                    + ",Cntrl=\0\037\177\177,XDigit=09afAF,Space=  \t\r,Word=azAZ09__,L1=\0\377,";

    /** Java's properties, in lower case, as unions of those that the browser knows. A leading ! stands for the complement. */
    private static final String UNICODE =
            ",alpha=Alpha,alphabetic=Alpha,lower=Lower,lowercase=Lower,upper=Upper,uppercase=Upper"
                    + ",titlecase=Lt,letter=L,ideographic=Ideo,digit=Nd,alnum=Alpha Nd,punct=P,punctuation=P,cntrl=Cc,control=Cc"
                    + ",space=space,whitespace=space,xdigit=Nd Hex,hexdigit=Nd Hex,joincontrol=Join_C,noncharactercodepoint=NChar"
                    + ",assigned=!Cn,word=Alpha M Nd Pc Join_C,graph=!Z Cc Cs Cn,print=!Zl Zp Cc Cs Cn,emoji=Emoji,emojipresentation=EPres"
                    + ",emojimodifier=EMod,emojimodifierbase=EBase,emojicomponent=EComp,extendedpictographic=ExtPict,";

    /** The common blocks, as their first and last code points. The browser has no table of them. */
    private static final String BLOCKS =
            ",basiclatin=0 7F,latin1supplement=80 FF,latinextendeda=100 17F,latinextendedb=180 24F"
                    + ",combiningdiacriticalmarks=300 36F,greek=370 3FF,cyrillic=400 4FF,hebrew=590 5FF,arabic=600 6FF,devanagari=900 97F"
                    + ",thai=E00 E7F,generalpunctuation=2000 206F,hiragana=3040 309F,katakana=30A0 30FF,cjkunifiedideographs=4E00 9FFF"
                    + ",hangulsyllables=AC00 D7AF,emoticons=1F600 1F64F,";

    private CharClasses() {}

    private static @Nullable String lookUp(String table, String name) {
        int start = table.indexOf("," + name + "=");
        return start < 0 ? null : table.substring(start + name.length() + 2, table.indexOf(',', start + 1));
    }

    private static String loosely(String name) {
        return inLowerCase(name)
                .replace("ı", "i")
                .replace("_", "")
                .replace(" ", "")
                .replace("-", "");
    }

    static boolean isSpace(int c) {
        return c == ' ' || (c >= '\t' && c <= '\r');
    }

    static boolean isHorizontal(int c) {
        return (c >= 0x2000 && c <= 0x200A) || " \t\u00A0\u1680\u180E\u202F\u205F\u3000".indexOf(c) >= 0;
    }

    static boolean isVertical(int c) {
        return c == 0x0B || c == '\f' || isLineEnd(c, 0);
    }

    static boolean isLineEnd(int c, int flags) {
        return c == '\n'
                || ((flags & Pattern.UNIX_LINES) == 0 && (c == '\r' || c == 0x85 || c == 0x2028 || c == 0x2029));
    }

    /** The same for characters that the flags make equal. */
    static int fold(int c, int flags) {
        boolean folds = (flags & Pattern.CASE_INSENSITIVE) != 0 && (c < 128 || (flags & Pattern.UNICODE_CASE) != 0);
        return folds ? Character.toLowerCase(Character.toUpperCase(c)) : c;
    }

    static IntPredicate range(int first, int last, int flags) {
        return c -> {
            int lower = fold(c, flags);
            int upper = lower != c || fold(Character.toUpperCase(c), flags) == c ? Character.toUpperCase(c) : c;
            return (c >= first && c <= last)
                    || (first == last
                            ? lower == fold(first, flags)
                            : (lower >= first && lower <= last) || (upper >= first && upper <= last));
        };
    }

    static @Nullable IntPredicate posix(String name, int flags) {
        String pairs = lookUp(ASCII, name);
        if (pairs == null) {
            return null;
        } else if ((flags & Pattern.UNICODE_CHARACTER_CLASS) != 0 && !name.equals("ASCII") && !name.equals("L1")) {
            return binary(name, flags);
        }
        return c -> {
            for (int i = 0; i < pairs.length(); i += 2) {
                if (range(pairs.charAt(i), pairs.charAt(i + 1), flags & Pattern.CASE_INSENSITIVE)
                        .test(c)) {
                    return true;
                }
            }
            return false;
        };
    }

    /** What {@code \p} means by a name, or null. */
    static @Nullable IntPredicate named(String name, int flags) {
        int equals = name.indexOf('=');
        String value = name.substring(equals + 1);
        if (equals >= 0) {
            return switch (inLowerCase(name.substring(0, equals))) {
                case "sc", "script" -> script(value);
                case "blk", "block" -> block(value);
                case "gc", "general_category" -> category(value, flags);
                default -> null;
            };
        } else if (name.startsWith("In")) {
            return block(name.substring(2));
        } else if (!name.startsWith("Is")) {
            return category(name, flags);
        }
        IntPredicate members = binary(name.substring(2), flags);
        members = members != null ? members : category(name.substring(2), flags);
        return members != null ? members : script(name.substring(2));
    }

    private static @Nullable IntPredicate binary(String name, int flags) {
        String properties = lookUp(UNICODE, loosely(name));
        return properties != null
                ? union(properties, flags)
                : loosely(name).equals("blank") ? c -> c != 0x180E && isHorizontal(c) : null;
    }

    private static IntPredicate union(String properties, int flags) {
        boolean ignoresCase =
                (flags & Pattern.CASE_INSENSITIVE) != 0 && " Lower Upper Lt ".contains(" " + properties + " ");
        boolean isComplement = properties.startsWith("!");
        String[] names = Texts.split(ignoresCase ? "Lower Upper Lt" : properties.substring(isComplement ? 1 : 0), ' ');
        return c -> {
            for (String name : names) {
                if (BrowserText.hasProperty(name, c)) {
                    return !isComplement;
                }
            }
            return isComplement;
        };
    }

    private static @Nullable IntPredicate category(String name, int flags) {
        boolean isCased = (flags & Pattern.CASE_INSENSITIVE) != 0
                && (name.equals("Lu") || name.equals("Ll") || name.equals("Lt"));
        if (name.length() <= 2 && BrowserText.isProperty("gc=" + name)) {
            return union(isCased ? "LC" : name, 0);
        }
        return switch (name) {
            case "all" -> c -> true;
            case "LD", "javaLetterOrDigit" -> union("L Nd", 0);
            case "javaLowerCase",
                    "javaUpperCase",
                    "javaTitleCase",
                    "javaLetter",
                    "javaDigit",
                    "javaAlphabetic",
                    "javaIdeographic" -> binary(name.substring(4), flags);
            case "javaDefined" -> union("!Cn", 0);
            case "javaSpaceChar" -> union("Z", 0);
            case "javaISOControl" -> union("Cc", 0);
            case "javaMirrored" -> union("Bidi_M", 0);
            case "javaWhitespace" -> Character::isWhitespace;
            case "javaJavaIdentifierStart" -> Character::isJavaIdentifierStart;
            case "javaJavaIdentifierPart" -> Character::isJavaIdentifierPart;
            case "javaUnicodeIdentifierStart" -> Character::isUnicodeIdentifierStart;
            case "javaUnicodeIdentifierPart" -> Character::isUnicodeIdentifierPart;
            case "javaIdentifierIgnorable" -> Character::isIdentifierIgnorable;
            default -> name.equals("Word") ? null : posix(name, flags);
        };
    }

    /** Java takes a script's name in any case; the browser wants each word to start with a capital. */
    private static @Nullable IntPredicate script(String name) {
        char[] letters = name.toCharArray();
        for (int i = 0; i < letters.length; i++) {
            letters[i] = i == 0 || letters[i - 1] == '_'
                    ? Character.toUpperCase(letters[i])
                    : Character.toLowerCase(letters[i]);
        }
        String property = "sc=" + new String(letters);
        return BrowserText.isProperty(property) ? union(property, 0) : null;
    }

    private static @Nullable IntPredicate block(String name) {
        String ends = lookUp(BLOCKS, loosely(name));
        return ends == null
                ? null
                : range(
                        Integer.parseInt(Texts.split(ends, ' ')[0], 16),
                        Integer.parseInt(Texts.split(ends, ' ')[1], 16),
                        0);
    }

    /** In any default locale, and with no need of the class {@code Locale}. */
    private static String inLowerCase(String name) {
        char[] letters = name.toCharArray();
        for (int i = 0; i < letters.length; i++) {
            letters[i] |= Texts.isLetter(letters[i]) ? ' ' : '\0';
        }
        return new String(letters);
    }
}
