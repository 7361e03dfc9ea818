package dev.jyew.e2e.jdk;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Type;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Says which members need other values than their types suggest, or a looser comparison. value-rules.txt has the format. */
record ValueRules(List<String[]> rows) {
    private static final Map<String, Pattern> PATTERNS = new HashMap<>();

    static ValueRules read() throws IOException {
        try (InputStream in = ValueRules.class.getResourceAsStream("value-rules.txt")) {
            return new ValueRules(new String(in.readAllBytes(), UTF_8)
                    .lines()
                    .filter(line -> !line.isBlank() && !line.startsWith("#"))
                    .map(line -> line.split(" {2,}"))
                    .toList());
        }
    }

    private static boolean finds(String pattern, String text) {
        return PATTERNS.computeIfAbsent(pattern, Pattern::compile).matcher(text).find();
    }

    Optional<String> kind(String member, String position, Type type) {
        String input = position + ":" + type.getTypeName().replaceAll("\\b[a-z]+\\.", "");
        return rows.stream()
                .filter(row -> row.length == 3 && finds(row[0], member) && finds(row[1], input))
                .map(row -> row[2])
                .findFirst();
    }

    String treatment(String member) {
        return rows.stream()
                .filter(row -> row.length == 2 && finds(row[0], member))
                .map(row -> row[1])
                .collect(Collectors.joining(" "));
    }
}
