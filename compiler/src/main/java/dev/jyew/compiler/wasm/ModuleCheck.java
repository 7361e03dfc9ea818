package dev.jyew.compiler.wasm;

import dev.jyew.expander.report.Failure;
import run.endive.wasm.InvalidException;
import run.endive.wasm.MalformedException;
import run.endive.wasm.Parser;

/** Validates a module as a browser would, so that a compiler bug fails the build instead of the page. */
public final class ModuleCheck {
    private ModuleCheck() {}

    public static void requireValid(byte[] wasm) {
        try {
            Parser.parse(wasm);
        } catch (InvalidException | MalformedException | IndexOutOfBoundsException invalid) {
            throw new Failure(
                    "TeaVM wrote a module that no browser would load: " + invalid.getMessage(),
                    "This is a fault of jyew's or TeaVM's. Please report it. `target = \"js\"` under [jyew] in Trunk.toml avoids it.");
        }
    }
}
