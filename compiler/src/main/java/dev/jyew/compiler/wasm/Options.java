package dev.jyew.compiler.wasm;

import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * How an app is built.
 *
 * @param prerendered whether its pages come rendered, so that {@code mount} has to adopt them
 */
public record Options(Mode mode, Target target, boolean prerendered) {
    /** What the framework's {@code @PlatformMarker}s see, besides TeaVM's own tags. */
    String[] tags(String[] ofTeaVm) {
        return Stream.of(
                        Stream.of(ofTeaVm),
                        Stream.of("jyew-" + mode.name().toLowerCase(Locale.ROOT)),
                        Stream.of("jyew-prerendered").filter(tag -> prerendered))
                .flatMap(Function.identity())
                .toArray(String[]::new);
    }
}
