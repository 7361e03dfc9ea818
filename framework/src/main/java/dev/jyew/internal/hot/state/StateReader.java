package dev.jyew.internal.hot.state;




import static java.util.Objects.requireNonNull;

import dev.jyew.Model;
import dev.jyew.Store;
import dev.jyew.internal.browser.HotChannel;
import dev.jyew.internal.platform.Platform;
import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Rebuilds what a {@link StateWriter} wrote, with the new module's classes.
 *
 * <p>Each value is read beside its fresh counterpart: what the new code would have started with. A {@code Model} or a
 * {@code Store} is filled in place. Other objects take from the counterpart what cannot be carried, and any new field.
 */
public final class StateReader {
    private final List<String[]> entries = new ArrayList<>();
    private final Map<String, Integer> roots = new HashMap<>();
    private final Map<Integer, Object> built = new HashMap<>();
    /** The ids in {@link #built}, in order, so that a half-built graph can be forgotten. */
    private final List<Integer> journal = new ArrayList<>();
    /** Changes to fresh objects wait until the whole value is known to fit. */
    private final List<Runnable> changes = new ArrayList<>();

    public StateReader(String text) {
        int[] at = {0};
        while (at[0] < text.length()) {
            String[] entry = new String[count(text, at)];
            for (int i = 0; i < entry.length; i++) {
                int length = count(text, at);
                entry[i] = text.substring(at[0], at[0] + length);
                at[0] += length;
            }
            entries.add(entry);
        }
        for (int i = 0; i < entries.get(0).length; i += 3) {
            roots.put(entries.get(0)[i], i);
        }
    }

    private static int count(String text, int[] at) {
        int start = at[0];
        at[0] = text.indexOf(' ', start) + 1;
        return Integer.parseInt(text.substring(start, at[0] - 1));
    }

    /** The type that was recorded with the value at this address, or null if there is no such value. */
    public @Nullable String typeOf(String address) {
        Integer index = roots.get(address);
        return index == null ? null : entries.get(0)[index + 1];
    }

    /** Returns the value in an array of one, or null if it is code, which cannot be carried. */
    public @Nullable Object @Nullable [] read(String address, @Nullable Object fresh, String label, String component) {
        try {
            Object value = attempt(entries.get(0)[requireNonNull(roots.get(address)) + 2], fresh);
            for (Runnable change : changes) {
                change.run();
            }
            return new Object[] {value};
        } catch (CannotCarry misfit) {
            if (misfit.isCode) {
                Platform.warn("jyew: in " + component + ", " + label + " starts afresh: " + misfit.getMessage());
                return null;
            }
            throw new CannotCarry("in " + label + ", " + misfit.getMessage());
        } finally {
            changes.clear();
            journal.clear();
        }
    }

    private @Nullable Object attempt(String id, @Nullable Object fresh) {
        int journalSize = journal.size();
        int changeCount = changes.size();
        try {
            return value(id, fresh);
        } catch (ReflectiveOperationException | RuntimeException error) {
            while (journal.size() > journalSize) {
                built.remove(journal.remove(journal.size() - 1));
            }
            while (changes.size() > changeCount) {
                changes.remove(changes.size() - 1);
            }
            throw error instanceof CannotCarry misfit ? misfit : new CannotCarry("rebuilding it threw " + error);
        }
    }

    private <T> T remember(int id, T object) {
        built.put(id, object);
        journal.add(id);
        return object;
    }

    private @Nullable Object value(String reference, @Nullable Object fresh) throws ReflectiveOperationException {
        int id = Integer.parseInt(reference);
        if (id == 0) {
            return null;
        }
        String[] entry = entries.get(id);
        Object known = built.get(id);
        if (known != null && !(known != fresh && fresh instanceof Store && known.getClass() == fresh.getClass())) {
            return known;
        }
        return switch (entry[0].charAt(0)) {
            case '\'' -> entry[1];
            case 'Z' -> Boolean.valueOf(entry[1].equals("1"));
            case 'C' -> Character.valueOf((char) Integer.parseInt(entry[1]));
            case 'B' -> Byte.valueOf((byte) Integer.parseInt(entry[1]));
            case 'S' -> Short.valueOf((short) Integer.parseInt(entry[1]));
            case 'I' -> Integer.valueOf(Integer.parseInt(entry[1]));
            case 'J' -> Long.valueOf(Long.parseLong(entry[1]));
            case 'F' -> Float.valueOf((float) Double.longBitsToDouble(Long.parseLong(entry[1])));
            case 'D' -> Double.valueOf(Double.longBitsToDouble(Long.parseLong(entry[1])));
            case 'c' -> Types.require(entry[1]);
            case 'e' -> constant(entry);
            case '[' -> array(id, entry);
            case 'l', 's', 'm' -> container(id, entry, fresh);
            case 'o' -> object(id, entry, fresh);
            default ->
                throw new CannotCarry(
                        "it holds a " + (entry[1].contains("$lambda$") ? "lambda" : entry[1])
                                + ", which cannot be carried. Keep data in state, such as a name or an enum.",
                        true);
        };
    }

    private static Object constant(String[] entry) {
        Object[] constants = Types.require(entry[1]).getEnumConstants();
        for (int i = 0; constants != null && i < constants.length; i++) {
            if (((Enum<?>) constants[i]).name().equals(entry[2])) {
                return constants[i];
            }
        }
        throw new CannotCarry(entry[1] + "." + entry[2] + " is gone.");
    }

    private Object array(int id, String[] entry) throws ReflectiveOperationException {
        Object array = remember(id, Array.newInstance(Types.require(entry[1]), entry.length - 2));
        for (int i = 2; i < entry.length; i++) {
            Types.setElement(array, i - 2, value(entry[i], null));
        }
        return array;
    }

    @SuppressWarnings("unchecked") // The containers are new, or emptied first.
    private Object container(int id, String[] entry, @Nullable Object fresh) throws ReflectiveOperationException {
        // A comparator is code, so only the fresh container knows the order. It also knows a queue's capacity.
        boolean refill = fresh != null
                && fresh.getClass().getName().equals(entry[1])
                && (!entry[2].isEmpty() || entry[1].equals("java.util.PriorityQueue") || entry[1].contains("Blocking"));
        if (!refill && !entry[2].isEmpty()) {
            throw new CannotCarry("the comparator of a " + entry[1] + " cannot be carried.", true);
        }
        Object made = refill ? fresh : Blank.instanceOf(Types.find(entry[1]));
        if (made == null) {
            made = switch (entry[0]) {
                case "m" -> new LinkedHashMap<>();
                case "s" -> new LinkedHashSet<>();
                default -> new ArrayList<>();
            };
        }
        Object container = remember(id, made);
        List<@Nullable Object> items = new ArrayList<>();
        for (int i = 3; i < entry.length; i++) {
            items.add(value(entry[i], null));
        }
        // Filled last, when the keys have their fields and so their hash codes.
        changes.add(() -> {
            if (container instanceof Collection) {
                ((Collection<@Nullable Object>) container).clear();
                ((Collection<@Nullable Object>) container).addAll(items);
            } else {
                Map<@Nullable Object, @Nullable Object> map = (Map<@Nullable Object, @Nullable Object>) container;
                map.clear();
                for (int i = 0; i < items.size(); i += 2) {
                    map.put(items.get(i), items.get(i + 1));
                }
            }
        });
        return container;
    }

    private Object object(int id, String[] entry, @Nullable Object fresh) throws ReflectiveOperationException {
        Class<?> type = Types.require(entry[1]);
        Object twin = fresh != null && fresh.getClass() == type ? fresh : null;
        if (twin == null && (fresh instanceof Model || fresh instanceof Store)) {
            throw new CannotCarry(
                    entry[1] + " has been replaced by " + fresh.getClass().getName() + ".");
        }
        boolean inPlace = twin instanceof Model || twin instanceof Store;
        Object object = inPlace ? twin : Blank.instanceOf(type);
        if (object == null) {
            throw new CannotCarry(entry[1] + " can no longer be made.");
        }
        remember(id, object);
        for (Field field : StateWriter.fieldsOf(type)) {
            Object value = field(field, entry, twin);
            if (inPlace) {
                changes.add(() -> Types.setField(object, field, value));
            } else {
                Types.setField(object, field, value);
            }
        }
        return object;
    }

    private @Nullable Object field(Field field, String[] entry, @Nullable Object twin) throws IllegalAccessException {
        Object fresh = twin == null ? Types.emptyValue(field.getType()) : field.get(twin);
        String name = field.getDeclaringClass().getName() + "." + field.getName();
        for (int i = 2; i < entry.length; i += 2) {
            if (!entry[i].equals(field.getName())) {
                continue;
            }
            try {
                Object value = attempt(entry[i + 1], twin == null ? null : fresh);
                if (!Types.fits(value, field.getType()) || HotChannel.ask("changedField", name) != null) {
                    throw new CannotCarry(name + " has another type now.");
                }
                return value;
            } catch (CannotCarry misfit) {
                if (!misfit.isCode || twin == null) {
                    throw misfit;
                }
            }
        }
        return fresh;
    }
}
