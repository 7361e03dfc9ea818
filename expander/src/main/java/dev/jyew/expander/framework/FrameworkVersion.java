package dev.jyew.expander.framework;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.jyew.expander.report.Diagnostic;
import dev.jyew.expander.report.Failure;
import dev.jyew.expander.report.Span;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The version of this tool, and of the framework that it carries. The tool builds every project with that framework,
 * since it relies on its {@link FrameworkNames private names}.
 */
public final class FrameworkVersion {
    public static final String GROUP = "dev.jyew";
    public static final String ARTIFACT = "jyew-framework";
    public static final String CARRIED = read();

    private static final Pattern LEADING_NUMBERS = Pattern.compile("[\\[(]?\\s*(\\d+(\\.\\d+)*)");

    private FrameworkVersion() {}

    private static String read() {
        try (InputStream in = requireNonNull(FrameworkVersion.class.getResourceAsStream("version.txt"))) {
            return new String(in.readAllBytes(), UTF_8).strip();
        } catch (IOException error) {
            throw new UncheckedIOException(error);
        }
    }

    public static boolean isFramework(String group, String artifact) {
        return group.equals(GROUP) && artifact.equals(ARTIFACT);
    }

    /** Throws a {@link Failure} if {@code subject}, such as "The project", names a version that is newer than this tool. */
    public static void requireNotNewer(String version, String subject, @Nullable Span span) {
        if (Arrays.compare(numbers(version), numbers(CARRIED)) > 0) {
            throw new Failure(
                    subject + " needs jyew " + version + ", but this is jyew " + CARRIED + ".",
                    span,
                    "Install jyew " + version + " or later.");
        }
    }

    /** Says that a project which names another version is built with the carried one. */
    public static Diagnostic replacementNotice(String version) {
        return Diagnostic.warning(
                "The project names jyew " + version + ", and is built with " + CARRIED
                        + ". `jyew upgrade` makes its build files name that too.",
                null,
                null);
    }

    /** Returns the leading numbers of a version or a range, without trailing zeros, so that 0.2 equals 0.2.0. */
    private static BigInteger[] numbers(String version) {
        Matcher start = LEADING_NUMBERS.matcher(version);
        return Stream.of((start.lookingAt() ? start.group(1) : "0")
                        .replaceFirst("(\\.0+)+$", "")
                        .split("\\."))
                .map(BigInteger::new)
                .toArray(BigInteger[]::new);
    }
}
