package dev.jyew.compiler.wasm;

import static java.util.Objects.requireNonNull;

import dev.jyew.compiler.report.Span;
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
 * @param other the bytes that are no class's code: types, strings, tables and what TeaVM generates
 */
public record SizeReport(List<Map.Entry<String, Integer>> classes, int other, List<Part> parts) {
    private static final int WORTH_NAMING = 3000;

    /** The heavy parts of the class library: a pattern for their classes, and what to do about each. */
    private static final Map<String, List<String>> HEAVY = Map.of(
            "String.format", List.of("java\\.util\\.Formatt\\w+", "Join strings with +."),
            "java.text and locales",
                    List.of(
                            "java\\.text\\..*|java\\.util\\.(Locale|Currency|\\w*Calendar)",
                            "Have the browser's Intl do it, through @JSBody."),
            "Regular expressions",
                    List.of(
                            "java\\.util\\.regex\\..*",
                            "split, replaceAll and matches use them; indexOf and replace do not."),
            "Date formatters", List.of("java\\.time\\.format\\..*", "Codecs and LocalDate's own toString need none."),
            "Time zones",
                    List.of(
                            "java\\.time\\.zone\\..*|java\\.util\\.TimeZone|org\\.teavm\\.classlib\\.impl\\.tz\\..*",
                            "Instant.now() and a ZoneOffset need none."),
            "Streams", List.of("java\\.util\\.stream\\..*", "A loop is smaller."),
            "BigDecimal and BigInteger", List.of("java\\.math\\..*", "A long of cents is smaller."));

    /** A heavy part of the class library, and the nearest line of the user's that reaches it. */
    public record Part(String name, int bytes, @Nullable Span reachedFrom, String hint) {}

    static SizeReport of(byte[] wasm, WasmModule module, Callers callers) {
        List<WasmFunction> functions = module.functions.stream()
                .filter(function -> function.getImportName() == null)
                .toList();
        List<Integer> sizes = WasmFile.functionSizes(wasm);
        Map<MethodReference, Integer> byMethod = new LinkedHashMap<>();
        for (int i = 0; i < functions.size(); i++) {
            if (functions.get(i).getJavaMethod() != null) {
                byMethod.put(functions.get(i).getJavaMethod(), sizes.get(i));
            }
        }
        Map<String, Integer> byClass = new TreeMap<>();
        byMethod.forEach((method, size) -> byClass.merge(ownerOf(method), size, Integer::sum));
        List<Part> parts = new ArrayList<>();
        HEAVY.forEach((name, about) -> {
            List<MethodReference> methods = byMethod.keySet().stream()
                    .filter(method -> ownerOf(method).matches(about.get(0)))
                    .toList();
            int bytes = methods.stream()
                    .mapToInt(method -> byMethod.getOrDefault(method, 0))
                    .sum();
            if (bytes >= WORTH_NAMING) {
                Callers.Step step = callers.nearestOwn(methods.stream()
                        .map(method -> new Callers.Step(method, null, null))
                        .toList());
                parts.add(new Part(
                        name,
                        bytes,
                        step == null
                                ? null
                                : callers.spanOf(
                                        step, requireNonNull(step.callee()).getName()),
                        about.get(1)));
            }
        });
        parts.sort(Comparator.comparingInt(Part::bytes).reversed());
        return new SizeReport(
                byClass.entrySet().stream()
                        .sorted(Map.Entry.<String, Integer>comparingByValue().reversed())
                        .toList(),
                wasm.length
                        - byClass.values().stream().mapToInt(Integer::intValue).sum(),
                parts);
    }

    private static String ownerOf(MethodReference method) {
        return method.getClassName().replaceAll("\\$.*", "");
    }
}
