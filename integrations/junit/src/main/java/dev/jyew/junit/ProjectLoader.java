package dev.jyew.junit;

import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Enumeration;
import java.util.List;
import java.util.Map;

/** Defines all of the project's classes itself, since those of one package must share a loader. Libraries come from its parent. */
final class ProjectLoader extends URLClassLoader {
    static {
        registerAsParallelCapable();
    }

    private final Map<String, byte[]> recompiled;

    ProjectLoader(List<Path> directories, Map<String, byte[]> recompiled, ClassLoader parent)
            throws MalformedURLException {
        super(new URL[0], parent);
        this.recompiled = recompiled;
        for (Path directory : directories) {
            addURL(directory.toUri().toURL());
        }
    }

    @Override
    protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
        synchronized (getClassLoadingLock(name)) {
            Class<?> loaded = findLoadedClass(name);
            byte[] bytes = recompiled.get(name);
            if (loaded != null) {
                return loaded;
            } else if (bytes != null) {
                return defineClass(name, bytes, 0, bytes.length);
            }
            return findResource(name.replace('.', '/') + ".class") == null
                    ? super.loadClass(name, resolve)
                    : findClass(name);
        }
    }

    /** The parent has the same directories, so each resource would otherwise be listed twice. */
    @Override
    public Enumeration<URL> findResources(String name) {
        return Collections.emptyEnumeration();
    }
}
