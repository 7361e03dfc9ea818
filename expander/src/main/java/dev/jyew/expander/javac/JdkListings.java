package dev.jyew.expander.javac;

import java.io.IOException;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Set;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.JavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.StandardLocation;

/** Remembers the classes in the JDK's packages. Each run of javac lists them again, which is a tenth of a small compile. */
final class JdkListings extends ForwardingJavaFileManager<JavaFileManager> {
    private record Query(String location, String packageName, Set<JavaFileObject.Kind> kinds, boolean recurse) {}

    private final Map<Query, Iterable<JavaFileObject>> listings = new HashMap<>();
    private final IdentityHashMap<JavaFileObject, String> names = new IdentityHashMap<>();

    JdkListings(JavaFileManager files) {
        super(files);
    }

    @Override
    public Iterable<JavaFileObject> list(
            Location location, String packageName, Set<JavaFileObject.Kind> kinds, boolean recurse) throws IOException {
        // A module of the JDK has a location of its own.
        if (location instanceof StandardLocation) {
            return super.list(location, packageName, kinds, recurse);
        }
        Query query = new Query(location.getName(), packageName, Set.copyOf(kinds), recurse);
        Iterable<JavaFileObject> files = listings.get(query);
        if (files == null) {
            files = super.list(location, packageName, kinds, recurse);
            files.forEach(file -> names.put(file, super.inferBinaryName(location, file)));
            listings.put(query, files);
        }
        return files;
    }

    @Override
    public String inferBinaryName(Location location, JavaFileObject file) {
        String known = names.get(file);
        return known == null ? super.inferBinaryName(location, file) : known;
    }
}
