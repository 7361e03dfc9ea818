package dev.jyew.form;

import dev.jyew.internal.platform.Platform;

/**
 * Has the hook that makes a form. Import {@link #useForm} statically.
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
     * A hook: returns a form that edits a record or a bean. The first argument must be a class literal, since the
     * build writes the code. Only the first render's {@code start} counts, and the form never changes that object.
     */
    public static <T> Form<T> useForm(Class<T> type, T start) {
        throw Platform.notExpanded("useForm");
    }
}
