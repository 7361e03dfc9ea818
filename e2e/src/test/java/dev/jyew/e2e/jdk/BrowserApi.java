package dev.jyew.e2e.jdk;

import dev.jyew.compiler.jdk.ClassLibrary;
import dev.jyew.compiler.jdk.Difference;
import dev.jyew.testsupport.Running;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.invoke.MethodType;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.net.URI;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.teavm.model.ClassReaderSource;
import org.teavm.model.FieldReference;
import org.teavm.model.MethodDescriptor;
import org.teavm.model.MethodReference;
import org.teavm.model.ReferenceCache;
import org.teavm.parsing.RenamingClassHolderSource;
import org.teavm.parsing.resource.ResourceBytecodeClassHolderSource;
import org.teavm.parsing.resource.ResourceProvider;
import org.teavm.parsing.substitution.DefaultSubstituteClassNameMapping;

/** Compares the public classes and members of the running JDK with the class files that the browser gets. */
final class BrowserApi {
    private static final ResourceProvider JARS = ResourceProvider.ofClassPath(
            List.of(Running.ROOT.resolve("cli/target/jyew/lib").toFile().listFiles()));

    private final ClassReaderSource classes;

    private BrowserApi(ClassReaderSource source) {
        Map<String, Optional<org.teavm.model.ClassReader>> read = new HashMap<>();
        classes = name -> read.computeIfAbsent(name, unused -> Optional.ofNullable(source.get(name)))
                .orElse(null);
    }

    /** Prints the name of each member that the running JDK has. */
    public static void main(String[] arguments) {
        jdkClasses().forEach(type -> members(type).forEach(member -> System.out.println(nameOf(type, member))));
    }

    static BrowserApi ofJyew() {
        return new BrowserApi(
                new ClassLibrary(JARS, new ReferenceCache(), BrowserApi.class.getClassLoader(), false, type -> {}));
    }

    /** TeaVM's library alone, which is what apps had before there were corrections to it. */
    static BrowserApi ofTeaVm() {
        ReferenceCache references = new ReferenceCache();
        return new BrowserApi(new RenamingClassHolderSource(
                JARS,
                references,
                new ResourceBytecodeClassHolderSource(JARS, references),
                DefaultSubstituteClassNameMapping.createWithSPI(BrowserApi.class.getClassLoader())));
    }

    /** The public classes in the JDK's packages that start with "java.", by name. */
    static List<Class<?>> jdkClasses() {
        return Stream.of("java.base", "java.logging", "java.desktop")
                .flatMap(BrowserApi::classNames)
                .filter(name -> !name.matches("java\\.(awt\\.(?!Color$|Point$|Dimension$)|beans|applet).*"))
                .sorted()
                .<Class<?>>map(BrowserApi::load)
                .filter(type -> Stream.<Class<?>>iterate(type, Objects::nonNull, Class::getEnclosingClass)
                        .allMatch(each -> Modifier.isPublic(each.getModifiers())))
                .toList();
    }

    private static Stream<String> classNames(String module) {
        Path root = FileSystems.getFileSystem(URI.create("jrt:/")).getPath("modules", module);
        try (Stream<Path> files = Files.walk(root.resolve("java"))) {
            return files
                    .map(file -> root.relativize(file).toString().replace('/', '.'))
                    .filter(name -> name.endsWith(".class"))
                    .map(name -> name.substring(0, name.lastIndexOf('.')))
                    .toList()
                    .stream();
        } catch (IOException error) {
            throw new UncheckedIOException(error);
        }
    }

    private static Class<?> load(String name) {
        try {
            return Class.forName(name, false, ClassLoader.getPlatformClassLoader());
        } catch (ClassNotFoundException error) {
            throw new IllegalStateException(error);
        }
    }

    /** What a program can name through a class, also inherited. javac copies constants, so they are left out. */
    static List<Member> members(Class<?> type) {
        Map<String, Member> byName = new TreeMap<>();
        Stream.<Member[]>of(type.getConstructors(), type.getMethods(), type.getFields())
                .flatMap(Stream::of)
                .filter(member -> member.getDeclaringClass() != Object.class || type == Object.class)
                .filter(member -> !(member instanceof Field field
                        && Modifier.isStatic(field.getModifiers())
                        && (field.getType().isPrimitive() || field.getType() == String.class)))
                .filter(member -> !(member instanceof Method method && method.isBridge() && isOverridden(method, type)))
                .filter(member -> !Modifier.isStatic(member.getModifiers()) || member.getDeclaringClass() == type)
                // Of methods that differ only in their result, a program calls the one with the narrowest.
                .forEach(member -> byName.merge(
                        nameOf(type, member),
                        member,
                        (first, second) ->
                                ((Method) first).getReturnType().isAssignableFrom(((Method) second).getReturnType())
                                        ? second
                                        : first));
        return List.copyOf(byName.values());
    }

    private static boolean isOverridden(Method bridge, Class<?> type) {
        return Stream.of(type.getMethods())
                .anyMatch(method -> !method.isBridge()
                        && method.getName().equals(bridge.getName())
                        && method.getParameterCount() == bridge.getParameterCount()
                        && IntStream.range(0, method.getParameterCount())
                                .allMatch(i ->
                                        bridge.getParameterTypes()[i].isAssignableFrom(method.getParameterTypes()[i])));
    }

    /** As the list of differences names it. */
    static String nameOf(Class<?> type, Member member) {
        return Difference.member(
                type.getName(), member instanceof Constructor ? "<init>" : member.getName(), descriptor(member));
    }

    private static String descriptor(Member member) {
        return member instanceof Executable code
                ? MethodType.methodType(
                                code instanceof Method method ? method.getReturnType() : void.class,
                                code.getParameterTypes())
                        .toMethodDescriptorString()
                : "";
    }

    /** Whether the build warns of every use of the member. */
    static boolean isWarnedOf(Class<?> type, Member member) {
        return Difference.warningAt(nameOf(type, member), List.of()).isPresent();
    }

    boolean has(Class<?> type) {
        return classes.get(type.getName()) != null;
    }

    boolean has(Class<?> type, Member member) {
        if (member instanceof Field) {
            return classes.resolve(new FieldReference(type.getName(), member.getName())) != null;
        }
        MethodReference method = new MethodReference(
                type.getName(),
                MethodDescriptor.parse(
                        (member instanceof Constructor ? "<init>" : member.getName()) + descriptor(member)));
        return (member instanceof Constructor ? classes.getMethod(method) : classes.resolve(method)) != null;
    }

    /** Whether the JDK has code for a method that the browser only declares, so that a call would trap. */
    boolean lacksBody(Class<?> type, Member member) {
        if (!(member instanceof Method) || Modifier.isAbstract(member.getModifiers()) || !has(type, member)) {
            return false;
        }
        return classes.resolveImplementation(
                        type.getName(), MethodDescriptor.parse(member.getName() + descriptor(member)))
                == null;
    }

    /** Whether a value of the class can be used as one of the supertype. */
    boolean inherits(Class<?> type, Class<?> supertype) {
        return classes.isSuperType(supertype.getName(), type.getName()).orElse(false);
    }
}
