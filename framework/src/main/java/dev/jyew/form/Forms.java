package dev.jyew.form;

import dev.jyew.internal.platform.Platform;

/**
 * Import {@link #useForm} statically.
 *
 * <pre>{@code
 * var form = useForm(Draft.class, new Draft("", 5));
 * var title = form.field(Draft::title);
 * return html("""
 *     <form onsubmit={form.submit(draft -> ARTICLES.call(api -> api.create(draft)))}>
 *       <input bind:value={title}> <p role="alert">{title.error()}</p>
 *     </form>
 *     """);
 * }</pre>
 */
public final class Forms {
    private Forms() {}

    /**
     * A hook: a form that edits a record or a bean. It is written at build time, so the first argument must be a class
     * literal. As with {@code useState}, only the first render's {@code start} counts. It is never changed.
     */
    public static <T> Form<T> useForm(Class<T> type, T start) {
        throw Platform.notExpanded("useForm");
    }
}
