package dev.jyew.compiler.explain;

import static java.util.Objects.requireNonNull;

import dev.jyew.compiler.wasm.WasmFile;
import dev.jyew.expander.report.Span;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.teavm.backend.wasm.model.WasmFunction;
import org.teavm.backend.wasm.model.WasmModule;
import org.teavm.model.MethodReference;

/**
 * Where a module's bytes are. Code that has been inlined counts for the class that it was inlined into.
 *
 * @param classes the bytes of each top-level class's code, largest first
 * @param rest the bytes that are no class's code, by what they are, largest first
 */
public record SizeReport(
        List<Map.Entry<String, Integer>> classes, List<Map.Entry<String, Integer>> rest, List<Part> parts) {
    private static final int MIN_PART_BYTES = 3000;

    /** A large part of the class library: a pattern for its classes, and how to do without it. */
    private record Heavy(String name, String classPattern, String hint) {}

    private static final List<Heavy> HEAVY = List.of(
            new Heavy(
                    "String.format",
                    "java\\.util\\.(Formatter|FormatSpecifier|\\w+Conversion)",
                    "Join strings with +."),
            new Heavy(
                    "java.text and calendars",
                    "java\\.text\\..*|java\\.util\\.\\w*Calendar",
                    "java.time is smaller than Calendar and SimpleDateFormat."),
            new Heavy(
                    "Regular expressions",
                    "java\\.util\\.regex\\..*",
                    "split, replaceAll and matches use them; indexOf and replace do not."),
            new Heavy("Date formatters", "java\\.time\\.format\\..*", "Codecs and LocalDate's own toString need none."),
            new Heavy("Streams", "java\\.util\\.stream\\..*", "A loop is smaller."),
            new Heavy("BigDecimal and BigInteger", "java\\.math\\..*", "A long of cents is smaller."));

    /** What each section of a module holds, by its id. */
    private static final Map<Integer, String> SECTIONS = Map.of(
            0, "names for the debugger and TeaVM's runtime",
            1, "types: the fields and the method table of each class",
            2, "imports: the names of JavaScript functions",
            3, "the signature of each function",
            6, "globals: static fields, and an object for each class and string",
            9, "the list of functions that method tables refer to",
            11, "the text of strings and class names");

    /** A heavy part of the class library, and the nearest line of the user's that reaches it. */
    public record Part(String name, int bytes, @Nullable Span reachedFrom, String hint) {}

    public static SizeReport of(byte[] wasm, WasmModule module, Callers callers) {
        List<WasmFunction> functions = module.functions.stream()
                .filter(function -> function.getImportName() == null)
                .toList();
        List<Integer> sizes = WasmFile.functionSizes(wasm);
        Map<MethodReference, Integer> byMethod = new LinkedHashMap<>();
        Map<String, Integer> rest = new TreeMap<>();
        Map<Integer, Integer> sections = WasmFile.sectionSizes(wasm);
        sections.merge(
                WasmFile.CODE_SECTION,
                -sizes.stream().mapToInt(Integer::intValue).sum(),
                Integer::sum);
        sections.forEach(
                (id, size) -> rest.merge(SECTIONS.getOrDefault(id, "exports and headers"), size, Integer::sum));
        for (int i = 0; i < functions.size(); i++) {
            if (functions.get(i).getJavaMethod() != null) {
                byMethod.put(functions.get(i).getJavaMethod(), sizes.get(i));
            } else {
                rest.merge(purposeOf(functions.get(i)), sizes.get(i), Integer::sum);
            }
        }
        Map<String, Integer> byClass = new TreeMap<>();
        byMethod.forEach((method, size) -> byClass.merge(ownerOf(method), size, Integer::sum));
        List<Part> parts = new ArrayList<>();
        for (Heavy heavy : HEAVY) {
            List<MethodReference> methods = byMethod.keySet().stream()
                    .filter(method -> ownerOf(method).matches(heavy.classPattern))
                    .toList();
            int bytes = methods.stream()
                    .mapToInt(method -> byMethod.getOrDefault(method, 0))
                    .sum();
            if (bytes >= MIN_PART_BYTES) {
                Callers.Step step = callers.nearestOwn(methods.stream()
                        .map(method -> new Callers.Step(method, null, null))
                        .toList());
                parts.add(new Part(
                        heavy.name,
                        bytes,
                        step == null
                                ? null
                                : callers.spanOf(
                                        step, requireNonNull(step.callee()).getName()),
                        heavy.hint));
            }
        }
        parts.sort(Comparator.comparingInt(Part::bytes).reversed());
        return new SizeReport(largestFirst(byClass), largestFirst(rest), parts);
    }

    private static List<Map.Entry<String, Integer>> largestFirst(Map<String, Integer> sizes) {
        return sizes.entrySet().stream()
                .sorted(Map.Entry.<String, Integer>comparingByValue().reversed())
                .toList();
    }

    private static String purposeOf(WasmFunction generated) {
        String name = String.valueOf(generated.getName());
        return name.matches("teavm@(init|fill).*")
                ? "code that sets up classes and strings at the start"
                : "code that TeaVM generates, for virtual calls, type checks and arrays";
    }

    private static String ownerOf(MethodReference method) {
        return method.getClassName().replaceAll("\\$.*", "");
    }
}
