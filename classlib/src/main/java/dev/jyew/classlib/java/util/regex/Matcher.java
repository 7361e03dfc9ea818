package dev.jyew.classlib.java.util.regex;

import static java.util.Objects.requireNonNull;

import dev.jyew.classlib.Bounds;
import dev.jyew.classlib.Texts;
import dev.jyew.classlib.java.util.Iterators;
import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

public final class Matcher implements MatchResult {
    private final Subject subject = new Subject();
    private Pattern pattern;
    private Backtracker backtracker;
    private CharSequence input;

    /** The last match. The start is -1 if the last attempt failed; the end is then still where the next one starts. */
    private int start;

    private int end;
    private int appended;
    private int modCount;

    Matcher(Pattern pattern, CharSequence input) {
        this.pattern = pattern;
        this.input = input;
        backtracker = new Backtracker(pattern.program, subject);
        reset();
    }

    public Matcher usePattern(@Nullable Pattern other) {
        if (other == null) {
            throw new IllegalArgumentException("Pattern cannot be null");
        }
        pattern = other;
        backtracker = new Backtracker(other.program, subject);
        forgetGroups();
        return this;
    }

    private void forgetGroups() {
        Arrays.fill(backtracker.slots, -1);
        modCount++;
    }

    public Matcher reset() {
        subject.text = input.toString();
        subject.from = end = appended = 0;
        subject.to = subject.text.length();
        subject.lastEnd = start = -1;
        forgetGroups();
        return this;
    }

    public Matcher reset(CharSequence other) {
        input = other;
        return reset();
    }

    public Matcher region(int from, int to) {
        Objects.checkFromToIndex(from, to, input.length());
        reset();
        subject.from = from;
        subject.to = to;
        return this;
    }

    public Matcher useAnchoringBounds(boolean on) {
        subject.hasAnchoringBounds = on;
        return this;
    }

    public Matcher useTransparentBounds(boolean on) {
        subject.hasTransparentBounds = on;
        return this;
    }

    public Pattern pattern() {
        return pattern;
    }

    public int regionStart() {
        return subject.from;
    }

    public int regionEnd() {
        return subject.to;
    }

    public boolean hasAnchoringBounds() {
        return subject.hasAnchoringBounds;
    }

    public boolean hasTransparentBounds() {
        return subject.hasTransparentBounds;
    }

    public boolean hitEnd() {
        return subject.hitEnd;
    }

    public boolean requireEnd() {
        return subject.requiresEnd;
    }

    public boolean matches() {
        return finish(backtracker.matchAt(begin(subject.from), true));
    }

    public boolean lookingAt() {
        return finish(backtracker.matchAt(begin(subject.from), false));
    }

    public boolean find() {
        int from = Math.max(subject.from, end == start ? end + 1 : end);
        if (from > subject.to) {
            forgetGroups();
            return false;
        }
        return finish(backtracker.search(begin(from)));
    }

    public boolean find(int from) {
        Bounds.checkPosition(from, input.length());
        reset();
        return finish(backtracker.search(begin(from)));
    }

    private int begin(int from) {
        forgetGroups();
        subject.hitEnd = subject.requiresEnd = false;
        subject.lastEnd = subject.lastEnd < 0 ? from : subject.lastEnd;
        return from;
    }

    private boolean finish(boolean found) {
        start = found ? backtracker.slots[0] : -1;
        end = found ? backtracker.slots[1] : end;
        subject.lastEnd = end;
        return found;
    }

    private int ofMatch(int value) {
        if (start < 0) {
            throw new IllegalStateException("No match found");
        }
        return value;
    }

    private int slotOf(int group) {
        if (ofMatch(group) < 0 || group > groupCount()) {
            throw new IndexOutOfBoundsException("No group " + group);
        }
        return 2 * group;
    }

    @Override
    public boolean hasMatch() {
        return start >= 0;
    }

    @Override
    public int start() {
        return ofMatch(start);
    }

    @Override
    public int end() {
        return ofMatch(end);
    }

    @Override
    public int start(int group) {
        return backtracker.slots[slotOf(group)];
    }

    @Override
    public int end(int group) {
        return backtracker.slots[slotOf(group) + 1];
    }

    @Override
    public @Nullable String group(int group) {
        return start(group) < 0 ? null : subject.text.substring(start(group), end(group));
    }

    @Override
    public int groupCount() {
        return pattern.program.groupCount - 1;
    }

    @Override
    public Map<String, Integer> namedGroups() {
        return pattern.namedGroups();
    }

    @Override
    @SuppressWarnings("NullAway") // It is null only after the groups have been forgotten, as on the JVM.
    public String group() {
        return group(0);
    }

    public MatchResult toMatchResult() {
        Matcher copy = new Matcher(pattern, subject.text);
        copy.start = start;
        copy.end = end;
        System.arraycopy(backtracker.slots, 0, copy.backtracker.slots, 0, backtracker.slots.length);
        return copy;
    }

    public Stream<MatchResult> results() {
        return Stream.generate(this::find).takeWhile(found -> found).map(found -> toMatchResult());
    }

    public static String quoteReplacement(String literal) {
        return literal.replace("\\", "\\\\").replace("$", "\\$");
    }

    /** The text since the last replacement, and then this one with its groups filled in. */
    private String replaced(String replacement) {
        StringBuilder text = new StringBuilder(subject.text.substring(appended, start()));
        for (int i = 0; i < replacement.length(); ) {
            char c = replacement.charAt(i++);
            if (c == '$') {
                i = appendGroup(text, replacement, i);
            } else if (c == '\\' && i == replacement.length()) {
                throw new IllegalArgumentException("character to be escaped is missing");
            } else {
                text.append(c == '\\' ? replacement.charAt(i++) : c);
            }
        }
        appended = end;
        modCount++;
        return text.toString();
    }

    /** Returns the index after the group's number or name. */
    private int appendGroup(StringBuilder text, String replacement, int from) {
        int closing = Texts.at(replacement, from) == '{' ? replacement.indexOf('}', from) : -1;
        if (closing >= 0) {
            text.append(Objects.toString(group(replacement.substring(from + 1, closing)), ""));
            return closing + 1;
        } else if (!Texts.isDigit(Texts.at(replacement, from))) {
            throw new IllegalArgumentException("Illegal group reference");
        }
        // Further digits belong to the number for as long as there is such a group.
        int group = replacement.charAt(from) - '0';
        int next = from + 1;
        while (Texts.isDigit(Texts.at(replacement, next))
                && group * 10 + replacement.charAt(next) - '0' <= groupCount()) {
            group = group * 10 + replacement.charAt(next++) - '0';
        }
        text.append(Objects.toString(group(group), ""));
        return next;
    }

    public Matcher appendReplacement(StringBuilder target, String replacement) {
        String text = replaced(replacement);
        target.append(text);
        return this;
    }

    public Matcher appendReplacement(StringBuffer target, String replacement) {
        String text = replaced(replacement);
        target.append(text);
        return this;
    }

    public StringBuilder appendTail(StringBuilder target) {
        return target.append(subject.text.substring(appended));
    }

    public StringBuffer appendTail(StringBuffer target) {
        return target.append(subject.text.substring(appended));
    }

    public String replaceAll(String replacement) {
        return replaceAll(match -> replacement);
    }

    public String replaceAll(Function<MatchResult, String> replacer) {
        return replace(replacer, Integer.MAX_VALUE);
    }

    public String replaceFirst(Function<MatchResult, String> replacer) {
        return replace(replacer, 1);
    }

    public String replaceFirst(String replacement) {
        requireNonNull(replacement);
        return replaceFirst(match -> replacement);
    }

    private String replace(Function<MatchResult, String> replacer, int most) {
        requireNonNull(replacer);
        reset();
        StringBuilder text = new StringBuilder();
        for (int count = 0; count < most && find(); count++) {
            int expected = modCount;
            String replacement = replacer.apply(this);
            Iterators.requireUnchanged(expected, modCount);
            text.append(replaced(replacement));
        }
        return appendTail(text).toString();
    }

    @Override
    public String toString() {
        return "java.util.regex.Matcher[pattern=" + pattern + " region=" + subject.from + "," + subject.to
                + " lastmatch=" + (start < 0 ? "" : Objects.toString(group(0), "")) + "]";
    }
}
