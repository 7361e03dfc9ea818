package dev.jyew.bundler.asset;

import dev.jyew.bundler.tools.Tools;
import java.util.stream.Stream;

/** {@code rel="scss"} and {@code rel="sass"}. */
record SassSheet(AssetTag tag) implements Asset {
    @Override
    public Emitted emit(Emitter emitter) {
        Tools.Styles styles = emitter.tools.sass(tag.file(), !emitter.config.release(), emitter.minifies(tag));
        styles.warnings().forEach(emitter.workspace::warn);
        return emitter.generatedSheet(
                tag,
                styles.css(),
                Stream.concat(Stream.of(tag.file()), styles.inputs().stream()).toList());
    }

    @Override
    public boolean isStyle() {
        return true;
    }
}
