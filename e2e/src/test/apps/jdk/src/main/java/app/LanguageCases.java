package app;

import static app.Scalars.*;
import static app.Suite.add;
import static app.Suite.check;

import java.io.IOException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.function.ToLongFunction;

/** Java's operators and statements. */
final class LanguageCases {
    sealed interface Shape permits Square, Circle {}

    record Square(int side) implements Shape {}

    record Circle(double radius) implements Shape {}

    interface Marked {}

    enum Sign {
        PLUS {
            @Override
            int apply(int value) {
                return value;
            }
        },
        MINUS;

        int apply(int value) {
            return -value;
        }
    }

    record Resource(String name, List<String> log) implements AutoCloseable {
        @Override
        public void close() {
            log.add(name);
            throw new IllegalStateException(name);
        }
    }

    private static final StringBuilder INITIALIZED = new StringBuilder();

    interface WithDefault {
        Object FIRST = INITIALIZED.append("default ");

        default void method() {}
    }

    interface WithoutDefault {
        Object NEVER = INITIALIZED.append("abstract ");
    }

    static class Grandparent {
        static {
            INITIALIZED.append("grandparent ");
        }
    }

    static class Parent extends Grandparent implements WithoutDefault, WithDefault {
        static {
            INITIALIZED.append("parent ");
        }
    }

    static final class Child extends Parent {
        static String initialized() {
            return INITIALIZED.toString();
        }
    }

    static void addAll() {
        check("superclasses are initialized first", p -> Child.initialized());
        add("int operators", 600, p -> {
            int a = p.note(ofWideInt(p));
            int b = p.note(ofWideInt(p));
            return List.of(
                    a + b,
                    a - b,
                    a * b,
                    -a,
                    ~a,
                    a << b,
                    a >> b,
                    a >>> b,
                    a < b,
                    (byte) a,
                    (short) a,
                    (int) (char) a,
                    (float) a,
                    Show.attempt(() -> List.of(a / b, a % b)),
                    a / -1,
                    a % 7);
        });
        add("long operators", 600, p -> {
            long a = p.note(ofWideLong(p)) + p.below(2) * 0x4000_0040_0000_0001L;
            long b = p.note(ofWideLong(p));
            return List.of(
                    a + b,
                    a - b,
                    a * b,
                    -a,
                    a << b,
                    a >> b,
                    a >>> b,
                    a < b,
                    (int) a,
                    (float) a,
                    (double) a,
                    Show.attempt(() -> List.of(a / b, a % b)),
                    a / -1);
        });
        add("double operators", 900, p -> {
            double a = p.note(ofDouble(p));
            double b = p.note(ofDouble(p));
            return List.of(
                    a + b,
                    a - b,
                    a * b,
                    a / b,
                    a % b,
                    -a,
                    0 - a,
                    a * 0,
                    a < b,
                    a <= b,
                    !(a > b),
                    !(a >= b),
                    a == b,
                    a != b,
                    (int) a,
                    (long) a,
                    (float) a,
                    (byte) a,
                    (int) (char) a);
        });
        add("float operators", 600, p -> {
            float a = p.note(ofFloat(p));
            float b = p.note(ofFloat(p));
            return List.of(
                    a + b,
                    a - b,
                    a * b,
                    a / b,
                    a % b,
                    -a,
                    a + 0.1f,
                    a < b,
                    !(a >= b),
                    a == b,
                    (int) a,
                    (long) a,
                    (double) a);
        });
        add(
                "joining values to text",
                100,
                p -> "" + ofBoolean(p) + ofByte(p) + ofShort(p) + ofChar(p) + ofWideInt(p) + ofWideLong(p) + ofDouble(p)
                        + p.of(0.1f, 1e10f, Float.NaN) + p.of(null, "a", List.of(1)));
        add("switches", 48, p -> {
            String word = p.of("Aa", "BB", "other", null);
            return switch (word) {
                case "Aa" -> Sign.PLUS.apply(1);
                case "BB" ->
                    switch (p.of(Sign.PLUS, Sign.MINUS, null)) {
                        case PLUS -> "plus";
                        case MINUS -> "minus";
                    };
                default -> word;
            };
        });
        add("patterns and casts", 48, p -> {
            Object value = p.of(new Square(2), new Circle(0.5), "text", new int[0], new String[0], null);
            return List.of(
                    value instanceof Square square && square.side() > 1,
                    value instanceof Shape,
                    value instanceof Object[],
                    value instanceof CharSequence[],
                    value instanceof Record,
                    Show.attempt(() -> (Shape) value),
                    Show.attempt(() -> (Object[]) value));
        });
        add("null", 6, p -> {
            int[] none = p.trial() < 0 ? new int[0] : null;
            return switch (p.trial()) {
                case 0 -> none.length;
                case 1 -> none[0];
                case 2 -> (int) new HashMap<String, Integer>().get("");
                case 3 -> none.clone();
                case 4 -> (Supplier<String>) none::toString;
                default -> throw null;
            };
        });
        check(
                "boxes are cached",
                p -> List.of(
                        (Object) 127 == (Object) 127,
                        (Object) 'a' == (Object) 'a',
                        (Object) 5L == (Object) 5L,
                        (Object) (short) 5 == (Object) (short) 5,
                        (Object) (byte) 5 == (Object) (byte) 5,
                        (Object) true == Boolean.TRUE,
                        ("a" + p.trial()).intern() == "a0"));
        check("resources are closed in reverse", p -> {
            List<String> log = new ArrayList<>();
            try (Resource first = new Resource("first", log);
                    Resource second = new Resource("second", log)) {
                throw new IOException("body");
            } catch (IOException | IllegalStateException thrown) {
                log.add(thrown.getMessage() + Arrays.toString(thrown.getSuppressed()));
            } finally {
                log.add("finally");
            }
            return log;
        });
        check("an exception that the browser lacks can be caught", p -> {
            try {
                throw new IOException("offline");
            } catch (java.net.SocketTimeoutException | java.net.UnknownHostException slow) {
                return slow.getMessage() + "?";
            } catch (IOException other) {
                return other.getMessage();
            }
        });
        add("parentheses in arithmetic", 200, p -> {
            double a = Scalars.ofDouble(p);
            double b = p.randomly().bits() / 7.0;
            double c = p.bits() / 3e5;
            return List.of(
                    a + (b + c),
                    a + (b - c),
                    a * (b * c),
                    a * (b / c),
                    a / (b * c),
                    a % (b * c),
                    a % (b / c),
                    a * (b % c),
                    a - (b - c),
                    (float) a * ((float) b / (float) c),
                    (int) b % ((int) c * 3 | 1));
        });
        add("copying arrays", 300, p -> {
            Object target = p.note(p.<Object>of(new int[3], new String[3], new Object[3], new long[3], null));
            System.arraycopy(
                    p.note(p.<Object>of(
                            new int[] {1, 2, 3}, new String[] {"a", "b"}, new Object[] {"a", 1}, "text", null)),
                    p.note(p.of(0, 0, 1, -1)),
                    target,
                    p.note(p.of(0, 1)),
                    p.note(p.of(0, 1, 2, 4, -1)));
            return target;
        });
        check("an inherited default method", p -> {
            abstract class Text implements CharSequence {
                @Override
                public char charAt(int index) {
                    return 'a';
                }

                @Override
                public CharSequence subSequence(int from, int to) {
                    return this;
                }
            }
            Text text = new Text() {
                @Override
                public int length() {
                    return 2;
                }
            };
            return List.of(text.isEmpty(), text.chars());
        });
        check("kinds of lambda", p -> {
            Supplier<String> marked = (Supplier<String> & Marked & Serializable) () -> "a";
            IntFunction<int[][]> grid = int[][]::new;
            Function<Integer, Square> square = Square::new;
            ToLongFunction<String> length = String::length;
            synchronized (marked) {
                return List.of(marked instanceof Marked, grid.apply(2), square.apply(3), length.applyAsLong("ab"));
            }
        });
        check("local types and their names", p -> {
            record Local<T>(T value, int... more) {
                @Override
                public String toString() {
                    return value + Arrays.toString(more);
                }
            }
            record Empty() {}
            enum Level {
                LOW
            }
            return List.of(
                    new Local<>("a", 1, 2),
                    new Empty(),
                    new Empty().hashCode(),
                    Level.LOW,
                    Level.class.getSimpleName(),
                    Sign.PLUS.getDeclaringClass().getName(),
                    Sign.class.getCanonicalName(),
                    int[][].class.getSimpleName());
        });
    }
}
