package dev.jyew.form;

import dev.jyew.internal.platform.Platform;
import java.util.List;

/** Checks the built-in constraints of Jakarta Validation, with Hibernate Validator's verdicts and English messages. */
public interface Validator<T> {
    /** Returns the validator of a type. The argument must be a class literal, since the build writes the code. */
    static <T> Validator<T> of(Class<T> type) {
        throw Platform.notExpanded("Validator.of");
    }

    /** What is wrong with the value, in the order of the declarations. It is empty for a valid one. */
    List<Violation> validate(T value);
}
