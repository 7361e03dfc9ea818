package dev.jyew.compiler.model;

import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * How an app is built.
 *
 * @param prerendered whether its pages are prerendered, so that {@code mount} has to hydrate them
 * @param locale the app's default locale: a language tag, or "browser"
 */
public record Options(Mode mode, Target target, boolean prerendered, String locale) {
    public Options withTarget(Target other) {
        return new Options(mode, other, prerendered, locale);
    }

    /**
     * Returns the platform tags that {@code @PlatformMarker} methods can test: TeaVM's own, {@code more}, and those for
     * these options.
     */
    public String[] tags(String[] ofTeaVm, String... more) {
        return Stream.of(
                        Stream.of(ofTeaVm),
                        Stream.of(more),
                        Stream.of("jyew-" + mode.name().toLowerCase(Locale.ROOT)),
                        Stream.of("jyew-prerendered").filter(tag -> prerendered))
                .flatMap(Function.identity())
                .toArray(String[]::new);
    }
}
