package app;

import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSFunctor;
import org.teavm.jso.JSObject;

/** Gives the page tasks that lean on the class library. Each returns a number that depends on all its work. */
public final class Counter {
    private static final String[] LINES = IntStream.range(0, 20_000)
            .mapToObj(
                    i -> "order " + i * 7919 + ", user" + i + "@example.com, due 2024-0" + (1 + i % 9) + "-1" + i % 10)
            .toArray(String[]::new);

    @JSFunctor
    interface Task extends JSObject {
        int run();
    }

    @JSBody(
            params = {"name", "task"},
            script = "(globalThis.tasks = globalThis.tasks || {})[name] = task;")
    private static native void publish(String name, Task task);

    public static void main(String[] args) {
        publish("Find an address", () -> found(Pattern.compile("[\\w.]+@\\w+\\.(com|org)")));
        publish("Find a date", () -> found(Pattern.compile("(\\d{4})-(\\d\\d)-(\\d\\d)")));
        publish("split and replaceAll", () -> {
            int sum = 0;
            for (String line : LINES) {
                sum += line.split(",\\s*").length + line.replaceAll("\\d+", "#").length();
            }
            return sum;
        });
        publish("HashMap of strings", () -> counted(LINES));
        Integer[] numbers = IntStream.range(0, 20_000).mapToObj(i -> i * 31).toArray(Integer[]::new);
        publish("HashMap of numbers", () -> counted(numbers));
    }

    private static int found(Pattern pattern) {
        int sum = 0;
        for (String line : LINES) {
            for (Matcher matcher = pattern.matcher(line); matcher.find(); ) {
                sum += matcher.end() + matcher.group(1).length();
            }
        }
        return sum;
    }

    private static int counted(Object[] keys) {
        int sum = 0;
        for (int round = 0; round < 10; round++) {
            Map<Object, Integer> counts = new HashMap<>();
            for (Object key : keys) {
                counts.put(key, round);
            }
            for (int i = 0; i < keys.length; i++) {
                sum += i % 4 == 0 ? counts.remove(keys[i]) : counts.get(keys[i]);
            }
            for (Map.Entry<Object, Integer> entry : counts.entrySet()) {
                sum += entry.getValue();
            }
        }
        return sum;
    }
}
