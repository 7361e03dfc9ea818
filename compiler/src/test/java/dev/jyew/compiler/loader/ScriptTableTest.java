package dev.jyew.compiler.loader;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.jyew.linker.Linker;
import java.io.StringReader;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** From modules, through the linker's table, to the code that a page gets. */
class ScriptTableTest {
    private static String link(String main, String other, String... exports) {
        ScriptTable table = new ScriptTable(new StringReader(
                Linker.toJson(Linker.link(List.of("main.js"), Map.of("main.js", main, "lib/other.js", other)::get))));
        return table.link(
                List.of("main.js"),
                Stream.of(exports).map(table.exports("main.js")::get).toList());
    }

    @Test
    void aDeclarationOfAnyKindStaysIfItIsUsedAndGoesIfNot() {
        String main = """
                let count = 0, unused = 1;
                var { step } = { step: 2 };
                class Idle {}
                const cache = new Map();
                export const next = () => (count += step);
                export function other() { return cache; }
                """;
        assertThat(link(main, "", "next")).isEqualTo("let A=0;var {step:C}={step:2};const next=()=>A+=C;");
    }

    @Test
    void effectsAlwaysRunAndImportedOnesFirst() {
        assertThat(link(
                        "import './lib/other.js'; const made = start(); if (made) ready();",
                        "const name = 'x'; listen(name);"))
                .isEqualTo("const A=\"x\";listen(A);const B=start();if(B)ready();");
    }

    @Test
    void modulesKeepTheirOwnNamesAndGlobalsStayInSight() {
        String main =
                "import { get as fetched } from './lib/other.js'; const own = 1; export const sum = () => own + fetched() + find();";
        String other = "const own = 2; function find() {} export function get() { return own + find(); }";
        assertThat(link(main, other, "sum"))
                .isEqualTo(
                        "const A=2;function B(){}function get(){return A+B()}const C=1;const sum=()=>C+get()+find();");
    }

    @Test
    void localsAreShortenedAndNothingElseChanges() {
        String main = """
                const a = "  // #1 ";
                export class Box { #value; set(value, { size }) { this.#value = { value, size, text: `${a}#${arguments.length}` }; } }
                """;
        assertThat(link(main, "", "Box"))
                .isEqualTo(
                        "const a=\"  // #1 \";class Box{#value;set(b,{size:c}){this.#value={value:b,size:c,text:`${a}#${arguments.length}`}}}");
    }

    @Test
    void anImportOfWhatIsNotExportedFailsTheBuild() {
        assertThatThrownBy(() -> link("import { gone } from './lib/other.js'; gone();", "const gone = 1;"))
                .hasMessage("main.js imports `gone`, which lib/other.js does not export.");
    }
}
