package dev.jyew.compiler.teavm;

import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.Properties;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import org.teavm.common.ServiceRepository;
import org.teavm.dependency.PreciseDependencyAnalyzer;
import org.teavm.diagnostics.Diagnostics;
import org.teavm.model.ClassReaderSource;
import org.teavm.model.ReferenceCache;
import org.teavm.parsing.resource.ResourceProvider;

/**
 * TeaVM's precise analysis, with the reached classes in alphabetical order. TeaVM lays out a module in the order in which it found
 * them, which depends on identity hash codes, so the same sources could give a release other bytes and another name.
 */
final class SortedAnalyzer extends PreciseDependencyAnalyzer {
    private Set<String> sorted = Set.of();

    SortedAnalyzer(
            ClassReaderSource classes,
            ResourceProvider resources,
            ClassLoader loader,
            ServiceRepository services,
            Diagnostics diagnostics,
            ReferenceCache references,
            String[] tags,
            Supplier<Properties> properties) {
        super(classes, resources, loader, services, diagnostics, references, tags, properties);
    }

    @Override
    public Collection<String> getReachableClasses() {
        Collection<String> reached = super.getReachableClasses();
        // Classes are only ever added.
        if (reached.size() != sorted.size()) {
            sorted = new LinkedHashSet<>(new TreeSet<>(reached));
        }
        return sorted;
    }
}
