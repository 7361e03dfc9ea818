package dev.jyew.expander.expand;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;
import javax.lang.model.type.DeclaredType;

/** The variables that hold the codecs of one call. Each is made first and completed afterwards, since they may refer to each other. */
final class Declarations {
    private static final int MAX_TYPES = 200;

    private final boolean areMembers;
    private final Map<String, String> variables = new HashMap<>();
    private final Map<String, String> constructions = new LinkedHashMap<>();
    private final Map<String, StringBuilder> completions = new HashMap<>();
    private final StringBuilder completed = new StringBuilder();

    private Declarations(boolean areMembers) {
        this.areMembers = areMembers;
    }

    /** For {@link #enclose}. */
    static Declarations asLocals() {
        return new Declarations(false);
    }

    /** For {@link #members}. Each variable is then a method, so that a page ships only the codecs that it uses. */
    static Declarations asMembers() {
        return new Declarations(true);
    }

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
            variable = "$codec" + variables.size() + (areMembers ? "()" : "");
            variables.put(key, variable);
            define.accept(variable);
        }
        return variable;
    }

    /** {@code construction} names a class of the framework's package for generated code, and gives its arguments. */
    void make(String variable, String construction) {
        constructions.put(variable, "dev.jyew.internal." + construction);
    }

    void complete(String variable, String call) {
        (areMembers ? completions.computeIfAbsent(variable, unused -> new StringBuilder()) : completed)
                .append(variable + "." + call + "; ");
    }

    /** Wraps the variables, the statements and the result in a single switch expression of the given type. */
    String enclose(String type, String result, String statements) {
        StringBuilder made = new StringBuilder();
        constructions.forEach(
                (variable, construction) -> made.append("var " + variable + " = new " + construction + "; "));
        return variables.isEmpty() && statements.isEmpty()
                ? result
                : "((" + type + ") switch (0) { default -> { " + made + completed + statements + "yield " + result
                        + "; } })";
    }

    /** For each variable, a field and a method that fills it on first use. An object with these is for one thread. */
    String members() {
        StringBuilder members = new StringBuilder();
        constructions.forEach((method, construction) -> {
            String type = construction.substring(0, construction.indexOf('('));
            String field = method.replace("()", "");
            members.append("private " + type + " " + field + "; private " + type + " " + method + " { if (" + field
                    + " == null) { " + field + " = new " + construction + "; "
                    + completions.getOrDefault(method, new StringBuilder()) + "} return " + field + "; } ");
        });
        return members.toString();
    }
}
