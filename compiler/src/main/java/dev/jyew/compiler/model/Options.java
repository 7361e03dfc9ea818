package dev.jyew.compiler.model;

import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * How an app is built.
 *
 * @param prerendered whether its pages come rendered, so that {@code mount} has to adopt them
 * @param locale the app's default locale: a language tag, or "browser"
 */
public record Options(Mode mode, Target target, boolean prerendered, String locale) {
    public Options withTarget(Target other) {
        return new Options(mode, other, prerendered, locale);
    }

    /** What the {@code @PlatformMarker}s of the framework and the class library see, besides TeaVM's own tags. */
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
