package dev.jyew.expander.expand;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.RecordComponentElement;
import javax.lang.model.element.VariableElement;
import org.jspecify.annotations.Nullable;

/** The members of a record or a bean that stand for one field of its data. {@link ObjectType} fills it in. */
final class Property {
    final String javaName;

    /** The members and parameters whose annotations apply to it. */
    final List<Element> places = new ArrayList<>();

    final List<ExecutableElement> setters = new ArrayList<>();

    /** The names that are read besides {@link #name}. */
    final Set<String> otherNames = new LinkedHashSet<>();

    @Nullable
    RecordComponentElement component;

    @Nullable
    ExecutableElement getter;

    @Nullable
    VariableElement field;

    String name;
    boolean isWritten = true;
    boolean isRead = true;

    Property(String javaName) {
        this.javaName = javaName;
        name = javaName;
    }

    Optional<Jackson.Use> annotation(String simpleName) {
        return Jackson.find(places, simpleName);
    }

    /** The name that an annotation gives it. jyew's own comes first. */
    Optional<String> givenName() {
        return givenNames().findFirst();
    }

    /** A getter and a setter may each have their own. */
    Stream<String> givenNames() {
        Stream<String> own = places.stream().flatMap(place -> Annotations.text(place, DataNames.RENAME).stream());
        Stream<String> jackson = places.stream()
                .flatMap(Jackson::on)
                .filter(use -> use.name().matches("Json(Property|Getter|Setter)"))
                .map(use -> use.text("value"));
        return Stream.concat(own, jackson).filter(given -> !given.isEmpty());
    }

    /** Whether Jackson would find a getter or a field to take its value from. */
    boolean isExposed() {
        return Stream.<Element>of(getter, field)
                .anyMatch(member -> member != null
                        && (member.getModifiers().contains(Modifier.PUBLIC)
                                || Jackson.on(member).findAny().isPresent()));
    }

    /** The getter, or else the field, through which generated code at this place can read the value. */
    Optional<Element> reader(TypeScope scope) {
        return Stream.<Element>of(getter, field)
                .filter(member -> member != null && (component != null || scope.canAccess(member)))
                .findFirst();
    }

    Optional<String> handWrittenCodec() {
        return places.stream()
                .flatMap(place -> CodecWriter.handWritten(place).stream())
                .findFirst();
    }
}
