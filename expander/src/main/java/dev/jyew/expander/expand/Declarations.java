package dev.jyew.expander.expand;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import javax.lang.model.type.DeclaredType;

/** The variables that hold the codecs of one call. All are made first and completed afterwards, since they may refer to each other. */
final class Declarations {
    private static final int MAX_TYPES = 200;

    private final Map<String, String> variables = new HashMap<>();
    private final StringBuilder made = new StringBuilder();
    private final StringBuilder completed = new StringBuilder();

    /** Returns the variable for one kind of codec of a type. The first time, {@code define} must make and complete it. */
    String variable(String kind, DeclaredType type, String path, Consumer<String> define) {
        String key = kind + " " + TypeNames.of(type);
        String variable = variables.get(key);
        if (variable == null && variables.size() >= MAX_TYPES) {
            throw Refusal.noCodec(
                    type.asElement().getSimpleName().toString(),
                    path.replaceAll("\\..*", ""),
                    "A codec covers at most " + MAX_TYPES + " record types.");
        } else if (variable == null) {
            variable = "$codec" + variables.size();
            variables.put(key, variable);
            define.accept(variable);
        }
        return variable;
    }

    /** {@code construction} names a class of the framework's package for generated code, and gives its arguments. */
    void make(String variable, String construction) {
        made.append("var " + variable + " = new dev.jyew.internal." + construction + "; ");
    }

    void complete(String variable, String call) {
        completed.append(variable + "." + call + "; ");
    }

    /** Wraps the variables, the statements and the result in a single switch expression of the given type. */
    String enclose(String type, String result, String statements) {
        return variables.isEmpty() && statements.isEmpty()
                ? result
                : "((" + type + ") switch (0) { default -> { " + made + completed + statements + "yield " + result
                        + "; } })";
    }
}
