package dev.jyew.compiler.teavm;

import dev.jyew.expander.expand.Expansion;
import dev.jyew.expander.framework.FrameworkNames;
import java.util.Collection;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.teavm.model.AnnotationReader;
import org.teavm.model.AnnotationValue;
import org.teavm.model.ClassReader;
import org.teavm.model.ClassReaderSource;

/** Reads the rules of {@code css} calls, which the expander leaves in an annotation of each file's holder class. */
public final class StyleRules {
    private StyleRules() {}

    /** Returns the rules of the holders among {@code reached}, by the holder's name. */
    public static SortedMap<String, String> of(Collection<String> reached, ClassReaderSource classes) {
        SortedMap<String, String> rules = new TreeMap<>();
        for (String name : reached) {
            ClassReader holder = name.endsWith(Expansion.HOLDER_SUFFIX) ? classes.get(name) : null;
            if (holder != null) {
                AnnotationReader annotation = holder.getAnnotations().get(FrameworkNames.RULES);
                rules.put(
                        name,
                        annotation == null
                                ? ""
                                : annotation.getValue("value").getList().stream()
                                        .map(AnnotationValue::getString)
                                        .collect(Collectors.joining()));
            }
        }
        return rules;
    }
}
