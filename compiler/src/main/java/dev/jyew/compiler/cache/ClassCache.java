package dev.jyew.compiler.cache;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.Gson;
import dev.jyew.expander.expand.Caveat;
import dev.jyew.expander.expand.Outline;
import dev.jyew.expander.javac.JavaBuild;
import dev.jyew.expander.javac.Words;
import dev.jyew.expander.report.SourceText;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Keeps what javac has made of each source file, with the text that it was made from. */
public record ClassCache(CacheFile file) {
    /** The first part of the file is an array of these. The others are the class files that they name, in order. */
    private record Saved(
            String file,
            String text,
            Outline outline,
            String holder,
            List<String> classes,
            Words words,
            boolean derivesCode,
            JavaBuild.Role role,
            List<Caveat> caveats) {}

    /** Returns no units if there is no usable cache. */
    public List<JavaBuild.Unit> read() {
        return file.read(ClassCache::decode).orElse(List.of());
    }

    private static List<JavaBuild.Unit> decode(List<byte[]> parts) {
        Iterator<byte[]> next = parts.iterator();
        List<JavaBuild.Unit> units = new ArrayList<>();
        for (Saved saved : new Gson().fromJson(new String(next.next(), UTF_8), Saved[].class)) {
            Map<String, byte[]> classes = new TreeMap<>();
            saved.classes.forEach(name -> classes.put(name, next.next()));
            SourceText source = new SourceText(Path.of(saved.file), saved.text);
            units.add(new JavaBuild.Unit(
                    source,
                    saved.outline,
                    saved.holder,
                    classes,
                    saved.words,
                    saved.derivesCode,
                    saved.role,
                    saved.caveats));
        }
        return units;
    }

    public void write(Collection<JavaBuild.Unit> units) {
        List<Saved> all = units.stream()
                .map(unit -> new Saved(
                        unit.source().file().toString(),
                        unit.source().text(),
                        unit.outline(),
                        unit.holder(),
                        List.copyOf(unit.classes().keySet()),
                        unit.words(),
                        unit.derivesCode(),
                        unit.role(),
                        unit.caveats()))
                .toList();
        List<byte[]> parts = new ArrayList<>(List.of(new Gson().toJson(all).getBytes(UTF_8)));
        units.forEach(unit -> parts.addAll(unit.classes().values()));
        file.write(parts);
    }
}
