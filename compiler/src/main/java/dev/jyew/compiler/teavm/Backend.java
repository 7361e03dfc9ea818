package dev.jyew.compiler.teavm;

import java.util.Set;
import java.util.SortedSet;
import org.teavm.vm.TeaVM;
import org.teavm.vm.TeaVMTarget;

/** One run of one of TeaVM's code generators. */
interface Backend {
    TeaVMTarget target();

    /** Adds to the VM what the generator needs from it. */
    default void install(TeaVM vm) {}

    /** Turns TeaVM's output into the file that a page loads. */
    byte[] finish(byte[] output);

    /** The functions of the framework's scripts that the finished program calls. */
    Set<String> hostFunctions(byte[] program);

    /** The JavaScript modules that the finished program imports. */
    SortedSet<String> modules(byte[] program);
}
