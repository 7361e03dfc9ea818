package dev.jyew.expander.javac;

import java.util.List;
import java.util.Map;

/**
 * The rest of a project, as the files that are being compiled see it.
 *
 * @param classes compiled classes, by name
 * @param stubs files that javac reads when it needs one of their types
 * @param processed files that javac reads at once, since annotation processors see no others
 */
record OtherFiles(Map<String, byte[]> classes, List<Stub> stubs, List<Stub> processed) {
    OtherFiles(Map<String, byte[]> classes) {
        this(classes, List.of(), List.of());
    }
}
