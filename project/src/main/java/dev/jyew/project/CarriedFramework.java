package dev.jyew.project;

import dev.jyew.expander.framework.FrameworkVersion;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentSkipListMap;
import org.eclipse.aether.DefaultRepositorySystemSession;
import org.eclipse.aether.RepositorySystemSession;
import org.eclipse.aether.artifact.Artifact;
import org.eclipse.aether.artifact.DefaultArtifact;
import org.eclipse.aether.collection.DependencyCollectionContext;
import org.eclipse.aether.collection.DependencySelector;
import org.eclipse.aether.graph.Dependency;

/** Has Maven resolve the framework that jyew carries, whichever version a project or its libraries name. */
final class CarriedFramework {
    private final DefaultRepositorySystemSession session;
    private final Map<String, String> versionsByLibrary = new ConcurrentSkipListMap<>();

    CarriedFramework(RepositorySystemSession base) {
        session = new DefaultRepositorySystemSession(base);
        session.setDependencySelector(new Recorder(base.getDependencySelector(), "The project"));
    }

    /** Whether the artifact is the framework, in another version than the carried one. */
    static boolean replaces(Artifact artifact) {
        return FrameworkVersion.isFramework(artifact.getGroupId(), artifact.getArtifactId())
                && !artifact.getVersion().equals(FrameworkVersion.CARRIED);
    }

    static Dependency inPlaceOf(Dependency dependency) {
        return replaces(dependency.getArtifact())
                ? dependency.setArtifact(dependency.getArtifact().setVersion(FrameworkVersion.CARRIED))
                : dependency;
    }

    /**
     * Returns the project's managed dependencies, preceded by an entry that pins the framework to the carried version.
     */
    static List<Dependency> managing(List<Dependency> managed) {
        List<Dependency> all = new ArrayList<>(managed);
        Artifact carried =
                new DefaultArtifact(FrameworkVersion.GROUP, FrameworkVersion.ARTIFACT, "jar", FrameworkVersion.CARRIED);
        all.add(0, new Dependency(carried, ""));
        return all;
    }

    /** A session that notes which version of the framework each library was compiled against. */
    RepositorySystemSession session() {
        return session;
    }

    void requireNoneNewer() {
        versionsByLibrary.forEach((library, version) -> FrameworkVersion.requireNotNewer(version, library, null));
    }

    /**
     * Records which framework version each library asks for. It is a selector because those see a dependency before
     * dependency management overrides its version.
     */
    private final class Recorder implements DependencySelector {
        private final DependencySelector selector;
        private final String owner;

        Recorder(DependencySelector selector, String owner) {
            this.selector = selector;
            this.owner = owner;
        }

        @Override
        public boolean selectDependency(Dependency dependency) {
            if (replaces(dependency.getArtifact()) && !dependency.getScope().equals("test")) {
                versionsByLibrary.put(owner, dependency.getArtifact().getVersion());
            }
            return selector.selectDependency(dependency);
        }

        @Override
        public DependencySelector deriveChildSelector(DependencyCollectionContext context) {
            Artifact library = context.getArtifact();
            return new Recorder(
                    selector.deriveChildSelector(context),
                    library == null
                            ? owner
                            : "The library " + library.getGroupId() + ":" + library.getArtifactId() + ":"
                                    + library.getVersion());
        }

        // Maven reuses what it has resolved below an artifact when the selectors are equal.
        @Override
        public boolean equals(Object other) {
            return other instanceof Recorder that && selector.equals(that.selector) && owner.equals(that.owner);
        }

        @Override
        public int hashCode() {
            return selector.hashCode() * 31 + owner.hashCode();
        }
    }
}
