package dev.jyew.internal.hot.state;

import static java.util.Objects.requireNonNull;

import dev.jyew.Model;
import dev.jyew.Store;
import dev.jyew.internal.browser.HotChannel;
import dev.jyew.internal.hot.state.Entry.Kind;
import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Rebuilds the values of a {@link Graph} with this module's classes.
 *
 * <p>A value is read beside its <em>fresh</em> counterpart: what the new code would have started with. That is filled in
 * place if something else holds it: the framework, for a {@code Model} or a {@code Store}, or a lambda. Code cannot be carried,
 * so it comes from the fresh value, wherever the app cannot have replaced it since it started.
 */
public final class GraphReader {
    /** An object whose parts are being read. */
    private static final class Visit {
        final int id;
        final Object object;
        final @Nullable Object fresh;

        /** Whether {@code fresh} is sure to stand for the same object, as the way to it has only final fields. */
        final boolean isFixed;

        /** Whether the object is in use already, so that nothing may change in it until all is known to fit. */
        final boolean inPlace;

        int nextPart;

        Visit(int id, Object object, @Nullable Object fresh, boolean isFixed, boolean inPlace) {
            this.id = id;
            this.object = object;
            this.fresh = fresh;
            this.isFixed = isFixed;
            this.inPlace = inPlace;
        }
    }

    private final Graph graph;
    private final int generation;
    private final Map<Class<?>, List<FieldMapping>> mappings = new HashMap<>();

    /** The objects of all values so far, since hooks may share them. */
    private final Map<Integer, Object> built = new HashMap<>();

    /** The objects in {@link #built}. None may be filled a second time. */
    private final Set<Object> taken = Collections.newSetFromMap(new IdentityHashMap<>());

    // While one value is being read:
    private boolean hasLambdas;
    private final List<Integer> newlyBuilt = new ArrayList<>();
    private final List<Visit> stack = new ArrayList<>();
    private final List<Runnable> changesInPlace = new ArrayList<>();
    private final List<Object> finished = new ArrayList<>();
    private final Set<String> notes = new LinkedHashSet<>();

    public GraphReader(Graph graph, int generation) {
        this.graph = graph;
        this.generation = generation;
    }

    public boolean isCodeOrHandle(int id) {
        return graph.get(id).origin == null && (graph.get(id).kind == Kind.CODE || graph.get(id).kind == Kind.HANDLE);
    }

    /**
     * Returns the value, or throws {@link CannotCarry}.
     *
     * @param isInitial whether it is the object that its hook started with
     * @param allNotes gets what the developer should know, such as that a field has taken a new initializer
     */
    public @Nullable Object read(int id, @Nullable Object fresh, boolean isInitial, List<String> allNotes) {
        try {
            hasLambdas = isInitial && hasCode(id);
            Object value = value(id, fresh, isInitial);
            // The stack is explicit because a chain of objects may be longer than the call stack allows.
            while (!stack.isEmpty()) {
                Visit top = stack.get(stack.size() - 1);
                if (!readNextPart(top)) {
                    finished.add(stack.remove(stack.size() - 1).object);
                }
            }
            changesInPlace.forEach(Runnable::run);
            // Inner containers come first, since the hash code of a key may depend on one.
            finished.forEach(Indexes::repair);
            newlyBuilt.clear();
            allNotes.addAll(notes);
            return value;
        } catch (RuntimeException error) {
            newlyBuilt.forEach(each -> taken.remove(built.remove(each)));
            // Making a mapping adds its notes, which are about to be dropped. So the next value must make it again.
            mappings.clear();
            throw error instanceof CannotCarry ? error : new CannotCarry("could not be rebuilt: " + error);
        } finally {
            newlyBuilt.clear();
            stack.clear();
            changesInPlace.clear();
            finished.clear();
            notes.clear();
        }
    }

    /** Returns the value at once. If it has parts, they are read later. */
    private @Nullable Object value(int id, @Nullable Object fresh, boolean isFixed) {
        Entry entry = graph.get(id);
        Object known = built.get(id);
        // A store that another hook has only got a copy of must still be filled where the new code makes it.
        boolean isAnotherStore = isFixed
                && fresh instanceof Store
                && known != null
                && known.getClass() == fresh.getClass()
                && !taken.contains(fresh);
        if (known != null && !isAnotherStore) {
            return known;
        }
        Object constant = entry.origin == null || isAnotherStore ? null : constant(id, entry, entry.origin);
        if (constant != null) {
            return constant;
        }
        return switch (entry.kind) {
            case NULL -> null;
            case PLAIN -> PlainValues.parse(entry.type, entry.text);
            case LITERAL -> entry.text.intern();
            case CLASS -> Types.require(entry.type);
            case ENUM -> Types.enumConstant(entry.type, entry.text);
            case ENUM_SET, ENUM_MAP -> visit(id, Types.newEnumContainer(entry), null, false, false);
            case ARRAY ->
                visit(id, Array.newInstance(Types.require(entry.type), entry.parts.size()), null, false, false);
            case OBJECT -> object(id, entry, fresh, isFixed);
            case CODE, HANDLE, UNKNOWN -> {
                if (isFixed && entry.kind != Kind.UNKNOWN && fresh != null) {
                    yield fresh;
                }
                throw new CannotCarry(
                        "holds " + Types.describe(entry.type) + ", which cannot be carried. Keep data in state, such as"
                                + " a name or an enum, or mark the field as transient.");
            }
        };
    }

    private Object visit(int id, Object object, @Nullable Object fresh, boolean isFixed, boolean inPlace) {
        remember(id, object);
        stack.add(new Visit(id, object, fresh, isFixed, inPlace));
        return object;
    }

    private Object remember(int id, Object object) {
        built.put(id, object);
        taken.add(object);
        newlyBuilt.add(id);
        return object;
    }

    /** This module's object for one that belonged to a static final field, or null if a copy has to do. */
    private @Nullable Object constant(int id, Entry entry, Entry.Origin origin) {
        Constants.Constant now = Constants.find(origin);
        String name = origin.className() + "." + origin.field();
        boolean isUnedited = now != null && now.graph != null && now.digest(1).equals(origin.whole());
        if (now != null && isUnedited) {
            Object same = requireNonNull(now.objects.get(origin.id()));
            // What the app has changed in it since is state.
            return origin.isChanged() ? visit(id, same, same, true, true) : remember(id, same);
        } else if (now != null && origin.id() == 1 && now.value() instanceof Store && entry.kind == Kind.OBJECT) {
            return object(id, entry, now.value(), true);
        } else if (now != null && now.graph == null && origin.id() == 1) {
            notes.add(name + " starts afresh, since it is too large to tell its first value from changes to it.");
            return remember(id, now.value());
        }
        Object found = now == null || origin.isChanged()
                ? null
                : origin.id() == 1 ? now.value() : Constants.findInEdited(now, origin, entry.type);
        if (found != null
                && (entry.kind != Kind.OBJECT || found.getClass().getName().equals(entry.type))) {
            return remember(id, found);
        }
        // Records and the JDK's values are compared by their contents, so a copy is as good.
        if (entry.kind == Kind.OBJECT
                && !Types.isOfJdk(entry.type)
                && !Record.class.isAssignableFrom(Types.require(entry.type))) {
            notes.add("the state holds a copy of a " + entry.type + " from " + name + ", whose value has changed.");
        }
        return null;
    }

    private Object object(int id, Entry entry, @Nullable Object fresh, boolean isFixed) {
        Class<?> type = Types.require(entry.type);
        boolean hasFresh = fresh != null && fresh.getClass() == type;
        if (isFixed && fresh != null && !taken.contains(fresh)) {
            boolean isHeldByFramework = fresh instanceof Model || fresh instanceof Store;
            if (isHeldByFramework && !hasFresh) {
                throw new CannotCarry(
                        "was a " + entry.type + ", and is a " + fresh.getClass().getName() + " now.");
            } else if (isHeldByFramework || (hasFresh && hasLambdas && mayBeCaptured(fresh))) {
                return visit(id, fresh, fresh, true, true);
            }
        }
        Object blank = Model.class.isAssignableFrom(type) ? null : Blank.instanceOf(type);
        if (blank == null) {
            throw new CannotCarry("holds a " + entry.type + ", which cannot be carried.");
        }
        for (Field field : Types.transientFieldsOf(type)) {
            String name = field.getDeclaringClass().getName() + "." + field.getName();
            if (hasFresh) {
                Types.setField(blank, field, Types.getField(fresh, field));
            } else if (HotChannel.has(HotChannel.Change.INITIALIZER, generation, "", name)) {
                throw new CannotCarry("holds an object whose transient field " + name + " would miss its initializer.");
            }
        }
        return visit(id, blank, hasFresh ? fresh : null, hasFresh && isFixed, false);
    }

    /**
     * Whether a fresh lambda may change this object, as {@code items::add} does, so that a copy would not do. The JDK's containers
     * that can change are {@code Cloneable}.
     */
    private static boolean mayBeCaptured(Object fresh) {
        return !Constants.has(fresh)
                && (Types.isOfJdk(fresh.getClass().getName())
                        ? fresh instanceof Cloneable
                        : !(fresh instanceof Record));
    }

    private boolean hasCode(int id) {
        for (int each : graph.reach(id)) {
            if (isCodeOrHandle(each)) {
                return true;
            }
        }
        return false;
    }

    /** Returns false if there is none left. */
    @SuppressWarnings("unchecked") // The containers are of the enum that the parts belong to.
    private boolean readNextPart(Visit visit) {
        Entry entry = graph.get(visit.id);
        int index = visit.nextPart++;
        if (entry.kind == Kind.OBJECT) {
            List<FieldMapping> fields = mappings.computeIfAbsent(
                    visit.object.getClass(), type -> FieldMapping.of(entry, type, generation, notes));
            if (index < fields.size()) {
                Object value = field(visit, fields.get(index));
                change(
                        visit,
                        () -> Types.setField(visit.object, fields.get(index).field(), value));
            }
            return index < fields.size();
        } else if (index == 0 && (entry.kind == Kind.ENUM_SET || entry.kind == Kind.ENUM_MAP)) {
            change(visit, visit.object instanceof Map<?, ?> map ? map::clear : ((Set<?>) visit.object)::clear);
        }
        if (index >= entry.parts.size()) {
            return false;
        }
        Object part = value(entry.parts.get(index), null, false);
        if (entry.kind == Kind.ARRAY) {
            if (!Types.fits(part, visit.object.getClass().getComponentType())) {
                throw new CannotCarry("holds an array that an element no longer fits.");
            }
            change(visit, () -> Array.set(visit.object, index, part));
        } else if (entry.kind == Kind.ENUM_SET) {
            change(visit, () -> ((Set<@Nullable Object>) visit.object).add(part));
        } else {
            Object value = value(entry.parts.get(visit.nextPart++), null, false);
            change(visit, () -> ((Map<@Nullable Object, @Nullable Object>) visit.object).put(part, value));
        }
        return true;
    }

    private void change(Visit visit, Runnable change) {
        if (visit.inPlace) {
            changesInPlace.add(change);
        } else {
            change.run();
        }
    }

    /** The value for one of the fields that the object's class has now. */
    private @Nullable Object field(Visit visit, FieldMapping mapping) {
        Field field = mapping.field();
        Object fresh = visit.fresh == null ? null : Types.getField(visit.fresh, field);
        if (mapping.position() < 0 || (mapping.isFinal() && mapping.hasNewInitializer())) {
            return newlyInitialized(visit, mapping, fresh);
        }
        int part = graph.get(visit.id).parts.get(mapping.position());
        Entry held = graph.get(part);
        boolean isOwn = !Types.isOfJdk(mapping.name());
        if (isOwn
                && visit.isFixed
                && held.origin == null
                && (held.kind == Kind.HANDLE || (mapping.isFinal() && isUnchangedCode(part, fresh)))) {
            return fresh;
        }
        // Of the code in the JDK's containers, only a comparator is sure to be the one that the container was made
        // with.
        boolean isFixed = isOwn ? mapping.isFinal() : held.kind != Kind.CODE || field.getType() == Comparator.class;
        Object value = value(part, fresh, visit.isFixed && isFixed);
        if (!Types.fits(value, field.getType()) || mapping.hasOtherTypeArguments()) {
            throw new CannotCarry("holds " + mapping.name() + ", which has another type now.");
        }
        return value;
    }

    /** For a field that is new, or is final and has a new initializer. */
    private @Nullable Object newlyInitialized(Visit visit, FieldMapping mapping, @Nullable Object fresh) {
        boolean wasThere = mapping.position() >= 0;
        if (wasThere && visit.isFixed) {
            notes.add(mapping.name() + " starts afresh, since it is final and its initializer has been edited.");
        } else if (wasThere || (visit.fresh == null && mapping.hasNewInitializer())) {
            throw new CannotCarry("holds an object that was made before " + mapping.name() + " got its initializer.");
        }
        return visit.fresh == null ? Types.emptyValue(mapping.field().getType()) : fresh;
    }

    /** Whether the value has code in it and equals the fresh one otherwise, as a table of commands does. */
    private boolean isUnchangedCode(int id, @Nullable Object fresh) {
        GraphWriter writer = new GraphWriter(false);
        int freshId = writer.add(fresh);
        return hasCode(id) && writer.finish().digest(freshId).equals(graph.digest(id));
    }
}
