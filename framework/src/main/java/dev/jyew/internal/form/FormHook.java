package dev.jyew.internal.form;

import static java.util.Objects.requireNonNull;

import dev.jyew.form.Form;
import dev.jyew.form.Validator;
import dev.jyew.internal.component.ComponentInstance;
import dev.jyew.internal.component.Hook;
import dev.jyew.internal.component.HookReport;
import dev.jyew.internal.component.Instrumentation;
import dev.jyew.internal.platform.Platform;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One call of {@code useForm}. */
public final class FormHook extends Hook {
    /** Hot reload carries a map from each field's path to its text. A path after this prefix says that the field was touched. */
    private static final String TOUCHED = "!";

    private final FormState<?> form;

    private FormHook(FormState<?> form) {
        this.form = form;
    }

    @SuppressWarnings("unchecked") // A call site has one type of form.
    public static <T> Form<T> use(Supplier<? extends Shape> shape, Validator<T> validator, T start) {
        ComponentInstance instance = ComponentInstance.current();
        FormHook hook = instance.nextHook(FormHook.class);
        if (hook == null) {
            FormState<T> form = new FormState<>(shape.get(), validator, requireNonNull(start), instance);
            if (Platform.isHot()) {
                carry(form, start);
            }
            hook = instance.add(new FormHook(form));
        }
        return (Form<T>) hook.form;
    }

    /** Has hot reload carry the form's values and texts, and takes those of the module before. */
    private static <T> void carry(FormState<T> form, T start) {
        form.saved = carried(() -> form.saved, start);
        form.root.assign(carried(() -> form.root.value, start));
        Map<String, String> drafts = carried(() -> draftsOf(form), new LinkedHashMap<>());
        drafts.forEach((key, text) -> {
            boolean isTouch = key.startsWith(TOUCHED);
            FormField<?> field = FieldPaths.find(form.root, isTouch ? key.substring(TOUCHED.length()) : key);
            if (field != null && isTouch) {
                field.touch();
            } else if (field != null && field.path().equals(key)) {
                field.type(text, false);
            }
        });
    }

    private static Map<String, String> draftsOf(FormState<?> form) {
        Map<String, String> drafts = new LinkedHashMap<>();
        form.root.walk(field -> {
            if (field.text != null) {
                drafts.put(field.path(), field.text);
            }
            if (field.errors.isTouched) {
                drafts.put(TOUCHED + field.path(), "");
            }
        });
        return drafts;
    }

    /** Registers a value for hot reload to save, and returns what the module before has saved for it, or else {@code initial}. */
    private static <V> V carried(Supplier<@Nullable Object> current, V initial) {
        return Instrumentation.initialValue(
                new Hook() {
                    @Override
                    public Role role() {
                        return Role.STATE;
                    }

                    @Override
                    public @Nullable Object value() {
                        return current.get();
                    }
                },
                initial);
    }

    @Override
    public HookReport report() {
        return new HookReport(HookReport.Kind.FORM, form, form.root.value);
    }
}
