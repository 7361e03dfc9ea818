package app;

import java.util.List;
import java.util.SequencedCollection;
import java.util.SequencedMap;
import java.util.SequencedSet;

/** The language of Java 21, and values of the types that it added. */
@SuppressWarnings("rawtypes")
final class Java21Cases {
    sealed interface Shape permits Unit, Circle, Pair {}

    enum Unit implements Shape {
        DOT,
        LINE
    }

    record Circle(double radius) implements Shape {}

    record Pair(Shape first, Shape second) implements Shape {}

    record Broken(int value) {
        @Override
        public int value() {
            throw new IllegalStateException();
        }
    }

    private static Shape shape(Pick p) {
        return p.of(
                Unit.DOT,
                Unit.LINE,
                new Circle(0),
                new Circle(2.5),
                new Pair(Unit.DOT, new Circle(1)),
                new Pair(null, Unit.LINE),
                null);
    }

    static void addAll() {
        Suite.add("a switch over a sealed type with an enum's constants", 7, p -> switch (shape(p)) {
            case Unit.DOT -> "dot";
            case Unit.LINE -> "line";
            case Circle(double radius) when radius == 0 -> "point";
            case Circle circle -> "circle " + circle.radius();
            case Pair(Unit unit, Circle(var radius)) -> unit + " and " + radius;
            case Pair(var first, var second) -> first + " with " + second;
        });
        Suite.add("a switch over any object", 9, p -> switch (p.<Object>of(
                null, 1, 50, "a", "", 'c', new int[] {4}, List.of(1), Unit.DOT)) {
            case null -> "null";
            case Integer small when small < 10 -> "small";
            case Number number -> "number " + number;
            case String text when text.isEmpty() -> "empty";
            case CharSequence text -> "text " + text;
            case int[] numbers -> numbers[0];
            case List<?> list -> list.getFirst();
            default -> "other";
        });
        Suite.add(
                "switches that mix constants and patterns",
                12,
                p -> List.of(
                        switch (p.of(Unit.DOT, Unit.LINE, null)) {
                            case null -> 0;
                            case DOT -> 1;
                            case Unit other -> other.name();
                        },
                        switch (p.of("a", "bb", "c")) {
                            case "a" -> 1;
                            case String text when text.length() > 1 -> 2;
                            default -> 3;
                        },
                        switch (p.<Character>of('a', 'b')) {
                            case 'a' -> 1;
                            case Character other -> other;
                        }));
        Suite.add(
                "an accessor that throws in a pattern",
                1,
                p -> (Object) new Broken(1) instanceof Broken(int value) ? value : -1);
    }

    static SequencedCollection ofSequencedCollection(Pick p) {
        return p.<SequencedCollection>of(Containers.ofList(p), Containers.ofDeque(p), ofSequencedSet(p));
    }

    static SequencedSet ofSequencedSet(Pick p) {
        return p.<SequencedSet>of(Containers.ofLinkedHashSet(p), Containers.ofTreeSet(p));
    }

    static SequencedMap ofSequencedMap(Pick p) {
        return p.<SequencedMap>of(Containers.ofLinkedHashMap(p), Containers.ofTreeMap(p));
    }
}
