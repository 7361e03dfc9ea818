package dev.jyew.compiler.jdk;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Type;
import org.teavm.model.MethodReference;

/**
 * A way in which the browser's Java still differs from the JVM's. The class library lists them in one file, which
 * explains its format. The manual and the build's warnings come from it.
 *
 * @param members patterns for the JDK's members that the build warns of, as the file has them
 * @param argument if not null, the build warns only where a string constant among the arguments matches this pattern
 */
public record Difference(
        String title,
        String reason,
        String remedy,
        List<String> members,
        @Nullable Pattern argument) {
    public static final List<Difference> ALL = read();

    private static final Map<String, Pattern> PATTERNS = new ConcurrentHashMap<>();
    private static final Map<String, List<Difference>> WARNING_BY_MEMBER = new ConcurrentHashMap<>();

    private static List<Difference> read() {
        try (InputStream in =
                requireNonNull(Difference.class.getClassLoader().getResourceAsStream(ClasslibNames.DIFFERENCES))) {
            return Stream.of(new String(in.readAllBytes(), UTF_8).split("\n\n"))
                    .filter(entry -> !entry.startsWith("#"))
                    .map(Difference::parse)
                    .toList();
        } catch (IOException error) {
            throw new UncheckedIOException(error);
        }
    }

    private static Difference parse(String entry) {
        Map<String, String> fields = entry.replaceAll("\n +", " ")
                .lines()
                .map(line -> line.split(": ", 2))
                .collect(Collectors.toMap(pair -> pair[0], pair -> pair[1]));

        return new Difference(
                requireNonNull(fields.get("title")),
                requireNonNull(fields.get("reason")),
                fields.getOrDefault("remedy", ""),
                fields.containsKey("warn at") ? List.of(fields.get("warn at").split(" ")) : List.of(),
                fields.containsKey("if text has") ? Pattern.compile(fields.get("if text has")) : null);
    }

    /** Compiles one of the globs in {@link #members} to a regular expression. */
    public static Pattern pattern(String glob) {
        String whole = glob + (!glob.contains("#") ? "#*" : glob.endsWith(")") ? "" : "(*)");
        return PATTERNS.computeIfAbsent(
                whole, unused -> Pattern.compile(Pattern.quote(whole).replace("*", "\\E.*\\Q")));
    }

    /**
     * Formats a member for matching against the patterns, as in {@code java.lang.String#split(String,int)}. A field has
     * an empty parameter list.
     */
    public static String member(String className, String name, String descriptor) {
        return className.replace('/', '.') + "#" + (name.equals("<init>") ? "new" : name)
                + Stream.of(descriptor.startsWith("(") ? Type.getArgumentTypes(descriptor) : new Type[0])
                        .map(type -> type.getClassName()
                                .substring(type.getClassName().lastIndexOf('.') + 1))
                        .collect(Collectors.joining(",", "(", ")"));
    }

    public static String member(MethodReference method) {
        return member(
                method.getClassName(), method.getName(), method.getDescriptor().signatureToString());
    }

    /** Returns the difference to warn of, if any, when the member is used with these string constants as arguments. */
    public static Optional<Difference> warningAt(String member, List<String> texts) {
        if (!member.startsWith("java.")) {
            return Optional.empty();
        }
        return WARNING_BY_MEMBER
                .computeIfAbsent(
                        member,
                        unused -> ALL.stream()
                                .filter(each -> each.concerns(member))
                                .toList())
                .stream()
                .filter(each -> each.argument == null || texts.stream().anyMatch(each.argument.asPredicate()))
                .findFirst();
    }

    public static Difference titled(String title) {
        return ALL.stream().filter(each -> each.title.equals(title)).findFirst().orElseThrow();
    }

    private boolean concerns(String member) {
        return members.stream().anyMatch(glob -> pattern(glob).matcher(member).matches());
    }
}
