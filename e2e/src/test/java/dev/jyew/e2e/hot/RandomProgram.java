package dev.jyew.e2e.hot;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;

/** A program of several files, and random edits to it. Its {@code Report} uses every part, but is never edited itself. */
final class RandomProgram {
    private static final int CLASSES = 5;
    private static final List<String> MEMBERS = List.of(
            "static String label() { return \"label#\"; }",
            "static String tag = Log.add(\"tag#\");",
            "static final int LIMIT = #;",
            "int size = #;",
            "public String name() { return \"name#\" + size; }",
            "String pick(Object any) { return \"object#\"; }",
            "String pick(String text) { return \"string#\"; }",
            "public String greet() { return \"greet#\"; }",
            "static { Log.add(\"static#\"); }",
            "{ size += #; }",
            "Supplier<String> later() { int own = #; return () -> name() + own; }",
            "long extra# = #; Object link# = this;");

    /** The first class has these, so that every other inherits them. */
    private static final Set<Integer> OF_THE_ROOT = Set.of(0, 1, 2, 3, 4, 5, 10);

    private static final List<String> LAMBDAS = List.of(
            "n -> n + #",
            "n -> n * #",
            "Steps::twice",
            "n -> IntStream.range(0, #).sum() + n",
            "n -> new TreeSet<>(List.of(n, #)).first()",
            "new IntUnaryOperator() { public int applyAsInt(int n) { return n - #; } }");

    private final Random random;
    private final List<Map<Integer, Integer>> members = new ArrayList<>();
    private final int[] parents = new int[CLASSES];
    private final String[] interfaces = new String[CLASSES];
    private final List<String> colours = new ArrayList<>(List.of("RED", "GREEN"));
    private final List<String> components = new ArrayList<>(List.of("int a1"));
    private final List<String> steps = new ArrayList<>(List.of("n -> n + 1"));
    private String politeGreeting = "";
    private String text = "short";
    private int number = 1;

    RandomProgram(Random random) {
        this.random = random;
        for (int i = 0; i < CLASSES; i++) {
            members.add(new TreeMap<>());
            parents[i] = i - 1;
            interfaces[i] = i == 0 ? "Greeter" : "";
        }
        OF_THE_ROOT.forEach(member -> members.get(0).put(member, 0));
    }

    /** Makes one edit, and says what it was. */
    String edit() {
        int fresh = ++number;
        int type = random.nextInt(CLASSES);
        int subclass = 1 + random.nextInt(CLASSES - 1);
        int member = random.nextInt(MEMBERS.size());
        switch (random.nextInt(14)) {
            case 0, 1, 2, 3, 4 -> {
                if (members.get(subclass).remove(member) == null) {
                    members.get(subclass).put(member, fresh);
                }
                return "add or remove, in C" + subclass + ", " + MEMBERS.get(member);
            }
            case 5, 6 -> {
                members.get(type).replaceAll((same, old) -> same == 2 ? old : fresh);
                members.get(0).put(random.nextBoolean() ? 2 : 4, fresh);
                return "edit the insides of C0 and C" + type;
            }
            case 7 -> {
                parents[subclass] = random.nextInt(subclass);
                return "C" + subclass + " extends C" + parents[subclass];
            }
            case 8 -> {
                interfaces[subclass] = interfaces[subclass].isEmpty() ? "Polite" : "";
                return "C" + subclass + " gains or loses an interface";
            }
            case 9 -> {
                politeGreeting =
                        politeGreeting.isEmpty() ? "default String greet() { return \"polite" + fresh + "\"; }" : "";
                return "add or remove a default method";
            }
            case 10 -> {
                change(colours, "K" + fresh, "RED");
                return "the enum is " + colours;
            }
            case 11 -> {
                change(components, List.of("int a", "String b", "double c").get(random.nextInt(3)) + fresh, "");
                return "the record has " + components;
            }
            case 12 -> {
                change(steps, LAMBDAS.get(random.nextInt(LAMBDAS.size())).replace("#", "" + fresh), "");
                return "the lambdas are " + steps;
            }
            default -> {
                text = ("é" + fresh).repeat(random.nextBoolean() ? 1 : 4000);
                return "a string of " + text.length();
            }
        }
    }

    /** Inserts the item anywhere, or removes one that is not to stay. */
    private void change(List<String> items, String item, String stays) {
        int place = random.nextInt(items.size());
        if (items.size() > 2 && random.nextBoolean() && !items.get(place).equals(stays)) {
            items.remove(place);
        } else {
            items.add(place, item);
        }
    }

    /** By the names of the classes. */
    Map<String, String> files() {
        Map<String, String> files = new TreeMap<>();
        StringBuilder uses = new StringBuilder();
        for (int i = 0; i < CLASSES; i++) {
            StringBuilder body = new StringBuilder();
            members.get(i)
                    .forEach((member, value) -> body.append(MEMBERS.get(member).replace("#", "" + value))
                            .append('\n'));
            files.put(
                    "C" + i,
                    "class C" + i + (i == 0 ? "" : " extends C" + parents[i])
                            + (interfaces[i].isEmpty() ? "" : " implements " + interfaces[i]) + " {\n" + body + "}");
            // From the last class on, so that using a class has to initialize its superclasses.
            uses.insert(0, "Use%d.text() + ".formatted(i));
            files.put("Use" + i, """
                    class Use# {
                        static String text() {
                            String before = C#.label() + C#.tag + C#.LIMIT;
                            C# own = new C#();
                            C0 any = own;
                            return List.of(before, own.size, any.size, any.name(), own.pick("x"), any.pick("x"), any.greet(),
                                    any instanceof Polite, any instanceof C1, own.later().get()).toString();
                        }
                    }""".replace("#", "" + i));
        }
        files.put(
                "Log",
                "class Log { static String all = \"\"; static String add(String entry) { all += entry; return entry; } }");
        files.put("Greeter", "interface Greeter { default String greet() { return \"hello\"; } }");
        files.put("Polite", "interface Polite extends Greeter { " + politeGreeting + " }");
        files.put("Colour", "enum Colour { " + String.join(", ", colours) + " }");
        files.put(
                "Shape",
                "record Shape(%s) { static Shape of() { return new Shape(%s); } }"
                        .formatted(
                                String.join(", ", components),
                                components.stream()
                                        .map(each -> each.startsWith("String") ? "\"s\"" : "7")
                                        .collect(joining(", "))));
        files.put("Steps", """
                class Steps {
                    static int twice(int n) { return 2 * n; }
                    static String text() { return "%s"; }
                    static int run() { int n = 1; for (IntUnaryOperator step : List.<IntUnaryOperator>of(%s)) n = step.applyAsInt(n); return n; }
                }""".formatted(text, String.join(", ", steps).replaceAll("\\bn\\b", "x")));
        files.put("Report", """
                public class Report {
                    public static String text() {
                        String colours = "";
                        for (Colour colour : Colour.values()) colours += switch (colour) { case RED -> "r"; default -> colour.name(); };
                        return %scolours + Colour.RED.ordinal() + Shape.of() + Shape.of().equals(Shape.of()) + Steps.run() + " " + Steps.text().hashCode() + Log.all;
                    }
                }""".formatted(uses));
        files.replaceAll((name, code) ->
                "package app; import java.util.*; import java.util.function.*; import java.util.stream.*;\n" + code
                        + "\n");
        return files;
    }
}
