package dev.jyew.internal.form;

import dev.jyew.internal.component.ComponentInstance;
import dev.jyew.internal.component.Hook;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** One call of {@code useRule}. */
final class RuleHook extends Hook {
    private @Nullable FormField<?> field;
    private Predicate<@Nullable Object> isValid = value -> true;
    private String message = "";

    static void use(FormField<?> field, Predicate<@Nullable Object> isValid, String message) {
        ComponentInstance instance = ComponentInstance.current();
        RuleHook hook = instance.nextHook(RuleHook.class);
        if (hook == null) {
            hook = instance.add(new RuleHook());
        }
        hook.isValid = isValid;
        hook.message = message;
        if (hook.field != field) {
            hook.dispose();
            hook.field = field;
            field.errors.rules.add(hook);
        }
        field.form.showErrors();
    }

    @Nullable
    String check(@Nullable Object value) {
        try {
            return isValid.test(value) ? null : message;
        } catch (RuntimeException unfit) {
            // Usually another field is empty. The form must not be sent unchecked.
            return message;
        }
    }

    @Override
    public void dispose() {
        if (field != null) {
            field.errors.rules.remove(this);
            field.form.showErrors();
        }
    }
}
