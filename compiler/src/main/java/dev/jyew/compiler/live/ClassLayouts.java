package dev.jyew.compiler.live;

import dev.jyew.compiler.internals.Internals;
import dev.jyew.compiler.link.TypeSymbol;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.teavm.backend.wasm.generate.classes.WasmGCClassGenerator;
import org.teavm.backend.wasm.generate.classes.WasmGCClassInfo;
import org.teavm.backend.wasm.model.WasmField;
import org.teavm.backend.wasm.model.WasmFunction;
import org.teavm.backend.wasm.model.WasmGlobal;
import org.teavm.backend.wasm.model.WasmLocal;
import org.teavm.backend.wasm.model.WasmStructure;
import org.teavm.backend.wasm.model.WasmType;
import org.teavm.backend.wasm.model.instruction.WasmInstructionBuilder;
import org.teavm.backend.wasm.vtable.WasmGCVirtualTable;
import org.teavm.backend.wasm.vtable.WasmGCVirtualTableProvider;
import org.teavm.model.*;
import org.teavm.model.analysis.ClassInitializerInfo;
import org.teavm.model.analysis.ClassMetadataRequirements;
import org.teavm.model.classes.TagRegistry;

/**
 * Where objects and classes keep their fields. TeaVM lays out each class, with all of its fields. After an edit the same struct
 * gets new fields, so that the types which name it stay as they are.
 */
final class ClassLayouts extends WasmGCClassGenerator {
    private static final String OBJECT = Object.class.getName();
    private static final MethodDescriptor INITIALIZER = new MethodDescriptor("<clinit>", ValueType.VOID);

    private record StaticField(
            FieldReference field, ValueType type, @Nullable Object constant) {}

    private final Generator generator;
    private final Set<ValueType> known = new HashSet<>();
    private final Set<ValueType> outdated = new HashSet<>();
    private final Map<WasmStructure, Integer> brands = new HashMap<>();
    private final Map<StaticField, WasmGlobal> staticFields = new HashMap<>();

    ClassLayouts(Generator generator) {
        super(
                generator.module(),
                generator.classes,
                generator.classes,
                generator.hierarchy(),
                generator.dependency(),
                generator.functionTypes(),
                new TagRegistry(generator.classes, generator.hierarchy()),
                new ClassMetadataRequirements(generator.dependency()),
                emptyTables(),
                generator.methods,
                generator.names(),
                ClassInitializerInfo.EMPTY,
                generator.classes.extensions.typeMappers);
        this.generator = generator;
        setAsyncSplitMethods(Set.of());
    }

    /** Gives every class a virtual table with no methods, which just leads from an object to its class's data. */
    private static WasmGCVirtualTableProvider emptyTables() {
        MutableClassHolderSource samples = new MutableClassHolderSource();
        ClassHolder root = new ClassHolder(OBJECT);
        root.setParent(null);
        samples.putClassHolder(root);
        samples.putClassHolder(new ClassHolder("Subclass"));
        return new WasmGCVirtualTableProvider(samples, List.of(), method -> true) {
            @Override
            public WasmGCVirtualTable lookup(String name) {
                return super.lookup(name.equals(OBJECT) ? OBJECT : "Subclass");
            }
        };
    }

    @Override
    public WasmGCClassInfo getClassInfo(ValueType type) {
        boolean isNew = known.add(type);
        WasmGCClassInfo info = super.getClassInfo(type);
        if (isNew) {
            WasmStructure struct = info.getStructure();
            // An interface has the struct of Object, and all arrays of objects have one struct.
            if (struct != null && !brands.containsKey(struct)) {
                boolean isLambda = type instanceof ValueType.Object named && Lambdas.isLambda(named.getClassName());
                // No cast can name the class of a lambda.
                brands.put(struct, isLambda ? 0 : brands.size() + 1);
                generator.encoder.entities.bindingOf(struct).symbol = new TypeSymbol(() -> define(info));
            }
            pointToInitializer(info);
            generator.classData.add(info, Internals.takeClassData(info));
        } else if (!outdated.isEmpty() && outdated.contains(type)) {
            layOutAgain(info);
        }
        return info;
    }

    private TypeSymbol.Definition define(WasmGCClassInfo info) {
        WasmStructure struct = getClassInfo(info.getValueType()).getStructure();
        return generator.encoder.encode(struct, Objects.requireNonNull(brands.get(struct)));
    }

    private static String nameOf(WasmGCClassInfo info) {
        return ((ValueType.Object) info.getValueType()).getClassName();
    }

    private void pointToInitializer(WasmGCClassInfo info) {
        WasmGlobal pointer = info.getInitializerPointer();
        if (pointer != null) {
            pointer.getInitialValue().clear();
            pointer.getInitialValue()
                    .builder()
                    .funcRef(generator.methods.forStaticMethod(new MethodReference(nameOf(info), INITIALIZER)));
        }
    }

    /** Notes that some classes have other members or supertypes now. */
    void forget(Set<String> reshaped) {
        List<ValueType> types = reshaped.stream()
                .<ValueType>map(ValueType::object)
                .filter(known::contains)
                .toList();
        outdated.addAll(types);
        for (ValueType type : types) {
            WasmGCClassInfo info = super.getClassInfo(type);
            if (hasOwnStruct(info)) {
                generator.encoder.symbolOf(info.getStructure()).redefine(() -> define(info));
            }
        }
        // The generator compares structs without asking for their classes. A lambda's class does not exist yet, and is
        // never compared.
        types.forEach(this::getClassInfo);
    }

    private boolean hasOwnStruct(WasmGCClassInfo info) {
        return !info.isHeapStructure()
                && info.getStructure() != standardClasses.objectClass().getStructure();
    }

    private void layOutAgain(WasmGCClassInfo info) {
        ClassReader type = generator.classes.get(nameOf(info));
        if (type == null) {
            return;
        } else if (info.isHeapStructure()) {
            throw new IllegalStateException("The structure " + type.getName() + " has changed.");
        }
        outdated.remove(info.getValueType());
        if (type.getMethod(INITIALIZER) == null) {
            Internals.setInitializerPointer(info, null);
        } else if (info.getInitializerPointer() == null) {
            Internals.setInitializerPointer(
                    info,
                    generator.encoder.newVariable(
                            generator.functionTypes().of(null).getReference()));
            pointToInitializer(info);
        }
        if (hasOwnStruct(info)) {
            // Mapping a field's type may ask for a subclass, so this works from the classes and not from the parent's
            // struct.
            List<WasmField> fields = fieldsOf(type);
            info.getStructure().setSupertype(getClassInfo(type.getParent()).getStructure());
            info.getStructure().getFields().clear();
            info.getStructure().getFields().addAll(fields);
        }
    }

    private List<WasmField> fieldsOf(ClassReader type) {
        List<WasmField> fields = new ArrayList<>();
        ClassReader parent = generator.classes.get(type.getParent());
        if (parent == null || ParsedClasses.isPlatform(parent.getName())) {
            getClassInfo(type.getParent())
                    .getStructure()
                    .getFields()
                    .forEach(field -> fields.add(new WasmField(field.getType(), field.getName())));
        } else {
            fields.addAll(fieldsOf(parent));
        }
        instanceFields(type)
                .forEach(field ->
                        fields.add(new WasmField(typeMapper.mapStorageType(field.getType()), field.getName())));
        return fields;
    }

    private static List<? extends FieldReader> instanceFields(ClassReader type) {
        return type.getFields().stream()
                .filter(field -> !field.hasModifier(ElementModifier.STATIC))
                .toList();
    }

    /** Adds the code that pushes a new instance of a class, and returns a variable that has it too. No constructor has run. */
    WasmLocal allocate(String className, WasmFunction function, WasmInstructionBuilder code) {
        WasmGCClassInfo type = getClassInfo(className);
        WasmLocal instance = Generator.newLocal(function, type.getType());
        code.structNewDefault(type.getStructure()).teeLocal(instance);
        code.getGlobal(type.getVirtualTablePointer()).structSet(type.getStructure(), VT_FIELD_OFFSET);
        code.getLocal(instance);
        return instance;
    }

    /** TeaVM caches a field's index, which an edit can change. So it is computed each time, except for the platform's classes. */
    @Override
    public int getFieldIndex(FieldReference field) {
        ClassReader owner = generator.classes.get(field.getClassName());
        if (owner == null || ParsedClasses.isPlatform(owner.getName())) {
            return super.getFieldIndex(field);
        }
        List<? extends FieldReader> own = instanceFields(owner);
        return getClassInfo(owner.getName()).getStructure().getFields().size()
                - own.size()
                + own.indexOf(owner.getField(field.getFieldName()));
    }

    @Override
    public WasmGlobal getStaticFieldLocation(FieldReference reference) {
        FieldReader field = Objects.requireNonNull(generator.classes.resolve(reference));
        StaticField key = new StaticField(field.getReference(), field.getType(), field.getInitialValue());
        WasmGlobal global = staticFields.get(key);
        if (global == null) {
            global = new WasmGlobal(generator.names().suggestForStaticField(key.field), typeMapper.mapType(key.type));
            if (key.constant instanceof String text) {
                generator.literals.bind(global, text);
            } else {
                push(global.getInitialValue().builder(), global.getType(), key.constant);
                generator.module().globals.add(global);
            }
            staticFields.put(key, global);
        }
        return global;
    }

    private static void push(WasmInstructionBuilder code, WasmType type, @Nullable Object constant) {
        Number number = constant == null ? 0 : (Number) constant;
        if (type instanceof WasmType.Reference reference) {
            code.nullConst(reference);
        } else if (type == WasmType.INT64) {
            code.i64Const(number.longValue());
        } else if (type == WasmType.FLOAT32) {
            code.f32Const(number.floatValue());
        } else if (type == WasmType.FLOAT64) {
            code.f64Const(number.doubleValue());
        } else {
            code.i32Const(number.intValue());
        }
    }
}
