package dev.jyew.compiler.live;

import dev.jyew.compiler.jdk.Difference;
import dev.jyew.expander.framework.FrameworkNames;
import java.util.List;
import java.util.stream.Stream;
import org.teavm.model.AccessLevel;
import org.teavm.model.ElementModifier;
import org.teavm.model.MethodReader;

/** Library code that is worth compiling before an app asks for it, so that its first use is as quick as any edit. */
public enum CommonCode {
    /** What every app uses. It is compiled while javac runs for the first time. */
    EVERY_APP {
        @Override
        Stream<String> classes() {
            return Stream.of(FrameworkNames.ATTACH_HOT_RELOAD.className(), "dev.jyew.Jyew", "dev.jyew.Hooks");
        }

        @Override
        boolean includes(MethodReader method) {
            return List.of(FrameworkNames.ATTACH_HOT_RELOAD.name(), "mount", "useState")
                    .contains(method.getName());
        }
    },

    /** What many apps come to use. It is compiled when the server is idle. */
    MANY_APPS {
        @Override
        Stream<String> classes() {
            return Stream.of(
                            "dev.jyew Hooks Jyew",
                            "dev.jyew.internal Codecs Markup",
                            "dev.jyew.services Http Storage Timers",
                            "java.lang String StringBuilder Integer Long Double Math",
                            "java.math BigDecimal",
                            "java.text NumberFormat",
                            "java.time Duration Instant LocalDate LocalDateTime LocalTime ZonedDateTime",
                            "java.time.format DateTimeFormatter",
                            "java.util ArrayList Collection Comparator HashMap HashSet LinkedHashMap List Map Optional Set TreeMap",
                            "java.util.regex Matcher Pattern",
                            "java.util.stream Collectors IntStream Stream")
                    .map(line -> List.of(line.split(" ")))
                    .flatMap(words -> words.stream().skip(1).map(name -> words.get(0) + "." + name));
        }

        @Override
        boolean includes(MethodReader method) {
            String member = Difference.member(method.getReference());
            return method.getLevel() == AccessLevel.PUBLIC
                    && !method.hasModifier(ElementModifier.NATIVE)
                    && Difference.warningAt(member, List.of()).isEmpty();
        }
    };

    abstract Stream<String> classes();

    abstract boolean includes(MethodReader method);
}
