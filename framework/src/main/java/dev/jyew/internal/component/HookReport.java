package dev.jyew.internal.component;

import org.jspecify.annotations.Nullable;

/**
 * What the inspector shows of a hook.
 *
 * @param source the {@link Signal#owner} of the signals that fire when the value changes
 * @param status such as "loading", or empty
 * @param key what a query is cached under
 */
public record HookReport(
        Kind kind,
        Object source,
        @Nullable Object value,
        String status,
        @Nullable Object key) {
    public enum Kind {
        STATE,
        MODEL,
        FORM,
        REF,
        MEMO,
        QUERY,
        ACTION,
        PROVIDED
    }

    public HookReport(Kind kind, Object source, @Nullable Object value) {
        this(kind, source, value, "", null);
    }

    /** The status of work that takes time. {@code running} is the word for work under way, or null if none is. */
    public static String statusOf(@Nullable String running, @Nullable Throwable error) {
        return running != null
                ? running
                : error == null ? "" : "failed with " + error.getClass().getName() + ": " + error.getMessage();
    }
}
