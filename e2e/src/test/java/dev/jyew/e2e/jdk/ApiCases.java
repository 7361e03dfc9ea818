package dev.jyew.e2e.jdk;

import java.io.IOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.StringJoiner;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Writes a case for each member of the running JDK that the browser has and the build does not warn of. A case calls the
 * member with values from the suite's own classes. It fails if a member has no values, so none is left out unnoticed.
 */
final class ApiCases {
    private static final int TRIALS_WITH_ONE_INPUT = 48;
    private static final int TRIALS = 160;
    private static final Pattern VALUES = Pattern.compile("static .+ of(\\w+)\\(Pick");

    private final BrowserApi browser = BrowserApi.ofJyew();
    private final ValueRules rules = ValueRules.read();
    private final Path sources;
    private final Set<String> leftOut;

    /** The class that has the method for each kind of value. */
    private final Map<String, String> owners = new HashMap<>();

    private final SortedSet<String> lacking = new TreeSet<>();

    private ApiCases(Path sources, Set<String> leftOut) throws IOException {
        this.sources = sources;
        this.leftOut = leftOut;
    }

    /** Takes the directory of the suite's sources, a pattern for the classes whose cases are wanted, and a file of members to leave out. */
    public static void main(String[] arguments) throws IOException {
        new ApiCases(Path.of(arguments[0]), Set.copyOf(Files.readAllLines(Path.of(arguments[2]))))
                .write(Pattern.compile(arguments[1]).asPredicate());
    }

    private void write(Predicate<String> isWanted) throws IOException {
        StringBuilder calls = new StringBuilder();
        try (Stream<Path> files = Files.list(sources)) {
            for (Path file : files.sorted().toList()) {
                String name = file.getFileName().toString().replace(".java", "");
                VALUES.matcher(Files.readString(file)).results().forEach(found -> owners.put(found.group(1), name));
                calls.append(name.endsWith("Cases") && isWanted.test(name) ? name + ".addAll();\n" : "");
            }
        }
        List<Class<?>> types = BrowserApi.jdkClasses().stream()
                .filter(type -> browser.has(type) && !type.isAnnotation())
                .toList();
        for (Class<?> type : types) {
            String name = "Of_" + type.getName().replaceAll("\\W", "_");
            if (isWanted.test(type.getName())) {
                save(name, casesOf(type, name, types));
                calls.append(name).append(".addAll();\n");
            }
        }
        save("Generated", "static void addAll() {\n" + calls + "}\n");
        if (!lacking.isEmpty()) {
            throw new IllegalStateException("The suite has no values for: " + lacking);
        }
    }

    private void save(String name, String members) throws IOException {
        Files.writeString(
                sources.resolve(name + ".java"), "package app;\nfinal class " + name + " {\n" + members + "}\n");
    }

    private String casesOf(Class<?> type, String name, List<Class<?>> all) {
        StringBuilder adds = new StringBuilder();
        StringBuilder choices = new StringBuilder();
        StringBuilder methods = new StringBuilder();
        // A class that a program cannot have by itself, such as AbstractList, is tested through those that extend it.
        boolean isTestedBelow = !owners.containsKey(kindOf(type))
                && !type.isEnum()
                && (Modifier.isAbstract(type.getModifiers()) || type == Object.class)
                && all.stream().anyMatch(other -> other != type && type.isAssignableFrom(other));
        int count = 0;
        for (Member member : BrowserApi.members(type)) {
            String title = BrowserApi.nameOf(type, member);
            boolean hasReceiver = !(member instanceof Constructor) && !Modifier.isStatic(member.getModifiers());
            boolean isTestedAbove = member.getDeclaringClass() != type
                    && List.of(Throwable.class, Enum.class).contains(member.getDeclaringClass());
            boolean isOnlyDeclared =
                    hasReceiver && Modifier.isAbstract(member.getModifiers()) && !owners.containsKey(kindOf(type));
            if (leftOut.contains(title)
                    || !browser.has(type, member)
                    || BrowserApi.isWarnedOf(type, member)
                    || (hasReceiver && isTestedBelow)
                    || isTestedAbove
                    || isOnlyDeclared
                    || (member instanceof Constructor && Modifier.isAbstract(type.getModifiers()))
                    || rules.treatment(title).equals("by-hand")) {
                continue;
            }
            int inputs = (hasReceiver ? 1 : 0) + (member instanceof Executable code ? code.getParameterCount() : 0);
            adds.append("Suite.add(\"%s\", %d, all, %d);\n"
                    .formatted(title, inputs == 0 ? 1 : inputs == 1 ? TRIALS_WITH_ONE_INPUT + 8 : TRIALS, count));
            choices.append("case %d: return m%<d(p);\n".formatted(count));
            methods.append("static Object m%d(Pick p) throws Throwable { %s }\n"
                    .formatted(count++, trial(type, member, title, hasReceiver)));
        }
        return "static void addAll() {\nSuite.Trials all = " + name + "::run;\n" + adds + "}\n"
                + "static Object run(int method, Pick p) throws Throwable {\nswitch (method) {\n" + choices
                + "}\nthrow new AssertionError();\n}\n" + methods;
    }

    private String trial(Class<?> type, Member member, String title, boolean hasReceiver) {
        StringBuilder code = new StringBuilder();
        List<String> shown = new ArrayList<>();
        if (hasReceiver) {
            code.append("%s r = p.note(%s); ".formatted(type.getCanonicalName(), value(type, type, title, "this")));
            shown.addAll(canChange(type) ? List.of("r") : List.of());
        }
        StringJoiner arguments = new StringJoiner(", ", "(", ")");
        for (int i = 0; member instanceof Executable executable && i < executable.getParameterCount(); i++) {
            Class<?> parameter = executable.getParameterTypes()[i];
            boolean allowsNull =
                    !parameter.isPrimitive() && !rules.treatment(title).contains("no-null");
            code.append("%s a%d = p.%s(%s); "
                    .formatted(
                            parameter.getCanonicalName(),
                            i,
                            allowsNull ? "orNull" : "note",
                            value(parameter, executable.getGenericParameterTypes()[i], title, "" + i)));
            arguments.add("a" + i);
            shown.addAll(canChange(parameter) ? List.of("a" + i) : List.of());
        }
        String call = member instanceof Constructor
                ? "new " + type.getCanonicalName() + arguments
                : (hasReceiver ? "r" : type.getCanonicalName()) + "." + member.getName()
                        + (member instanceof Field ? "" : arguments);
        if (member instanceof Method method && method.getReturnType() == void.class) {
            code.append(call).append("; ");
        } else {
            shown.add(0, rules.treatment(title).contains("roughly") ? "Show.roughly(" + call + ")" : call);
        }
        String treatment = rules.treatment(title);
        String parts = shown.stream()
                .map(part -> treatment.contains("shape")
                        ? "Show.shape(" + part + ")"
                        : treatment.contains("any-order") ? "new Show.AnyOrder(" + part + ")" : part)
                .collect(Collectors.joining(", "));
        String outcome = treatment.contains("shape")
                ? "new Object[] {" + parts + "}"
                : "p.outcome(new Object[] {" + parts + "})";
        return (treatment.contains("any-exception") ? "p.allowAnyException(); " : "") + code + "return "
                + (treatment.contains("any-order") ? "new Show.AnyOrder(" + outcome + ")" : outcome) + ";";
    }

    private static boolean canChange(Class<?> type) {
        return !type.isPrimitive()
                && !type.isEnum()
                && type != String.class
                && !type.getName()
                        .matches(
                                "java\\.(math|time(?!.*Builder)|util\\.function|util\\.Comparator|util\\.stream\\.(?!.*Builder)).*");
    }

    private static String kindOf(Class<?> type) {
        String name = type.getCanonicalName()
                .substring(
                        type.isPrimitive() || type.getName().matches("\\[[A-Z]")
                                ? 0
                                : type.getPackageName().length() + 1);
        return Character.toUpperCase(name.charAt(0))
                + name.substring(1).replace(".", "").replace("[]", "Array");
    }

    /** The expression for a receiver or an argument. */
    private String value(Class<?> type, Type generic, String title, String position) {
        Class<?> unboxed = java.lang.invoke.MethodType.methodType(type).unwrap().returnType();
        String kind = rules.kind(title, position, generic).orElse(kindOf(unboxed));
        if (owners.containsKey(kind)) {
            return owners.get(kind) + ".of" + kind + "(p)";
        } else if (type.isEnum()) {
            return "p.of(" + type.getCanonicalName() + ".values())";
        } else if (Throwable.class.isAssignableFrom(type) && type.getConstructors().length > 0) {
            Constructor<?> longest = Stream.of(type.getConstructors())
                    .filter(each -> browser.has(type, each))
                    .max(Comparator.<Constructor<?>>comparingInt(Constructor::getParameterCount)
                            .thenComparing(Constructor::toString))
                    .orElseThrow();
            return Stream.of(longest.getParameterTypes())
                    .map(each -> value(each, each, title, "new"))
                    .collect(Collectors.joining(", ", "new " + type.getCanonicalName() + "(", ")"));
        }
        lacking.add(kind + (position.equals("this") ? "" : " in " + title));
        return "null";
    }
}
