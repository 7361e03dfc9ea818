package dev.jyew.classlib.java.text;

import dev.jyew.classlib.BrowserLocales;
import dev.jyew.classlib.DefaultLocale;
import dev.jyew.classlib.java.util.Copies;
import java.util.Comparator;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

public abstract class Collator implements Comparator<Object>, Cloneable {
    public static final int PRIMARY = 0;
    public static final int SECONDARY = 1;
    public static final int TERTIARY = 2;
    public static final int IDENTICAL = 3;

    private int strength = TERTIARY;
    private int decomposition;

    protected Collator() {}

    public static Collator getInstance() {
        return getInstance(DefaultLocale.get());
    }

    public static Collator getInstance(Locale locale) {
        return new OfBrowser(locale.toLanguageTag());
    }

    public static Locale[] getAvailableLocales() {
        return Locale.getAvailableLocales();
    }

    private static final class OfBrowser extends Collator {
        private final String tag;

        OfBrowser(String tag) {
            this.tag = tag;
        }

        @Override
        public int compare(String first, String second) {
            String sensitivity = getStrength() == PRIMARY ? "base" : getStrength() == SECONDARY ? "accent" : "variant";
            int order = BrowserLocales.compare(tag, sensitivity, withoutGaps(first), withoutGaps(second));
            order = order != 0 || getStrength() == PRIMARY
                    ? order
                    : BrowserLocales.compare(tag, sensitivity, /* first= */ second, /* second= */ first);
            return order != 0 || getStrength() != IDENTICAL ? order : Integer.signum(first.compareTo(second));
        }

        /** Java looks at spaces and hyphens only when the letters are equal, and then puts the text without them first. */
        private static String withoutGaps(String text) {
            return text.replace(" ", "")
                    .replace("-", "")
                    .replace("\t", "")
                    .replace("\n", "")
                    .replace("\r", "");
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return super.equals(other) && other instanceof OfBrowser collator && tag.equals(collator.tag);
        }

        @Override
        public int hashCode() {
            return tag.hashCode();
        }
    }

    public abstract int compare(String first, String second);

    public boolean equals(String first, String second) {
        return compare(first, second) == 0;
    }

    public int getStrength() {
        return strength;
    }

    public int getDecomposition() {
        return decomposition;
    }

    public void setStrength(int level) {
        if (level < PRIMARY || level > IDENTICAL) {
            throw new IllegalArgumentException("Incorrect comparison level.");
        }
        strength = level;
    }

    public void setDecomposition(int mode) {
        if (mode < 0 || mode > 2) {
            throw new IllegalArgumentException("Wrong decomposition mode.");
        }
        decomposition = mode;
    }

    @Override
    public int compare(Object first, Object second) {
        return compare((String) first, (String) second);
    }

    @Override
    public Object clone() {
        return Copies.shallow(super::clone);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Collator collator
                && strength == collator.strength
                && decomposition == collator.decomposition;
    }

    @Override
    public abstract int hashCode();
}
